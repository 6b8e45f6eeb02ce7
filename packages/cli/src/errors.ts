import { getSystemErrorMap } from "node:util";
import { QuadrilleError } from "@quadrille/core";

/** A mistake on the command line, which ends the command with status 2. */
export class UsageError extends Error {}

/** `maxDepth` is `--max-depth` here. */
export const flagOf = (option: string): string =>
  `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** An error's cause, in one sentence and with no stack trace. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { code, errno, syscall, option } = error as NodeJS.ErrnoException & { option?: string };
  if (syscall && errno !== undefined) return getSystemErrorMap().get(errno)?.[1] ?? error.message;
  if (code?.startsWith("Z_")) return `the gzip data is damaged: ${error.message}`;
  if (error.name !== "QuadrilleError" && !(error instanceof QuadrilleError)) return error.message;
  const hint =
    code === "loading remote context failed"
      ? "; --context-file supplies a context, --fetch fetches it, and --repair skips it"
      : "";
  return `${error.message}${option ? ` (${flagOf(option)})` : hint} [${code}]`;
}
