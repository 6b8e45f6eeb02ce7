import { QuadrilleError } from "@quadrille/core";
import { reasonOf } from "@quadrille/core/internal";

/** The server refused a statement, or cannot be reached. The cause is the driver's error. */
export class DatabaseFailure extends QuadrilleError {
  constructor(cause: unknown) {
    super("store-unavailable", `the PostgreSQL store failed (${reasonOf(cause)})`, { cause });
  }
}

/** The SQLSTATEs that the store acts on. */
const STATES = { uniqueViolation: "23505", deadlock: "40P01", canceled: "57014" };

export const hasState = (error: unknown, state: keyof typeof STATES): boolean =>
  error instanceof DatabaseFailure && (error.cause as { code?: string }).code === STATES[state];
