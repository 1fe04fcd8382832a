// SHA3-256 as FIPS 202 defines it, for the lean runtime. It is slow, but 3 kB smaller when gzipped than the library's
// unrolled one, and a lean bundle hashes next to nothing: its contracts bring their hashes with them.

/** The bytes that one permutation takes in. */
const RATE = 136;

export function sha3_256(message: Uint8Array): Uint8Array {
  const padded = new Uint8Array((Math.floor(message.length / RATE) + 1) * RATE);
  padded.set(message);
  padded[message.length] = 0x06;
  padded[padded.length - 1] = padded.length === message.length + 1 ? 0x86 : 0x80;
  const input = new DataView(padded.buffer);
  const state = new DataView(new ArrayBuffer(200));
  for (let start = 0; start < padded.length; start += RATE) {
    for (let at = 0; at < RATE; at += 8) {
      state.setBigUint64(at, state.getBigUint64(at) ^ input.getBigUint64(start + at));
    }
    permute(state);
  }
  return new Uint8Array(state.buffer.slice(0, 32));
}

/** Keccak-f[1600], on five by five lanes of 64 bits. */
function permute(state: DataView): void {
  const get = (x: number, y: number) => state.getBigUint64(8 * ((x % 5) + 5 * y), true);
  const set = (x: number, y: number, lane: bigint) => state.setBigUint64(8 * (x + 5 * y), lane, true);
  const rotate = (lane: bigint, by: number) => (lane << BigInt(by)) | (lane >> BigInt(64 - by));
  const five = [0, 1, 2, 3, 4];
  const parity = (x: number) => five.reduce((sum, y) => sum ^ get(x, y), 0n);
  for (let round = 0, register = 1; round < 24; round++) {
    // θ
    for (const [x, change] of five.map((x) => parity(x + 4) ^ rotate(parity(x + 1), 1)).entries()) {
      for (const y of five) set(x, y, get(x, y) ^ change);
    }
    // ρ and π
    for (let step = 1, x = 1, y = 0, lane = get(1, 0); step <= 24; step++) {
      [x, y] = [y, (2 * x + 3 * y) % 5];
      const displaced = get(x, y);
      set(x, y, rotate(lane, ((step * (step + 1)) / 2) % 64));
      lane = displaced;
    }
    // χ
    for (const y of five) {
      for (const [x, lane] of five.map((x) => get(x, y) ^ (~get(x + 1, y) & get(x + 2, y))).entries()) set(x, y, lane);
    }
    // ι
    for (let bit = 0; bit < 7; bit++) {
      if (register & 1) set(0, 0, get(0, 0) ^ (1n << BigInt(2 ** bit - 1)));
      register = (register << 1) ^ (register & 0x80 ? 0x171 : 0);
    }
  }
}
