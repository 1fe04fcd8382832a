import {
  accountContractsType,
  deployedContractType,
  deploymentResultType,
} from "../../frontend/types/built-in-types.ts";
import { arrayOf, optionalOf } from "../../frontend/types/constructors.ts";
import { describeType } from "../../frontend/types/identifiers.ts";
import type { LabelledParameter, NominalType, ReferenceType, Type } from "../../frontend/types/model.ts";
import { addressType, metaType, stringType, unknownType } from "../../frontend/types/primitives.ts";
import { isSubtype } from "../../frontend/types/subtyping.ts";
import { Failure, fail } from "../core/failure.ts";
import { sourceBytes, sourceSize } from "../linking/source.ts";
import type { Deployment } from "../state/account-state.ts";
import { box, convert, tag } from "../values/base/forms.ts";
import { CadenceObject, type Field, isType, type Value } from "../values/base/value.ts";
import { ArrayValue, byteArray, bytesOf } from "../values/collections/array.ts";
import { Reference } from "../values/ownership/reference.ts";
import { running } from "../world/execution.ts";
import { AccountView } from "./account-view.ts";
import { addContract, removeContract, requireAbsent, requireDeployed, updateContract } from "./deployment.ts";

export class DeployedContract extends CadenceObject {
  readonly $type = deployedContractType;
  readonly address: string;
  readonly name: string;
  private readonly $deployment: Deployment;
  #code: ArrayValue | undefined;

  constructor(deployment: Deployment) {
    super();
    this.address = deployment.address;
    this.name = deployment.name;
    this.$deployment = deployment;
  }

  /** A built-in struct is never copied, so a change to this array shows wherever the struct has gone. */
  get $code(): ArrayValue {
    this.#code ??= byteArray(sourceBytes(this.$deployment.module));
    return this.#code;
  }

  get code(): ArrayValue {
    return this.$code.$copy();
  }

  /** In bytes. */
  get $codeSize(): number {
    return sourceSize(this.$deployment.module);
  }

  publicTypes(): ArrayValue {
    const contract = running().world.linker.contractTypeOf(this.$deployment);
    if (contract.isInterface) fail("type-loading", `failed to load type: \`${this.name}\` is a contract interface`);
    const nested = [...contract.nested.values()].sort((first, second) => rankOf(first) - rankOf(second));
    return new ArrayValue(
      arrayOf(metaType),
      nested.map((type) => (type.kind === "composite" ? type : unknownType)),
    );
  }

  override $fields(): Field[] {
    return Object.entries({ address: box(this.address, addressType), name: this.name, code: this.code });
  }
}

/** Cadence lists entitlements first, then interfaces, then composites, and attachments last. */
function rankOf(type: NominalType): number {
  if (type.kind !== "composite") return 0;
  if (type.isInterface) return 1;
  return type.keyword === "attachment" ? 3 : 2;
}

class DeploymentResult extends CadenceObject {
  readonly $type = deploymentResultType;
  readonly deployedContract: DeployedContract | null;

  constructor(contract: DeployedContract | null) {
    super();
    this.deployedContract = contract;
  }

  override $fields(): Field[] {
    return [["deployedContract", tag(this.deployedContract, optionalOf(deployedContractType))]];
  }

  override $logged(): string {
    return "";
  }
}

export class AccountContracts extends AccountView {
  get $type(): Type {
    return accountContractsType;
  }

  get names(): ArrayValue {
    return new ArrayValue(arrayOf(stringType), running().world.contractNamesAt(this.$state.address));
  }

  get(name: string): DeployedContract | null {
    const deployment = running().world.contractAt(this.$state.address, name);
    return deployment ? new DeployedContract(deployment) : null;
  }

  borrow(name: string, type: ReferenceType): Reference | null {
    if (type.authorization) fail("entitled-contract-borrow", "cannot borrow a reference with an authorization");
    const { world } = running();
    const deployment = world.contractAt(this.$state.address, name);
    const instance = deployment && world.instanceOf(world.linker.unitOf(deployment));
    return instance && isSubtype(instance.$type, type.referenced) ? new Reference(instance, type) : null;
  }

  /** Each further argument comes as its value and then its static type. */
  add(name: string, code: ArrayValue, ...rest: Value[]): DeployedContract {
    const { address } = this.$state;
    requireAbsent(address, nonEmpty(name));
    const module = running().world.compileContract(sourceIn(code), address, name);
    return new DeployedContract(addContract(address, name, module, (parameters) => initialValues(rest, parameters)));
  }

  update(name: string, code: ArrayValue): DeployedContract {
    const previous = requireDeployed(this.$state.address, nonEmpty(name));
    const module = running().world.compileContract(sourceIn(code), previous.address, name, previous.module.path);
    return new DeployedContract(updateContract(previous, module));
  }

  /** An update runs no code and changes nothing until it has been accepted, so there is nothing to undo. */
  tryUpdate(name: string, code: ArrayValue): DeploymentResult {
    try {
      return new DeploymentResult(this.update(name, code));
    } catch (error) {
      if (!(error instanceof Failure) || error.code === "computation-limit") throw error;
      return new DeploymentResult(null);
    }
  }

  remove(name: string): DeployedContract | null {
    const deployment = running().world.contractAt(this.$state.address, name);
    if (!deployment) return null;
    removeContract(deployment);
    return new DeployedContract(deployment);
  }

  override $fields(): Field[] {
    return [["names", this.names]];
  }
}

function nonEmpty(name: string): string {
  return name || fail("invalid-contract", "the name argument cannot be empty: it must be that of the declaration");
}

function sourceIn(code: ArrayValue): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(Uint8Array.from(bytesOf(code)));
}

function initialValues(given: readonly Value[], parameters: readonly LabelledParameter[]): Value[] {
  const count = given.length / 2;
  if (count !== parameters.length) {
    const problem = `too ${count < parameters.length ? "few" : "many"} arguments`;
    fail(
      "invalid-contract-argument-count",
      `invalid argument count, ${problem}: expected ${parameters.length}, got ${count}`,
      { expected: parameters.length, actual: count, next: parameters[count]?.type },
    );
  }
  return parameters.map(({ name, type }, index) => {
    const givenType = given[2 * index + 1];
    if (isType(givenType) && isSubtype(givenType, type)) return convert(given[2 * index], givenType, type);
    const actual = isType(givenType) ? `, got \`${describeType(givenType)}\`` : "";
    return fail(
      "invalid-contract-argument",
      `invalid argument \`${name}\`: expected \`${describeType(type)}\`${actual}`,
      { index, expected: type, actual: isType(givenType) ? givenType : undefined },
    );
  });
}
