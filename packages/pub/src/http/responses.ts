import { QuadrilleError } from "@quadrille/core";
import type { Site } from "../site.js";

export const ACTIVITY_JSON = "application/activity+json";

/** The status for each error that a request can be at fault for, or can wait out. */
const STATUSES = new Map([
  ["invalid-activity", 400],
  ["invalid-document", 400],
  ["invalid-query", 400],
  ["body-unreadable", 400],
  ["too-many-objects", 400],
  ["unauthenticated", 401],
  ["wrong-signer", 401],
  ["forbidden", 403],
  ["not-found", 404],
  ["method-not-allowed", 405],
  ["gone", 410],
  ["body-too-large", 413],
  ["unsupported-media-type", 415],
  ["key-unavailable", 503],
  ["object-unavailable", 503],
  ["busy", 503],
]);

/** An error whose response has a status or headers of its own. */
export class Refusal extends QuadrilleError {
  readonly status: number;
  readonly headers: Record<string, string>;

  constructor(status: number, code: string, message: string, headers: Record<string, string> = {}) {
    super(code, message);
    this.status = status;
    this.headers = headers;
  }
}

export function jsonResponse(
  json: unknown,
  type: string,
  headers: Record<string, string> = {},
  status = 200,
): Response {
  return new Response(JSON.stringify(json), {
    status,
    headers: { "content-type": type, "x-content-type-options": "nosniff", ...headers },
  });
}

/** A problem document (RFC 9457). What went wrong inside the server is logged and not shown. */
export function errorResponse(site: Site, path: string, error: unknown): Response {
  const known = error instanceof QuadrilleError ? error : undefined;
  const status = known instanceof Refusal ? known.status : STATUSES.get(known?.code ?? "");
  const headers = { "cache-control": "no-store", ...(known instanceof Refusal && known.headers) };
  if (!known || !status) {
    site.logError(error);
    const problem = { status: 500, code: "internal-error", detail: "the server failed; try again later" };
    return jsonResponse(problem, "application/problem+json", headers, 500);
  }
  const { code, message } = known;
  site.log({ type: "refused", path, status, code, reason: message });
  return jsonResponse({ status, code, detail: message }, "application/problem+json", headers, status);
}
