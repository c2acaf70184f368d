/** Quick by default. Set SKIVE_FUZZ_RUNS for a longer search, and SKIVE_FUZZ_SEED for another one. */
export const FUZZ = {
  seed: Number(process.env.SKIVE_FUZZ_SEED ?? 1),
  numRuns: Number(process.env.SKIVE_FUZZ_RUNS ?? 150),
};
