import ours from "@quadrille/jsonld";
import peer from "jsonld";
import { expect } from "vitest";

export const format = "application/n-quads";

/** What a job gives, or what a program can tell of its error. */
export async function outcomeOf(job) {
  try {
    return { result: await job() };
  } catch ({ name, details }) {
    return { name, code: details?.code, isEvent: Boolean(details?.event) };
  }
}

/** Runs a job on a new instance of each library, expects one outcome of both, and gives it. */
export async function expectSame(job) {
  const expected = await outcomeOf(() => job(peer()));
  expect(await outcomeOf(() => job(ours()))).toStrictEqual(expected);
  return expected;
}

export const expectSameResult = async (job) => expect(await expectSame(job)).toHaveProperty("result");
