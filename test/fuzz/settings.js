import fc from "fast-check";
import { expect } from "vitest";

/** A quick seeded run by default. `npm run fuzz` makes it long, with a new seed. */
export const fuzzing = (quickRuns) => ({
  seed: Number(process.env.FUZZ_SEED ?? 20_240_305),
  numRuns: Number(process.env.FUZZ_RUNS ?? quickRuns),
});

export const slow = { timeout: process.env.FUZZ_RUNS ? 3_600_000 : 60_000 };

/** What a check gives for an input on which it did not make its comparison. */
export const SKIPPED = Symbol("skipped");

/** Runs a check on generated inputs. A check that skips more than a fifth of them fails too, since it proves too little. */
export async function fuzz(quickRuns, arbitraries, check) {
  const settings = fuzzing(quickRuns);
  // A check that is slow, and so has few quick runs, must still end within the timeout.
  settings.numRuns = Math.min(settings.numRuns, quickRuns * 500);
  let compared = 0;
  const counted = async (...inputs) => {
    if ((await check(...inputs)) !== SKIPPED) compared++;
  };
  await fc.assert(fc.asyncProperty(...arbitraries, counted), settings);
  expect(compared / settings.numRuns, "the share of inputs that were compared").toBeGreaterThanOrEqual(0.8);
}
