import type * as Syntax from "../../syntax/tree.ts";
import { accountType } from "../../types/built-in-types.ts";
import { referenceTo } from "../../types/constructors.ts";
import { CompositeType } from "../../types/model.ts";
import { isInvalid, isResource } from "../../types/properties.ts";
import { isImportable } from "../../types/storability.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { resolveAnnotation } from "../annotations/annotation.ts";
import { fieldsToInitialize } from "../flow/initialization.ts";
import { invalidationNote, leaveScope } from "../flow/resources.ts";
import type { Context } from "../state/context.ts";
import { show } from "../wording/phrases.ts";
import { checkBeforeCalls, checkConditions, checkPostConditions } from "./conditions.ts";
import { declareFieldsAndFunctions } from "./declare-members.ts";
import { checkFunction, declareParameters, resolveSignature } from "./functions.ts";
import { declareReceivers } from "./receivers.ts";

export function checkTransaction(context: Context, declaration: Syntax.TransactionDeclaration): void {
  const { fields, parameters, execute } = declaration;
  const type = new CompositeType("transaction", false, "Transaction", context.location, undefined);
  context.facts.declaredTypes.set(declaration, type);
  declareFieldsAndFunctions(context, fields, type);
  context.transactionFields = fieldsToInitialize(type, fields);
  for (const parameter of parameters) checkParameter(context, parameter);

  context.containers.add(type);
  context.values.enter();
  declareReceivers(context, type, undefined, undefined);
  declareParameters(context, parameters);
  checkPrepare(context, declaration);
  checkConditions(context, declaration.preConditions);
  for (const call of checkBeforeCalls(context, declaration.postConditions)) warnOfBefore(context, call);
  context.isInExecute = true;
  if (execute) checkFunction(context, execute);
  context.isInExecute = false;
  checkPostConditions(context, declaration.postConditions);
  if (!context.options.declarationsOnly) checkFieldsDisposed(context);
  leaveScope(context);
  context.containers.delete(type);
}

/**
 * Cadence documents `before` in a transaction, but v1.10.6 refuses it: it takes the saved value for a variable that
 * lacks its access modifier.
 */
function warnOfBefore(context: Context, call: Syntax.Invocation): void {
  const message = "the network will not run this: Cadence v1.10.6 refuses `before(…)` in a transaction's `post`";
  context.warnings.report("before-in-transaction", call, message, {
    hint: "keep the earlier value in a field of the transaction, set it in `prepare`, and compare with that",
  });
}

function checkParameter(context: Context, parameter: Syntax.Parameter): void {
  const type = resolveAnnotation(context, parameter.annotation);
  if (isInvalid(type) || isImportable(type)) return;
  const message = `${show(type)} cannot be sent as an argument of a transaction`;
  context.report("invalid-non-importable-transaction-parameter-type", parameter, message, {
    hint: "resources, references and functions exist only on the chain; signers go in `prepare(…)`",
    details: { type },
  });
}

function checkPrepare(context: Context, { prepare, fields }: Syntax.TransactionDeclaration): void {
  if (!prepare) {
    const [field] = fields;
    if (!field) return;
    context.report("transaction-missing-prepare", field.name, "a transaction with fields needs `prepare`", {
      hint: `add \`prepare() { self.${field.name.text} = … }\``,
      details: { name: field.name.text },
    });
    return;
  }
  for (const [index, signer] of resolveSignature(context, prepare).parameters.entries()) {
    if (isInvalid(signer) || isSubtype(signer, referenceTo(accountType))) continue;
    const span = prepare.parameters[index]?.annotation ?? prepare;
    const message = `\`prepare\` receives the signers' accounts, and cannot take ${show(signer)}`;
    context.report("invalid-transaction-prepare-parameter-type", span, message, {
      hint: "write `&Account` or `auth(Storage) &Account`; other parameters go in `transaction(…)`",
      details: { type: signer },
    });
  }
  checkFunction(context, prepare, { initializes: { name: "prepare", fields: context.transactionFields } });
  for (const { name } of prepare.parameters) context.signerNames.add(name.text);
}

function checkFieldsDisposed(context: Context): void {
  for (const [member, { name }] of context.transactionFields) {
    const invalidation = context.movedFields.get(member)?.invalidation;
    if (!isResource(member.type) || invalidation?.isDefinite) continue;
    const message = `the resource in \`self.${name.text}\` ${invalidation ? "may be" : "is"} lost when the transaction ends`;
    context.report("resource-field-not-invalidated", name, message, {
      hint: "move or destroy it on every path through `execute`",
      notes: invalidation && [invalidationNote(invalidation)],
      details: { name: name.text, type: member.container },
    });
  }
}
