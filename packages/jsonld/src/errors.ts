import { QuadrilleError } from "@quadrille/core";

/** An error as jsonld.js throws it: `name` is its kind, and `details.code` the specification's code. */
export class JsonLdError extends Error {
  constructor(
    message: string,
    override readonly name: string,
    readonly details: Record<string, unknown> = {},
  ) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
  }
}

/** Every other code is a `jsonld.SyntaxError`. */
const NAMES: Readonly<Record<string, string>> = {
  "context overflow": "jsonld.ContextUrlError",
  "cyclic IRI mapping": "jsonld.CyclicalContext",
  "invalid @version value": "jsonld.UnsupportedVersion",
  "invalid JSON literal": "jsonld.InvalidJsonLiteral",
  "invalid-option": "jsonld.OptionsError",
  "limit-exceeded": "jsonld.Error",
  "processing mode conflict": "jsonld.ProcessingModeConflict",
  "recursive context inclusion": "jsonld.ContextUrlError",
};

/** One of core's errors as jsonld.js would throw it. Any other stays as it is. */
export function translated(error: unknown): unknown {
  if (!(error instanceof QuadrilleError)) return error;
  const { code, message, pointer, option, cause } = error;
  // Core wraps what the failed load of a context threw.
  if (code === "loading remote context failed" && cause instanceof JsonLdError) return cause;
  return new JsonLdError(
    pointer ? `${message} (at ${pointer})` : message,
    NAMES[code] ?? "jsonld.SyntaxError",
    {
      code,
      ...(pointer !== undefined && { pointer }),
      ...(option && { option }),
    },
  );
}
