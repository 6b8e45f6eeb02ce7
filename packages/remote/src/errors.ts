import { QuadrilleError } from "@quadrille/core";
import { limitsFrom, quote, reasonOf } from "@quadrille/core/internal";

/** A server answered with a status other than success. The code is `http-status`. */
export class HttpStatusError extends QuadrilleError {
  override readonly name: string = "HttpStatusError";
  readonly status: number;

  constructor(url: string, status: number) {
    const remedy = status === 401 || status === 403 ? "; it may want a signed request" : "";
    super("http-status", `${quote(url)} answered with status ${status}${remedy}`);
    this.status = status;
  }
}

/** The same failure under another code. It keeps the name of the option that raises a limit. */
export function recode(code: string, summary: string, cause: unknown): QuadrilleError {
  const option = cause instanceof QuadrilleError ? cause.option : undefined;
  return new QuadrilleError(code, `${summary}: ${reasonOf(cause)}`, { cause, ...(option && { option }) });
}

/** Refuses what is no limit, and a fraction too: zlib and the caches take only whole numbers. */
export function checkLimits(limits: Readonly<Record<string, number>>): void {
  for (const [option, value] of Object.entries(limitsFrom(limits, {}))) {
    if (Math.floor(value) === value) continue;
    throw new QuadrilleError("invalid-option", `${option} must be a whole number, not ${value}`, { option });
  }
}
