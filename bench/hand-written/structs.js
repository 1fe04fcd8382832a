import { enter, leave, safe, step, within } from "./checks.js";

/** It never changes, so it needs no copies. */
class Vector {
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }

  plus(other) {
    return new Vector((safe(this.x + other.x) % 1000) | 0, (safe(this.y + other.y) % 1000) | 0);
  }
}

class Particle {
  constructor(position, velocity, tags) {
    this.position = position;
    this.velocity = velocity;
    this.tags = tags;
  }

  copy() {
    return new Particle(this.position, this.velocity, this.tags.slice());
  }

  move() {
    enter();
    this.position = leave(this.position.plus(this.velocity));
  }
}

/** It only reads its argument, so that needs no copy. */
function energy({ position, tags }) {
  return safe(safe(safe(position.x * position.x) + position.y) + tags.length);
}

export function main(n) {
  const particles = [];
  for (let seed = 0; seed < 50; seed++) {
    step();
    particles.push(new Particle(new Vector(seed, 0 - seed), new Vector((seed % 7) - 3, (seed % 5) - 2), [1, 2, 3]));
  }
  let total = 0;
  for (let i = 0; i < n; i++) {
    step();
    const particle = particles[within(particles, i % 50)];
    const before = particle.copy();
    particle.move();
    total = safe(safe(total + energy(particle)) - energy(before));
  }
  return `${total}`;
}
