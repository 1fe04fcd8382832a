import {
  accountAccountCapabilitiesType,
  accountCapabilityControllerType,
  accountStorageCapabilitiesType,
  accountType,
  storageCapabilityControllerType,
} from "../../frontend/types/built-in-types.ts";
import { arrayOf, functionOf, referenceTo } from "../../frontend/types/constructors.ts";
import { describeType } from "../../frontend/types/identifiers.ts";
import type { ReferenceType, Type } from "../../frontend/types/model.ts";
import { anyType, boolType } from "../../frontend/types/primitives.ts";
import { isSubtype } from "../../frontend/types/subtyping.ts";
import { fail } from "../core/failure.ts";
import type { CadenceNumber } from "../numbers/index.ts";
import type { ControllerState } from "../state/controller-state.ts";
import { ArrayValue } from "../values/collections/array.ts";
import type { FunctionValue } from "../values/operations/function.ts";
import { Reference } from "../values/ownership/reference.ts";
import { running } from "../world/execution.ts";
import { OpenLoops } from "../world/open-loops.ts";
import { AccountView } from "./account-view.ts";
import type { Capability } from "./capability.ts";
import { AccountController, controllersOf, groupName, StorageController } from "./controllers.ts";

/** What `capabilities.storage` and `capabilities.account` share. Only storage controllers have a path. */
abstract class Issuer extends AccountView {
  protected abstract get $controllerType(): Type;

  getController(id: CadenceNumber): Reference | null {
    const controller = this.$state.controllers.get(Number(id));
    return controller?.$type === this.$controllerType ? this.referenceTo(controller) : null;
  }

  getControllers(path?: string): ArrayValue {
    const references = controllersOf(this.$state, path).map((controller) => this.referenceTo(controller));
    return new ArrayValue(arrayOf(referenceTo(this.$controllerType)), references);
  }

  protected visitControllers(visitor: FunctionValue, path?: string): void {
    const call = visitor.as(functionOf([referenceTo(this.$controllerType)], boolType));
    const visit = (controller: ControllerState) => call(this.referenceTo(controller));
    const execution = running();
    execution.controllerLoops ??= new OpenLoops();
    if (execution.controllerLoops.completes(controllersOf(this.$state, path), visit, groupName(this.$state, path)))
      return;
    const message = "capability controller iteration continued after changes to controllers";
    fail("capability-controllers-mutated-during-iteration", message);
  }

  private referenceTo(controller: ControllerState): Reference {
    return new Reference(controller, referenceTo(this.$controllerType));
  }
}

export class StorageCapabilityIssuer extends Issuer {
  get $type(): Type {
    return accountStorageCapabilitiesType;
  }

  protected get $controllerType(): Type {
    return storageCapabilityControllerType;
  }

  issue(path: string, type: Type): Capability {
    return new StorageController(this.$state, referenceWithin(type, anyType), path).capability;
  }

  issueWithType(path: string, type: Type): Capability {
    return this.issue(path, type);
  }

  forEachController(path: string, visitor: FunctionValue): void {
    this.visitControllers(visitor, path);
  }
}

export class AccountCapabilityIssuer extends Issuer {
  get $type(): Type {
    return accountAccountCapabilitiesType;
  }

  protected get $controllerType(): Type {
    return accountCapabilityControllerType;
  }

  issue(type: Type): Capability {
    return new AccountController(this.$state, referenceWithin(type, accountType)).capability;
  }

  issueWithType(type: Type): Capability {
    return this.issue(type);
  }

  forEachController(visitor: FunctionValue): void {
    this.visitControllers(visitor);
  }
}

function referenceWithin(type: Type, bound: Type): ReferenceType {
  if (type.kind === "reference" && isSubtype(type.referenced, bound)) return type;
  const expected = bound === anyType ? "a reference type" : `\`&${describeType(bound)}\``;
  fail("invalid-capability-issue-type", `a capability needs ${expected}, not \`${describeType(type)}\``, {
    type,
    isOfAccount: bound === accountType,
  });
}
