// What happens to a value that has been taken out of storage or out of another value.

import { chooseReferenceTo, widened } from "../model/choose-types.ts";
import { annotated, canBeReferenced, isResource, printed, type Type, transfer } from "../model/types.ts";
import type { Body } from "./body.ts";
import { explore, follow } from "./uses.ts";
import { attached, save } from "./values.ts";

/** Changes the value while it is owned, and gives the name of the variable that then holds it. */
export function rework(body: Body, expression: string, type: Type): string {
  const { random, world } = body;
  let name = body.hold(expression, type);
  const attachments = type.kind === "composite" ? world.attachmentsFor(type.name) : [];
  for (const attachment of random.subset(attachments, 0.7)) {
    // Attaching twice fails, which should be rare.
    if (random.chance(0.85)) body.line(`remove ${attachment.name} from ${name}`);
    if (random.chance(0.8)) name = body.hold(attached(body, attachment, name), type);
  }
  if (canBeReferenced(type) && body.hasRoom && random.chance(0.5)) {
    const { variables } = body;
    const reference = chooseReferenceTo(body, type);
    // The checker loses track of a reference in an array, so a use after the move is left to fail at run time.
    explore(body, body.bind(`[&${name} as ${printed(reference)}][0]`, reference));
    if (isResource(type) && random.chance(0.9)) body.variables = variables;
  }
  return name;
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
