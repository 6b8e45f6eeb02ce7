import { QuadrilleError } from "@quadrille/core";
import { isWorkerd, quote } from "@quadrille/core/internal";
import { checkLimits, recode } from "../errors.js";
import { requestUrl } from "../url.js";
import { checkLiteralHost, type HostResolver } from "./addresses.js";
import { LONGEST_DELAY, withDeadline } from "./deadline.js";
import { type Answer, overNetwork, overTransport, platformTransport, type Transport } from "./exchange.js";
import { checkRedirect, ORIGIN_BOUND, redirectTarget } from "./redirects.js";

/** Gives the request to send in place of an unsigned one. It runs anew for each redirect. */
export type RequestSigner = (request: Request) => Request | Promise<Request>;

/** `fetch`'s options, and a signer. */
export interface HttpRequestInit extends RequestInit {
  /** Replaces the client's signer for this request; `null` sends it unsigned. */
  readonly sign?: RequestSigner | null;
}

/** A function like `fetch`. Any status is a response; its `url` is the last one requested. */
export type HttpClient = (input: string | URL | Request, init?: HttpRequestInit) => Promise<Response>;

export interface HttpClientOptions {
  /** Whether this machine's own addresses may be reached. Other private addresses never may. */
  readonly allowLoopback?: boolean;
  /** Milliseconds for the whole answer, redirects and body included. The default is 10,000. */
  readonly timeout?: number;
  /** The largest body, after decompression. The default is 4 MiB. */
  readonly maxBytes?: number;
  /** The default is 10. */
  readonly maxRedirects?: number;
  readonly userAgent?: string;
  readonly sign?: RequestSigner;
  /** Replaces the system's DNS. Its addresses are checked like any others. */
  readonly resolve?: HostResolver;
  /** Replaces the network. It resolves host names itself, so it must check their addresses itself. */
  readonly transport?: Transport;
}

/**
 * Makes a `fetch` for URLs that strangers chose: it reaches public addresses only, within a deadline and a
 * size cap. The body has been read by the time that the response is given.
 *
 * @example
 * const client = createHttpClient({ userAgent: "MyBot/1.0 (+https://bot.example)" });
 * const response = await client("https://social.example/inbox", { method: "POST", body, sign });
 */
export function createHttpClient(options: HttpClientOptions = {}): HttpClient {
  const { allowLoopback = false, userAgent = "Quadrille", resolve } = options;
  const { transport = isWorkerd() ? platformTransport(allowLoopback) : undefined } = options;
  const { maxBytes = 4 * 1024 * 1024, maxRedirects = 10, timeout: wanted = 10_000 } = options;
  checkLimits({ maxBytes, maxRedirects, timeout: wanted });
  const timeout = Math.min(wanted, LONGEST_DELAY);
  const exchange = transport
    ? overTransport(transport, maxBytes)
    : overNetwork({ resolve, allowLoopback, maxBytes, timeout });

  async function send(request: Request, signal: AbortSignal): Promise<Answer> {
    signal.throwIfAborted();
    checkLiteralHost(requestUrl(request.url), allowLoopback);
    try {
      return await exchange(request, signal);
    } catch (error) {
      if (error instanceof QuadrilleError) throw error;
      throw recode("network-error", `cannot fetch ${quote(request.url)}`, error);
    }
  }

  async function follow(first: Request, sign: HttpRequestInit["sign"], signal: AbortSignal) {
    const { method, headers } = first;
    if (!headers.has("user-agent")) headers.set("user-agent", userAgent);
    const body = first.body && (await first.arrayBuffer());
    const trail: string[] = [];
    let url = requestUrl(first.url);
    for (;;) {
      trail.push(url.href);
      const request = new Request(url, { method, headers, body });
      const answer = await send(sign ? await sign(request) : request, signal);
      const target = first.redirect === "manual" ? undefined : redirectTarget(method, url, answer);
      if (!target) return toResponse(answer, url.href, trail.length > 1);
      checkRedirect(trail, target, first.redirect === "error" ? 0 : maxRedirects);
      if (target.origin !== url.origin) for (const name of ORIGIN_BOUND) headers.delete(name);
      url = target;
    }
  }

  return async (input, init = {}) => {
    const given = input instanceof Request ? input : undefined;
    const { sign = options.sign, signal = given?.signal } = init;
    const { href } = requestUrl(given?.url ?? String(input));
    const request = toRequest(given ?? href, init);
    return withDeadline(href, timeout, signal, (deadline) => follow(request, sign, deadline));
  };
}

function toRequest(input: string | Request, init: RequestInit): Request {
  try {
    return new Request(input, { ...init, signal: null });
  } catch (error) {
    throw recode("invalid-request", "cannot make that request", error);
  }
}

const BODILESS = [204, 205, 304];

function toResponse({ status, headers, body }: Answer, url: string, redirected: boolean): Response {
  if (status < 200 || status > 599) {
    throw new QuadrilleError("invalid-response", `${quote(url)} answered with ${status}, which is no status`);
  }
  // The constructor has no way to set a response's URL.
  const locate = (response: Response): Response =>
    Object.defineProperties(response, {
      url: { value: url },
      redirected: { value: redirected },
      clone: { value: () => locate(Response.prototype.clone.call(response)) },
    });
  return locate(new Response(BODILESS.includes(status) ? null : body, { status, headers }));
}

let shared: HttpClient | undefined;

/** The client for callers that give none. */
export const defaultClient: HttpClient = (input, init) => {
  shared ??= createHttpClient();
  return shared(input, init);
};
