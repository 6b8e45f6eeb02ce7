import { quote, reasonOf } from "@quadrille/core/internal";
import { JsonLdError } from "../errors.js";
import type { LoaderOptions, RemoteDocument } from "../types.js";
import { buildHeaders } from "./headers.js";
import { RequestQueue } from "./request-queue.js";

const FAILED = "loading document failed";

/** To ignore these would send a request by another way, or under other checks, than the program asked for. */
function checkSupported({ strictSSL, httpAgent, httpsAgent, xhr }: Record<string, unknown>): void {
  if (strictSSL !== false && !httpAgent && !httpsAgent && !xhr) return;
  const message =
    "the loader has no strictSSL, httpAgent, httpsAgent or xhr; give it a fetch function as its client";
  throw new JsonLdError(message, "jsonld.OptionsError");
}

function loadError(url: string, cause: unknown): JsonLdError {
  const {
    code,
    status,
    cause: inner,
  } = cause as { code?: string; status?: number; cause?: { status?: number } };
  const message = reasonOf(cause);
  if (code === "multiple context link headers")
    return new JsonLdError(message, "jsonld.InvalidUrl", { code, url });
  const httpStatusCode = status ?? inner?.status;
  return httpStatusCode
    ? new JsonLdError(message, "jsonld.InvalidUrl", { code: FAILED, url, httpStatusCode })
    : new JsonLdError(message, "jsonld.LoadDocumentError", { code: FAILED, url, cause });
}

/** The built-in document loader. It imports its HTTP client when it is first asked for a URL. */
export function createLoader(options: LoaderOptions = {}): (url: string) => Promise<RemoteDocument> {
  checkSupported({ ...options });
  buildHeaders(options.headers);
  const scheme = options.secure ? /^https:/ : /^https?:/;
  let load: Promise<(url: string) => Promise<RemoteDocument>> | undefined;
  return new RequestQueue().wrapLoader(async (url) => {
    if (!scheme.test(url)) {
      const message = `${quote(url)} is no ${options.secure ? "https" : "http or https"} URL`;
      throw new JsonLdError(message, "jsonld.InvalidUrl", { code: FAILED, url });
    }
    load ??= import("#network").then(({ createLoad }) => createLoad(options));
    try {
      return await (await load)(url);
    } catch (cause) {
      throw loadError(url, cause);
    }
  });
}
