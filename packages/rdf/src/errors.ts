import { QuadrilleError } from "@quadrille/core";

/** The error for input past the limit that `option` sets. `excess` says what was too much. */
export const limitError = (option: string, excess: string, cause?: unknown): QuadrilleError =>
  new QuadrilleError("limit-exceeded", `${excess}; the option ${option} raises the limit`, { option, cause });
