// Comparisons with jsonld.js. Where it differs from Quadrille, a copy of it that has its known faults corrected must not.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { compileFunction } from "node:vm";
import { createEngine, QuadrilleError } from "@quadrille/core";
import jsonld from "jsonld";
import { expect } from "vitest";
import { unordered } from "../support/w3c.js";
import { KNOWN_DIFFERENCES } from "./known-differences.js";
import { SKIPPED } from "./settings.js";

/** Loads jsonld.js anew, with the corrections of some known differences made in its source. */
export function correctedFor(differences) {
  const corrections = differences.flatMap(({ corrections }) => corrections);
  const modules = new Map();
  const load = (path) => {
    if (modules.has(path)) return modules.get(path).exports;
    let source = readFileSync(path, "utf8");
    for (const { file, fault, remedy } of corrections) {
      if (file !== basename(path)) continue;
      if (!source.includes(fault)) throw new Error(`${file} of jsonld.js no longer has: ${fault}`);
      source = source.replaceAll(fault, remedy);
    }
    const module = { exports: {} };
    modules.set(path, module);
    const require = createRequire(path);
    const loadOwn = (name) => (name.startsWith(".") ? load(require.resolve(name)) : require(name));
    compileFunction(source, ["module", "require"])(module, loadOwn);
    return module.exports;
  };
  return load(createRequire(import.meta.url).resolve("jsonld"));
}

const corrected = correctedFor(KNOWN_DIFFERENCES);

/** A job's result, or the code with which Quadrille refuses it. Any other error is thrown. */
export async function ourOutcome(job) {
  try {
    return await job();
  } catch (error) {
    if (!(error instanceof QuadrilleError)) throw error;
    return { refused: error.code };
  }
}

const CRASH = "an error with no code";

export const theirOutcome = (job, peer = jsonld) =>
  job(peer).catch(({ details }) => ({ refused: details?.event?.code ?? details?.code ?? CRASH }));

/**
 * Expects the same result or refusal from both. Only an input on which jsonld.js agrees as it is counts as compared.
 * Of several faults each may meet another first, so `hasFault` tells whether Quadrille finds the one that jsonld.js names.
 */
export async function compare(ourJob, theirJob, hasFault = () => false) {
  const ours = await ourOutcome(ourJob);
  const agrees = (theirs) =>
    isDeepStrictEqual(ours, theirs) || (ours.refused && theirs.refused && hasFault(theirs.refused));
  if (agrees(await theirOutcome(theirJob))) return undefined;
  const theirs = await theirOutcome(theirJob, corrected);
  if (!agrees(theirs)) expect(ours).toEqual(theirs);
  return SKIPPED;
}

const engine = createEngine();

/** What reading reports for the faults whose codes it may not name. It names one fault of a term's definition. */
const REPORTED_AS = new Map([
  [CRASH, "."],
  ["colliding keywords", "invalid @id value"],
  ["invalid IRI mapping", "^invalid-context"],
  ["invalid scoped context", "^invalid-context"],
  ["loading remote context failed", "^context-skipped"],
]);
/** Reading leaves these out whole, with any other fault that is inside. */
const LEFT_OUT = "colliding keywords|invalid document|invalid set or list object|invalid @included value";

/** Reading goes on past what expansion refuses, and so can tell whether a document has a second fault. */
export const faultFinder = (input, options) => (code) => {
  const pattern = new RegExp([code, REPORTED_AS.get(code) ?? code, LEFT_OUT].join("|"));
  return engine
    .readDocument(input, options)
    .diagnostics.some((fault) => pattern.test(`${fault.code} ${fault.message}`));
};

export const compareExpansion = (input, { base, contexts, documentLoader }) =>
  compare(
    () => unordered(engine.expand(input, { base, contexts })),
    async (peer) => unordered(await peer.expand(input, { base, documentLoader })),
    faultFinder(input, { base, contexts }),
  );
