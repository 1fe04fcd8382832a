import { safe, step, within } from "./checks.js";

function swap(items, left, right) {
  const held = items[within(items, left)];
  items[left] = items[within(items, right)];
  items[right] = held;
}

function siftDown(heap, start, end) {
  let parent = start;
  while (safe(parent * 2 + 1) < end) {
    step();
    let child = parent * 2 + 1;
    if (child + 1 < end && heap[within(heap, child)] < heap[within(heap, child + 1)]) child++;
    if (heap[within(heap, parent)] >= heap[within(heap, child)]) return;
    swap(heap, parent, child);
    parent = child;
  }
}

export function main(n) {
  const composite = [];
  while (composite.length < n) {
    step();
    composite.push(false);
  }
  const values = [];
  for (let i = 2; i < n; i++) {
    step();
    if (composite[within(composite, i)]) continue;
    values.push(safe(i * 7919) % 10007);
    for (let multiple = safe(i * i); multiple < n; multiple = safe(multiple + i)) {
      step();
      composite[within(composite, multiple)] = true;
    }
  }

  for (let start = (values.length >> 1) - 1; start >= 0; start--) {
    step();
    siftDown(values, start, values.length);
  }
  for (let end = values.length - 1; end > 0; end--) {
    step();
    swap(values, 0, end);
    siftDown(values, 0, end);
  }

  let checksum = 0;
  for (let index = 0; index < values.length; index++) {
    step();
    checksum = safe(safe(safe(checksum * 31) + values[index]) + index) % 1000000007;
  }
  return `${checksum}`;
}
