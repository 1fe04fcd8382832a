// Writes steps for people to read, and as statements of a test in the file.

import type { PendingTransaction } from "../../framework/test-chain.ts";
import type { Session } from "../execution/session.ts";
import { lengthOf, type Step, signersOf } from "../execution/step.ts";
import type { Input } from "../inputs/input.ts";
import { inputOf } from "../inputs/read.ts";
import { type Scope, stringLiteral, write, writeArguments } from "../inputs/write.ts";

export const INDENT = "    ";

export class StepWriter {
  readonly scope: Scope;
  readonly #session: Session;

  constructor(session: Session) {
    const names = session.variables.flatMap(({ binding, isVisible, input }) => {
      const isAccount =
        isVisible && binding.kind === "let" && binding.type.kind === "composite" && input?.kind === "account";
      return isAccount ? [[input.value, binding.name] as const] : [];
    });
    this.#session = session;
    this.scope = { types: session.types, accountNames: new Map(names) };
  }

  /** One line. */
  describe(step: Step): string {
    const callable = this.#session.callables.get(step.name);
    if (callable?.kind === "blocks" && lengthOf(step) > 1n) return `${step.name}(), ${lengthOf(step)} times`;
    if (callable?.kind !== "transaction") return this.statement(step);
    const { signers, parameters, program } = callable;
    const labelled = parameters.slice(signers).map((parameter) => ({ ...parameter, label: undefined }));
    const names = signersOf(callable, step).map((address) => this.scope.accountNames.get(address) ?? address);
    const call = `${program.path}(${writeArguments(labelled, step.inputs.slice(signers), this.scope)})`;
    return names.length > 0 ? `${call} signed by ${names.join(" and ")}` : call;
  }

  /** That of a transaction or a function is an expression too. */
  statement(step: Step): string {
    const callable = this.#session.callables.get(step.name);
    switch (callable?.kind) {
      case "time":
        return `${step.name}(by: ${lengthOf(step)}.0)`;
      case "blocks":
        return lengthOf(step) > 1n
          ? `for block in InclusiveRange(1, ${lengthOf(step)}) { ${step.name}() }`
          : `${step.name}()`;
      case "transaction": {
        const signers = signersOf(callable, step);
        const { pathFromTest: path, program } = callable;
        const code = path === undefined ? stringLiteral(program.text) : `Test.readFile(${stringLiteral(path)})`;
        return this.#sending(code, signers, signers, step.inputs.slice(callable.signers));
      }
      default:
        return `${step.name}(${writeArguments(callable?.parameters ?? [], step.inputs, this.scope)})`;
    }
  }

  /** For one that test code has sent. Absent if an argument cannot be written down. */
  resending({ program, authorizers, signers, arguments: json }: PendingTransaction): string | undefined {
    const inputs = json.flatMap((each) => inputOf(each) ?? []);
    return inputs.length === json.length
      ? this.#sending(stringLiteral(program.text), authorizers, signers, inputs)
      : undefined;
  }

  #sending(code: string, authorizers: readonly string[], signers: readonly string[], inputs: readonly Input[]): string {
    const list = (kind: "address" | "account", addresses: readonly string[]) =>
      addresses.map((value) => write({ kind, value }, { kind }, this.scope)).join(", ");
    return [
      "Test.executeTransaction(Test.Transaction(",
      `${INDENT}code: ${code},`,
      `${INDENT}authorizers: [${list("address", authorizers)}],`,
      `${INDENT}signers: [${list("account", signers)}],`,
      `${INDENT}arguments: [${inputs.map((input) => this.#argument(input)).join(", ")}]`,
      "))",
    ].join("\n");
  }

  /** A function cannot add an import, so a value of a contract that the file lacks comes from a script. */
  #argument(input: Input): string {
    const contracts = [...new Set(typeIdsIn(input).flatMap((id) => /^A\.\w+\.\w+/.exec(id) ?? []))].map((id) =>
      id.split("."),
    );
    const isImported = ([, , name]: string[]) =>
      this.#session.program.imports.some(({ program }) => program.location.address && program.location.name === name);
    if (contracts.every(isImported)) return write(input, undefined, this.scope);
    const imports = contracts.map(([, address, name]) => `import ${name} from 0x${address}\n`).join("");
    const value = write(input, undefined, { ...this.scope, accountNames: new Map() });
    return `Test.executeScript(${stringLiteral(`${imports}access(all) fun main(): AnyStruct { return ${value} }`)}, []).returnValue!`;
  }
}

function typeIdsIn(input: Input): string[] {
  return [...("id" in input ? [input.id] : []), ...("items" in input ? input.items.flatMap(typeIdsIn) : [])];
}
