import { QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";

export const codeOf = (error: unknown): string | undefined =>
  error instanceof QuadrilleError ? error.code : undefined;

export const forbidden = (message: string) => new QuadrilleError("forbidden", message);

export const invalid = (message: string) => new QuadrilleError("invalid-activity", message);

export const gone = (id: string) => new QuadrilleError("gone", `${quote(id)} was deleted`);

export const unknownActor = (id: string) =>
  new QuadrilleError(
    "unknown-actor",
    `${quote(id)} is no local actor; give what ensureActor or getActor gave`,
  );

export const notOwned = (id: string | undefined, actor: string) =>
  forbidden(`${quote(id ?? "the object")} does not belong to ${quote(actor)}`);

export const invalidOption = (option: string, value: unknown, remedy: string) =>
  new QuadrilleError("invalid-option", `${option} is ${quote(value)}; ${remedy}`, { option });
