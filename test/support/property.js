import fc from 'fast-check';

/** Checks a property with a fixed seed. `npm run fuzz` sets a fresh seed and multiplies the runs. */
export function check(property, runs = 200) {
  const { FUZZ_SEED = 1, FUZZ_FACTOR = 1 } = process.env;
  return fc.assert(property, { seed: Number(FUZZ_SEED), numRuns: runs * Number(FUZZ_FACTOR) });
}

/** Texts glued together from the pieces that a parser cares about. */
export const textOf = (pieces, maxLength = 40) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));
