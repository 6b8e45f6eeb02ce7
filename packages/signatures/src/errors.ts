import { QuadrilleError } from "@quadrille/core";

export const malformed = (message: string, cause?: unknown): QuadrilleError =>
  new QuadrilleError("signature-malformed", message, { cause });

export const unsupported = (message: string): QuadrilleError =>
  new QuadrilleError("signature-unsupported", message);

/** The first result of `attempt` over the candidates. Where all are refused, the most telling refusal. */
export async function firstAccepted<Candidate, Result>(
  candidates: readonly Candidate[],
  attempt: (candidate: Candidate) => Promise<Result>,
): Promise<Result> {
  let refusal: QuadrilleError | undefined;
  for (const candidate of candidates) {
    try {
      return await attempt(candidate);
    } catch (error) {
      if (!(error instanceof QuadrilleError)) throw error;
      // A key that may yet arrive decides the answer, since the sender should then try again.
      if (!refusal || refusal.code === "signature-unsupported" || error.code === "key-unavailable") {
        refusal = error;
      }
    }
  }
  throw refusal ?? new QuadrilleError("signature-missing", "There is no signature to verify.");
}
