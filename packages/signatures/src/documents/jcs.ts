import { type Json, QuadrilleError } from "@quadrille/core";
import { canonicalJson } from "@quadrille/core/internal";

const LONE_SURROGATE = /\p{Surrogate}/u;

function refuse(what: string): never {
  throw new QuadrilleError(
    "unverifiable",
    `The document has ${what}, which has no canonical JSON; remove it.`,
  );
}

/** The text that a proof signs (RFC 8785). It refuses what I-JSON does: `1e999` would otherwise be signed as `null`. */
export const signableJson = (value: Json): string =>
  canonicalJson(value, (scalar) => {
    if (typeof scalar === "string" && LONE_SURROGATE.test(scalar)) refuse("half of a surrogate pair");
    if (typeof scalar === "number" && !Number.isFinite(scalar))
      refuse("a number beyond the range of a double");
  });
