/** Numbers from 0 up to 1, the same for the same seed on every machine: a Weyl sequence through a 32-bit mixer. */
export function seededRandom(seed: number): () => number {
  let state = mixed(seed);
  return () => mixed((state = (state + 0x9e3779b9) | 0)) / 2 ** 32;
}

/** MurmurHash3's finaliser. */
function mixed(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return (value ^ (value >>> 16)) >>> 0;
}
