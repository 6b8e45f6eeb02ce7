/** Where an error is, and what it came from. */
export interface ErrorDetails {
  /** A JSON Pointer into the input. */
  readonly pointer?: string;
  /** The line in the input's text, from 1. */
  readonly line?: number;
  /** The column in that line, from 1. */
  readonly column?: number;
  /** For a limit: the option that raises it. */
  readonly option?: string;
  readonly cause?: unknown;
}

/** Every error that Quadrille throws. `code` is stable; the JSON-LD algorithms use the specification's. */
export class QuadrilleError extends Error {
  override readonly name: string = "QuadrilleError";
  readonly code: string;
  /** A JSON Pointer into the input. */
  declare readonly pointer?: string;
  /** The line in the input's text, from 1. */
  declare readonly line?: number;
  /** The column in that line, from 1. */
  declare readonly column?: number;
  /** For a limit: the option that raises it. */
  declare readonly option?: string;

  constructor(code: string, message: string, { cause, ...place }: ErrorDetails = {}) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    Object.assign(this, place);
  }
}

/** The error for a call that was given something that it does not take. */
export const invalidArgument = (message: string): QuadrilleError =>
  new QuadrilleError("invalid-argument", message);

export const invalidOption = (option: string, expected: string, value: unknown): QuadrilleError =>
  new QuadrilleError("invalid-option", `${option} must be ${expected}, not ${quote(value)}`, { option });

/** A value as a message shows it: quoted, on one line, and short. */
export function quote(value: unknown): string {
  if (typeof value === "string")
    return JSON.stringify(value.length > 200 ? `${value.slice(0, 199)}…` : value);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value) ? "an array" : "an object";
}

/** What went wrong, for the message of another error. */
export function reasonOf(error: unknown): string {
  // Node reports one failed connection for each of a host's addresses, under an empty message.
  if (error instanceof AggregateError && !error.message) return reasonOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
