import { type ContextLoader, type Engine, type LdNode, QuadrilleError } from "@quadrille/core";
import { checkValueCount, isLarge, quote, reasonOf } from "@quadrille/core/internal";
import { discard, readBody } from "../bytes.js";
import { originOf } from "../urls.js";

interface FetchOptions {
  readonly engine: Engine;
  readonly fetch: (request: Request) => Promise<Response>;
  readonly loader: ContextLoader | undefined;
  readonly maxBytes: number;
  readonly maxValues: number;
  readonly timeout: number;
}

const PROFILE = "https://www.w3.org/ns/activitystreams";
const ACCEPT = `application/activity+json, application/ld+json; profile="${PROFILE}"`;
const MAX_URL_LENGTH = 2048;

export function checkFetchable(id: string): void {
  const url = id.length <= MAX_URL_LENGTH && originOf(id) ? new URL(id) : undefined;
  if (url && !url.username && !url.password) return;
  throw new QuadrilleError(
    "key-not-found",
    `${quote(id)} cannot be fetched; use an http(s) URL of at most ${MAX_URL_LENGTH} characters, with no user name.`,
  );
}

/** Any other type may be a file that a user uploaded. */
function isActivityPub(contentType: string): boolean {
  const type = contentType.split(";", 1)[0]?.trim().toLowerCase();
  return (
    type === "application/activity+json" || (type === "application/ld+json" && contentType.includes(PROFILE))
  );
}

function refusalOf(url: string, response: Response): QuadrilleError | undefined {
  const { status } = response;
  const refuse = (code: string, what: string) => new QuadrilleError(code, `${quote(url)} ${what}.`);
  if (response.url && originOf(response.url) !== originOf(url)) {
    return refuse("key-not-owned", `redirects to ${quote(response.url)}; its own origin must serve it`);
  }
  if (status === 410) return refuse("key-gone", "answers 410: it was deleted");
  if (status >= 500 || status === 408 || status === 429) {
    return refuse("key-unavailable", `answers ${status}; try again later`);
  }
  if (status === 401 || status === 403) return refuse("key-not-found", `answers ${status}; sign the fetch`);
  if (!response.ok) return refuse("key-not-found", `answers ${status}`);
  const type = response.headers.get("content-type") ?? "";
  if (isActivityPub(type)) return undefined;
  return refuse("key-not-found", `is served as ${quote(type)}; it must be application/activity+json`);
}

async function download(
  url: string,
  { fetch, maxBytes }: FetchOptions,
  signal: AbortSignal,
): Promise<Buffer> {
  const response = await fetch(new Request(url, { headers: { accept: ACCEPT }, signal }));
  const refusal = refusalOf(url, response);
  if (!refusal) return readBody(response, maxBytes);
  discard(response.body);
  throw refusal;
}

/** Settles in time even if `work` ignores its signal, since every signature by this key waits for it. */
async function withDeadline<Result>(timeout: number, work: (signal: AbortSignal) => Promise<Result>) {
  const controller = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise<never>((_, reject) => {
    const abort = () => {
      reject(new Error(`no answer within ${timeout} ms; raise timeout to wait longer`));
      controller.abort();
    };
    if (Number.isFinite(timeout)) timer = setTimeout(abort, timeout);
  });
  try {
    return await Promise.race([work(controller.signal), deadline]);
  } finally {
    clearTimeout(timer);
  }
}

/** The ActivityPub document that the origin of `url` serves there. Its id is not yet checked. */
export async function fetchDocument(url: string, options: FetchOptions): Promise<LdNode> {
  checkFetchable(url);
  const bytes = await withDeadline(options.timeout, (signal) => download(url, options, signal)).catch(
    (cause) => {
      if (cause instanceof QuadrilleError && cause.code.startsWith("key-")) throw cause;
      const option = cause instanceof QuadrilleError ? cause.option : undefined;
      const code =
        cause instanceof QuadrilleError && cause.code.endsWith("-too-large")
          ? "key-not-found"
          : "key-unavailable";
      const message = `${quote(url)} could not be fetched: ${reasonOf(cause)}`;
      throw new QuadrilleError(code, message, { cause, ...(option && { option }) });
    },
  );
  try {
    const { engine, loader, maxValues } = options;
    checkValueCount(bytes, maxValues, "it");
    const node = engine.read(bytes, { base: url });
    // A document is held in memory while its contexts are fetched, and any stranger can have that done.
    if (!loader || isLarge(bytes)) return node;
    // Beside ActivityStreams' context, a skipped one does not hide the keys, and is not worth a fetch.
    const needsContext = node.diagnostics.some(({ code }) => code === "foreign-context");
    return needsContext ? await engine.load(bytes, loader, { base: url }) : node;
  } catch (error) {
    const option = error instanceof QuadrilleError ? error.option : undefined;
    // With no `cause`: it would keep the whole text in memory for as long as the failure is remembered.
    const message = `${quote(url)} could not be read: ${reasonOf(error)}`;
    throw new QuadrilleError("key-not-found", message, { ...(option && { option }) });
  }
}
