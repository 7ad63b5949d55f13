/** Three 32-bit words that stand for a key. The first is never zero, which marks a free slot. */
export type Fingerprint = readonly [number, number, number]

/**
 * Folds a key into 95 bits. It guards no secret: two keys that met could only cause a refusal, or a
 * place in a cache. The seed keeps a client from choosing keys that crowd one slot.
 */
export function fingerprintOf(key: string, seed: number): Fingerprint {
  let [a, b, c] = [seed, seed, seed]
  for (let at = 0; at < key.length; at++) {
    const code = key.charCodeAt(at)
    a = mix(a ^ code, 0x9e3779b1)
    b = mix(b ^ code, 0x85ebca6b)
    c = mix(c ^ code, 0xc2b2ae35)
  }
  return [a | 1, b, c]
}

function mix(word: number, oddFactor: number): number {
  const product = Math.imul(word, oddFactor)
  return product ^ (product >>> 15)
}

export function randomSeed(): number {
  return Math.floor(Math.random() * 2 ** 31)
}
