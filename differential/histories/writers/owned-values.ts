// What happens to a value that has been taken out of storage or out of another value.

import { chooseReferenceTo, widened } from "../model/choose-types.ts";
import type { Composite, Field } from "../model/contracts.ts";
import { annotated, canBeReferenced, isResource, moved, printed, type Type, transfer } from "../model/types.ts";
import type { Body } from "./body.ts";
import { explore, follow } from "./uses.ts";
import { attached, key, save, value } from "./values.ts";

/** Changes the value while it is owned, and gives the name of the variable that then holds it. */
export function rework(body: Body, expression: string, type: Type): string {
  const { random, world } = body;
  let name = body.hold(expression, type);
  const attachments = type.kind === "composite" ? world.attachmentsFor(type.name) : [];
  const fields = (type.kind === "composite" && world.composite(type.name)?.fields) || [];
  const attach = (attachment: Composite) => {
    // Attaching twice fails, which should be rare.
    if (random.chance(0.9))
      body.line(`if ${name}[${attachment.name}] != nil { remove ${attachment.name} from ${name} }`);
    name = body.hold(attached(body, attachment, name), type);
    return true;
  };
  const change = (field: Field) => {
    const fresh = moved(field.type, value(body, field.type, 3));
    return body.line(`${isResource(field.type) ? "destroy " : ""}${name}.set_${field.name}(${fresh})`);
  };
  const refer = () => {
    const { variables } = body;
    const reference = chooseReferenceTo(body, type);
    // The checker loses track of a reference in an array, so a use after the move is left to fail at run time.
    explore(body, body.bind(`[&${name} as ${printed(reference)}][0]`, reference));
    if (isResource(type) && random.chance(0.9)) body.variables = variables;
    return true;
  };
  for (let left = random.between(1, body.hasRoom ? 3 : 2); left > 0; left--) {
    random.attempt([
      [attachments.length > 0 ? 4 : 0, () => attach(random.pick(attachments))],
      [attachments.length > 0 ? 1 : 0, () => body.line(`remove ${random.pick(attachments).name} from ${name}`)],
      [fields.length > 0 ? 3 : 0, () => change(random.pick(fields))],
      [world.takesAttachments(type) ? 2 : 0, () => reworkPart(body, name, type)],
      [canBeReferenced(type) && body.hasRoom ? 2 : 0, refer],
    ]);
  }
  return name;
}

/** Takes an element or a field out of the variable, reworks it and puts it back. */
function reworkPart(body: Body, name: string, type: Type): true {
  const { random, world } = body;
  if (type.kind === "array" && type.size === undefined) {
    const write = () => body.line(`${name}.append(${moved(type, rework(body, `${name}.removeFirst()`, type.inner))})`);
    body.block(`if ${name}.length > 0`, write);
  } else if (type.kind === "dictionary") {
    const [part, chosen] = [body.name(), key(body, type.key)];
    const write = () =>
      body.line(`${name}[${chosen}] ${isResource(type) ? "<-!" : "="} ${rework(body, part, type.inner)}`);
    body.block(`if let ${part} ${transfer(type)} ${name}.remove(key: ${chosen})`, write);
  } else if (type.kind === "composite") {
    const field = random.pickIfAny(
      world.composite(type.name)?.fields.filter((each) => world.takesAttachments(each.type)) ?? [],
    );
    if (!field) return true;
    const set = (expression: string) => `${name}.set_${field.name}(${moved(field.type, expression)})`;
    const part = rework(body, set(value(body, field.type, 3)), field.type);
    body.line(`${isResource(field.type) ? "destroy " : ""}${set(part)}`);
  }
  return true;
}

export function dispose(body: Body, expression: string, type: Type): true {
  const { random, world } = body;
  if (!isResource(type)) return follow(body, expression, type);
  if (!body.hasRoom || random.chance(0.4)) return body.line(`destroy ${expression}`);
  if (type.kind === "optional" || type.kind === "abstract") {
    const name = body.name();
    const held = body.hold(expression, type);
    const head = `if let ${name} ${transfer(type)} ${held}`;
    const write = () => dispose(body, name, type.inner);
    if (type.kind === "optional") return body.block(head, write);
    return body.block(`${head} as? ${annotated(type.inner)}`, write, `} else { destroy ${held} }`);
  }
  const name = rework(body, expression, type);
  if (!world.isStorable(type)) return body.line(`destroy ${name}`);
  const wider = random.chance(0.2) ? widened(body, type) : type;
  return save(body, wider === type ? name : body.hold(name, wider), wider) && true;
}
