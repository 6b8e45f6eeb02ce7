// The SPARQL 1.1 Protocol, on `fetch`.
import { QuadrilleError } from "@quadrille/core";
import { invalidArgument, quote, readCapped, reasonOf } from "@quadrille/core/internal";
import { limitError } from "@quadrille/rdf/internal";
import type { SparqlResults } from "../sparql/results.js";
import type { Bounds } from "../sparql/types.js";
import { Credentials } from "./credentials.js";

export interface EndpointLimits {
  /** Milliseconds for one request and its answer. The default is 60,000. */
  readonly timeout: number;
  /** The size of an answer. The default is 256 MiB. */
  readonly maxResponseBytes: number;
}

export interface EndpointOptions extends Partial<EndpointLimits> {
  /** Where updates go, if not where queries do. */
  readonly updateUrl?: string | URL;
  /** Sent by HTTP Basic, or by Digest where the server asks for that. The URL may hold them instead. */
  readonly username?: string;
  readonly password?: string;
  /** Further headers, such as `authorization` with a bearer token. */
  readonly headers?: Readonly<Record<string, string>>;
  readonly fetch?: typeof fetch;
}

export const ENDPOINT_LIMITS: EndpointLimits = { timeout: 60_000, maxResponseBytes: 256 * 1024 * 1024 };

function httpUrl(url: string | URL): URL {
  const parsed = URL.canParse(String(url)) ? new URL(url) : undefined;
  if (parsed?.protocol === "http:" || parsed?.protocol === "https:") return parsed;
  // The text may hold a password, so the message does not.
  throw invalidArgument("the address of a SPARQL server must be an http or https URL");
}

/** Percent-decodes, and leaves a stray `%` as it is. */
const decode = (text: string): string =>
  new URLSearchParams(`_=${text.replace(/[+&]/g, encodeURIComponent)}`).get("_") ?? "";

const isResults = ({ boolean, results }: SparqlResults): boolean =>
  typeof boolean === "boolean" ||
  (Array.isArray(results?.bindings) &&
    results.bindings.every(
      (row) =>
        row && Object.values(row).every((cell) => typeof (cell as { value?: unknown })?.value === "string"),
    ));

export class Endpoint {
  readonly #queryUrl: URL;
  readonly #updateUrl: URL;
  readonly #credentials = new Map<string, Credentials>();

  constructor(
    url: string | URL,
    private readonly options: EndpointOptions,
    private readonly limits: EndpointLimits,
  ) {
    this.#queryUrl = httpUrl(url);
    this.#updateUrl = httpUrl(options.updateUrl ?? url);

    const holder = this.#queryUrl.username ? this.#queryUrl : this.#updateUrl;
    const { username = decode(holder.username), password = decode(holder.password) } = options;
    for (const address of [this.#queryUrl, this.#updateUrl]) {
      Object.assign(address, { username: "", password: "" });
      if (username) this.#credentials.set(address.href, new Credentials(username, password));
    }
  }

  async query(query: string, bounds: Bounds = {}): Promise<SparqlResults> {
    const { headers, text } = await this.#post(this.#queryUrl, { query }, bounds);
    // Virtuoso cuts a result short, and says so only here.
    const rowLimit = headers.get("x-sparql-maxrows");
    if (rowLimit || headers.get("x-sql-state") === "S1TAT") {
      const message = rowLimit
        ? `the server cut the result at ${quote(rowLimit)} rows; add a LIMIT, or raise its ResultSetMaxRows`
        : "the server ran out of time, and gave a part of the result";
      throw new QuadrilleError("result-truncated", message);
    }
    try {
      const results = JSON.parse(text);
      if (isResults(results)) return results;
    } catch {
      // It is reported below.
    }
    const message = `${this.#queryUrl} gave no SPARQL results in JSON, but ${quote(text)}; is it the query endpoint?`;
    throw new QuadrilleError("endpoint-failed", message);
  }

  async update(update: string): Promise<void> {
    await this.#post(this.#updateUrl, { update });
  }

  async #post(
    url: URL,
    form: Record<string, string>,
    bounds: Bounds = {},
  ): Promise<{ headers: Headers; text: string }> {
    const { timeout = this.limits.timeout, signal: given } = bounds;
    const timer = timeout < 2 ** 31 ? AbortSignal.timeout(Math.ceil(timeout)) : undefined;
    const signal = timer && given ? AbortSignal.any([timer, given]) : (timer ?? given);
    try {
      const credentials = this.#credentials.get(url.href);
      const authorization = credentials?.header(url);
      let response = await this.#send(url, form, authorization, signal);
      if (credentials?.learnFrom(response, authorization !== undefined)) {
        await response.body?.cancel();
        response = await this.#send(url, form, credentials.header(url), signal);
      }
      const text = await this.#read(response);
      if (response.ok) return { headers: response.headers, text };
      throw refusal(url, response, text);
    } catch (cause) {
      if (cause instanceof QuadrilleError) throw cause;
      given?.throwIfAborted();
      if (timer?.aborted) throw limitError("timeout", `${url} did not answer within ${timeout} ms`, cause);
      const reason = reasonOf((cause as Error).cause ?? cause);
      throw new QuadrilleError("endpoint-unreachable", `${url} cannot be reached: ${reason}`, { cause });
    }
  }

  #send(
    url: URL,
    form: Record<string, string>,
    authorization: string | undefined,
    signal: AbortSignal | undefined,
  ): Promise<Response> {
    const { fetch: send = fetch } = this.options;
    const headers = new Headers(this.options.headers);
    headers.set("accept", "application/sparql-results+json");
    headers.set("content-type", "application/x-www-form-urlencoded");
    if (authorization) headers.set("authorization", authorization);
    // A redirect would take the credentials elsewhere, or turn the POST into a GET.
    return send(url, {
      method: "POST",
      headers,
      body: `${new URLSearchParams(form)}`,
      redirect: "manual",
      signal,
    });
  }

  async #read({ body }: Response): Promise<string> {
    const { maxResponseBytes } = this.limits;
    const reader = body?.getReader();
    const chunks = await readCapped(reader, maxResponseBytes);
    if (!chunks) {
      await reader?.cancel();
      throw limitError("maxResponseBytes", `the server's answer has more than ${maxResponseBytes} bytes`);
    }
    const decoder = new TextDecoder();
    return chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join("") + decoder.decode();
  }
}

function refusal(url: URL, { status, headers }: Response, text: string): QuadrilleError {
  if (status === 401 || status === 403) {
    return new QuadrilleError(
      "endpoint-unauthorized",
      `${url} answered ${status}; check the credentials and their rights`,
    );
  }
  const location = headers.get("location");
  const reason = location
    ? `it points to ${quote(location)}`
    : text
        .slice(0, 300)
        .replace(/[\p{Cc}\s]+/gu, " ")
        .trim();
  return new QuadrilleError("endpoint-failed", `${url} answered ${status}: ${reason}`);
}
