/** A seeded generator whose whole state is one number, so that a snapshot can hold it. */
export interface Random {
  state: number
}

/** Separate streams keep one noise source from shifting another when a fault draws more numbers. */
export function seededRandom(seed: number, stream: number): Random {
  return { state: scramble(scramble(seed) + stream) }
}

function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b)
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
  return (bits ^ (bits >>> 16)) >>> 0
}

/** Uniform in [0, 1): a Weyl sequence through MurmurHash3's finaliser. */
export function uniform(random: Random): number {
  random.state = (random.state + 0x9e3779b9) >>> 0
  return scramble(random.state) / 2 ** 32
}

/** Standard normal, by Box and Muller. */
export function gaussian(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - uniform(random))) * Math.cos(2 * Math.PI * uniform(random))
}
