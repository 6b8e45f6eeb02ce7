// Runs each algorithm on a document through jsonld.js and through `@quadrille/jsonld`.
import { isObject } from "@quadrille/core/internal";
import quadrille, { type Options } from "@quadrille/jsonld";
import jsonld from "jsonld";
import { type Difference, jsonDifference, nquadsDifference } from "./difference.js";

type Library = typeof quadrille;
type Side = "jsonld" | "quadrille";

const LIBRARIES: Record<Side, Library> = { jsonld, quadrille };

export interface Inputs {
  readonly json: object;
  /** The default is the document's own. */
  readonly context?: object | string;
  /** The default matches every node that has a type. */
  readonly frame?: object | string;
}

export interface Comparison {
  readonly algorithm: string;
  /** `refused` is for both sides' throwing the same kind of error. */
  readonly verdict: "same" | "different" | "refused";
  readonly difference?: Difference;
  /** Why both refuse, in Quadrille's words. */
  readonly reason?: string;
  /** It is measured only where both sides give a result. */
  readonly milliseconds?: Readonly<Record<Side, number>>;
}

/** An error as jsonld.js throws it. */
type Refusal = Error & { details?: { code?: string; event?: { code: string } } };

interface Outcome {
  readonly result?: unknown;
  readonly error?: Refusal;
  readonly milliseconds: number;
}

type Arguments = Required<Inputs> & { readonly nquads?: string };
type Job = (library: Library, given: Arguments, options: Options.Common) => Promise<unknown>;

const JOBS = {
  expand: (library, { json }, options) => library.expand(json, options),
  compact: (library, { json, context }, options) => library.compact(json, context, options),
  flatten: (library, { json }, options) => library.flatten(json, null, options),
  frame: (library, { json, frame }, options) => library.frame(json, frame, options),
  toRDF: (library, { json }, options) => library.toRDF(json, { ...options, format: "application/n-quads" }),
  fromRDF: (library, { nquads }) => library.fromRDF(nquads as string),
  canonize: (library, { json }, options) => library.canonize(json, { ...options, safe: false }),
  "safe canonize": (library, { json }, options) => library.canonize(json, { ...options, safe: true }),
} satisfies Record<string, Job>;

/** The fastest of so many turns counts, since the first compiles the contexts. A slow job has fewer. */
const TURNS = 4;
const SLOW_MILLISECONDS = 500;

async function outcomeOf(job: () => Promise<unknown>): Promise<Outcome> {
  const start = performance.now();
  const ending = await job().then(
    (result) => ({ result }),
    (error) => ({ error }),
  );
  return { ...ending, milliseconds: performance.now() - start };
}

function shown({ error }: Outcome): string {
  if (!error) return "gives a result";
  const code = error.details?.code ?? error.details?.event?.code;
  return `throws ${error.name}${code ? ` [${code}]` : ""}: ${error.message}`;
}

function differenceOf(theirs: Outcome, ours: Outcome): Difference | undefined {
  if (theirs.error || ours.error) {
    const isSame =
      theirs.error?.name === ours.error?.name && theirs.error?.details?.code === ours.error?.details?.code;
    return isSame ? undefined : { jsonld: shown(theirs), quadrille: shown(ours) };
  }
  return typeof theirs.result === "string"
    ? nquadsDifference(theirs.result, ours.result as string)
    : jsonDifference(theirs.result, ours.result);
}

async function fastest(turn: (side: Side) => Promise<Outcome>, first: Record<Side, number>) {
  const best = { ...first };
  for (let count = 1; count < TURNS && best.jsonld + best.quadrille < SLOW_MILLISECONDS; count++)
    for (const side of ["jsonld", "quadrille"] as const)
      best[side] = Math.min(best[side], (await turn(side)).milliseconds);
  return best;
}

/** Where both sides refuse to expand the document there is nothing to compare, and it throws. */
export async function compare(inputs: Inputs, options: Options.Common): Promise<Comparison[]> {
  const { json } = inputs;
  const context = inputs.context ?? ((isObject(json) && (json["@context"] as object)) || {});
  const local = isObject(context) && "@context" in context ? context["@context"] : context;
  let given: Arguments = { json, context, frame: inputs.frame ?? { "@context": local, "@type": {} } };
  const comparisons: Comparison[] = [];
  for (const [algorithm, job] of Object.entries<Job>(JOBS)) {
    if (job === JOBS.fromRDF && given.nquads === undefined) continue;
    const turn = (side: Side): Promise<Outcome> => {
      // jsonld.js changes some of what it is given.
      const copy = structuredClone(given);
      return outcomeOf(() => job(LIBRARIES[side], copy, { ...options }));
    };
    const [theirs, ours] = [await turn("jsonld"), await turn("quadrille")];
    if (job === JOBS.expand && theirs.error && ours.error)
      throw new Error(`both libraries refuse it: ${ours.error.message}`);
    if (job === JOBS.toRDF)
      given = { ...given, nquads: (ours.result ?? theirs.result) as string | undefined };
    const difference = differenceOf(theirs, ours);
    const milliseconds =
      theirs.error || ours.error
        ? undefined
        : await fastest(turn, { jsonld: theirs.milliseconds, quadrille: ours.milliseconds });
    const verdict = difference ? "different" : ours.error ? "refused" : "same";
    const reason = difference ? undefined : ours.error?.message;
    comparisons.push({ algorithm, verdict, difference, reason, milliseconds });
  }
  return comparisons;
}
