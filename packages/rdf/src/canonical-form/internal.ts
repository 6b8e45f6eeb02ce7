// It has a subpath of its own, so that a bundle of `@quadrille/jsonld` holds no more of this package.
import { limitsFrom, reasonOf } from "@quadrille/core/internal";
import type { Quad } from "@rdfjs/types";
import { defaultIterations } from "../canonize-limit.js";
import { limitError } from "../errors.js";

/** Options of rdf-canonize, which has more. */
interface LibraryOptions {
  readonly messageDigestAlgorithm?: string;
  readonly canonicalIdMap?: Map<string, string>;
  readonly maxWorkFactor?: number;
  readonly maxDeepIterations?: number;
  readonly signal?: { readonly aborted: boolean; readonly reason?: unknown } | null;
}

/** It is loaded on first use, so that a program which only reads and writes RDF starts without it. */
let library: Promise<typeof import("rdf-canonize")> | undefined;

/** The library's own digest is a stream, and to make one costs more than to hash a blank node's few statements. */
function quickDigest(algorithm = "sha256"): object | undefined {
  const hash = globalThis.process?.getBuiltinModule?.("node:crypto").hash;
  const [, bits] = /^(?:sha|SHA-?)(256|384)$/.exec(algorithm) ?? [];
  if (!hash || !bits) return undefined;
  const createMessageDigest = () => {
    let text = "";
    return {
      update(part: string): void {
        text += part;
      },
      digest: () => hash(`sha${bits}`, text),
    };
  };
  return { createMessageDigest };
}

/** RDFC-1.0, under our limit unless the options have one of the library's. No label may start with `c14n`. */
export async function canonicalForm(
  quads: readonly Quad[],
  givenIterations: number | undefined,
  options: LibraryOptions,
): Promise<string> {
  library ??= import("rdf-canonize");
  const { canonize } = (await library).default;
  const settings = { algorithm: "RDFC-1.0", ...quickDigest(options.messageDigestAlgorithm), ...options };
  if ((options.maxWorkFactor ?? options.maxDeepIterations) !== undefined) return canonize(quads, settings);
  const { maxIterations } = limitsFrom({ maxIterations: givenIterations ?? defaultIterations(quads) }, {});
  // The library counts no step while it tries the orderings of alike neighbours, but reads the signal at every
  // third one, so they are counted there.
  const maxOrderings = givenIterations === undefined ? 20_000 + maxIterations : 10 * maxIterations;
  let orderings = 0;
  const signal = {
    get aborted() {
      return options.signal?.aborted || ++orderings > maxOrderings;
    },
    get reason() {
      return options.signal?.reason;
    },
  };
  try {
    const maxDeepIterations = Math.floor(maxIterations);
    return await canonize(quads, { ...settings, maxDeepIterations, signal });
  } catch (cause) {
    if (options.signal?.aborted || !/deep iterations|abort/i.test(reasonOf(cause))) throw cause;
    throw limitError(
      "maxIterations",
      `telling the blank nodes apart takes more than ${maxIterations} steps`,
      cause,
    );
  }
}
