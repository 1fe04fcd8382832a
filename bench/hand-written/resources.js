import { enter, leave, safe, step } from "./checks.js";

const world = { uuids: 0, clock: 0 };

class Node {
  constructor(left, right) {
    this.uuid = ++world.uuids;
    this.parent = null;
    this.movedAt = 0;
    this.left = left && moved(left, this);
    this.right = right && moved(right, this);
  }

  destroy() {
    this.left?.destroy();
    this.right?.destroy();
    this.movedAt = ++world.clock;
  }
}

function moved(node, parent) {
  node.parent = parent;
  node.movedAt = ++world.clock;
  return node;
}

class Reference {
  constructor(node) {
    this.node = node;
    this.takenAt = world.clock;
  }

  get target() {
    if (this.takenAt === world.clock) return this.node;
    for (let above = this.node; above; above = above.parent) {
      if (above.movedAt > this.takenAt) throw new Error("the resource has moved");
    }
    return this.node;
  }
}

const referenceTo = (node) => node && new Reference(node);

function grow(depth) {
  enter();
  return leave(depth === 0 ? new Node(null, null) : new Node(grow(safe(depth - 1)), grow(safe(depth - 1))));
}

function count(node) {
  enter();
  if (!node) return leave(0);
  return leave(safe(safe(1 + count(referenceTo(node.target.left))) + count(referenceTo(node.target.right))));
}

export function main(n) {
  let total = 0;
  for (let i = 0; i < n; i++) {
    step();
    const tree = grow(5);
    total = safe(total + count(referenceTo(tree)));
    tree.destroy();
  }
  return `${total}`;
}
