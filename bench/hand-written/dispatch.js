import { safe, step, within } from "./checks.js";

class Shape {
  constructor(side) {
    this.side = side;
  }

  area(scale) {
    if (!(scale > 0)) throw new Error("the scale must be positive");
    const result = this.uncheckedArea(scale);
    if (!(result >= 0)) throw new Error("an area cannot be negative");
    return result;
  }
}

class Square extends Shape {
  uncheckedArea(scale) {
    return safe(safe(this.side * this.side) * scale);
  }
}

class Triangle extends Shape {
  uncheckedArea(scale) {
    return Math.trunc(safe(safe(this.side * this.side) * scale) / 2);
  }
}

export function main(n) {
  const things = [new Square(3), 7, new Triangle(4), "seven", { type: "UInt8", value: 7 }, new Square(5)];
  let total = 0;
  const add = (amount) => {
    total = safe(total + amount);
  };
  for (let i = 0; i < n; i++) {
    step();
    const thing = things[within(things, i % 6)];
    if (thing instanceof Shape) add(thing.area((i % 3) + 1));
    else if (typeof thing === "number") add(thing);
    else if (typeof thing === "string") add(1);
  }
  return `${total}`;
}
