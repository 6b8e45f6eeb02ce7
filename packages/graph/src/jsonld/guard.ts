// jsonld.js keeps nodes in plain objects by id, so a node named `__proto__` would write to Object.prototype.
// It therefore sees no such word: each has a random ending while it works.
import { QuadrilleError } from "@quadrille/core";
import { isStackOverflow } from "@quadrille/core/internal";
import { uniqueLabel } from "@quadrille/rdf/internal";

const INHERITED = new RegExp(Object.getOwnPropertyNames(Object.prototype).join("|"), "g");

type Mask = <Value>(value: Value) => Value;

interface LibraryError extends Error {
  readonly details?: { readonly code?: string; readonly cause?: unknown };
}

/** Runs a job of jsonld.js, which passes all its JSON through `mask`. Its errors become ours. */
export async function guarded<Result>(job: (mask: Mask) => Promise<unknown>): Promise<Result> {
  const ending = `${uniqueLabel()}x`.replace("_", "x");
  const mask: Mask = (value) => JSON.parse(JSON.stringify(value).replace(INHERITED, `$&${ending}`));
  try {
    return JSON.parse(JSON.stringify(await job(mask)).replaceAll(ending, ""));
  } catch (cause) {
    const { message, details } = cause as LibraryError;
    if (isStackOverflow(cause)) {
      const remedy = 'the nodes nest too deeply; frame them with "@embed": "@never"';
      throw new QuadrilleError("limit-exceeded", remedy, { option: "embed", cause });
    }
    if (details?.cause instanceof QuadrilleError) throw details.cause;
    throw new QuadrilleError(details?.code ?? "jsonld-failed", message.replaceAll(ending, ""), { cause });
  }
}
