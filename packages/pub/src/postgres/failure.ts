import { QuadrilleError } from "@quadrille/core";
import { reasonOf } from "@quadrille/core/internal";

/** The server refused a statement, or cannot be reached. The cause is the driver's error. */
export class DatabaseFailure extends QuadrilleError {
  constructor(cause: unknown) {
    super("store-unavailable", `the PostgreSQL store failed (${reasonOf(cause)})`, { cause });
  }
}

/** The SQLSTATEs that the store acts on. */
const STATES = { uniqueViolation: "23505", noTransaction: "25P01", deadlock: "40P01", canceled: "57014" };

/** Whether an error of the driver has a state, be it bare or the cause of the store's or of an ORM's. */
export function hasState(error: unknown, state: keyof typeof STATES): boolean {
  const { code, cause } = (error ?? {}) as { code?: unknown; cause?: { code?: unknown } };
  return code === STATES[state] || cause?.code === STATES[state];
}
