import { lookup } from "node:dns/promises";
import type { Dispatcher } from "undici";
import { checkLoopbackName, guardedLookup, type HostResolver } from "./addresses.js";
import { decompress, readBody } from "./body.js";

/** Sends one request, and follows no redirect. */
export type Transport = (request: Request) => Promise<Response>;

/** A response, read whole and decompressed. */
export interface Answer {
  readonly status: number;
  readonly headers: Headers;
  readonly body: Uint8Array | null;
}

/** One request and its answer. */
export type Exchange = (request: Request, signal: AbortSignal) => Promise<Answer>;

interface NetworkSettings {
  readonly resolve: HostResolver | undefined;
  readonly allowLoopback: boolean;
  readonly maxBytes: number;
  readonly timeout: number;
}

const resolveByDns: HostResolver = async (hostname) =>
  (await lookup(hostname, { all: true })).map(({ address }) => address);

async function createAgent({ resolve = resolveByDns, allowLoopback, timeout }: NetworkSettings) {
  // Loaded on first use, since it takes longer than all the rest of the package. Under the bare name Bun gives a stub.
  const { Agent } = await import("undici/index.js");
  // The client's deadline stands in for undici's own.
  return new Agent({
    connect: { lookup: guardedLookup(resolve, allowLoopback), timeout },
    autoSelectFamily: true,
    headersTimeout: 0,
    bodyTimeout: 0,
  });
}

/** Exchanges over pooled connections to admitted addresses. */
export function overNetwork(settings: NetworkSettings): Exchange {
  let agent: Promise<Dispatcher> | undefined;
  return async (request, signal) => {
    agent ??= createAgent(settings);
    const { origin, pathname, search } = new URL(request.url);
    const response = await (await agent).request({
      origin,
      path: pathname + search,
      method: request.method,
      headers: { "accept-encoding": "gzip, br", ...Object.fromEntries(request.headers) },
      body: request.body && new Uint8Array(await request.arrayBuffer()),
      signal,
    });
    let body = await readBody(response.body, request.url, settings.maxBytes);
    const headers = new Headers();
    for (const [name, values = []] of Object.entries(response.headers)) {
      for (const value of [values].flat()) headers.append(name, value);
    }
    const encoding = headers.get("content-encoding");
    if (encoding) {
      body = await decompress(body, encoding.toLowerCase(), request.url, settings.maxBytes);
      headers.delete("content-encoding");
      headers.delete("content-length");
    }
    return { status: response.statusCode, headers, body };
  };
}

/** Exchanges through the application's own transport. */
export function overTransport(transport: Transport, maxBytes: number): Exchange {
  return async (request, signal) => {
    const { status, headers, body } = await transport(new Request(request, { signal, redirect: "manual" }));
    // The pipe cancels a stalled body at the deadline, even where the transport ignores the signal.
    const chunks = body?.pipeThrough(new TransformStream<Uint8Array, Uint8Array>(), { signal });
    return { status, headers, body: chunks ? await readBody(chunks, request.url, maxBytes) : null };
  };
}

/** The platform's `fetch`, for where a program cannot choose the address that it connects to. It resolves names itself, so only a name's spelling can be checked. */
export const platformTransport =
  (allowLoopback: boolean): Transport =>
  (request) => {
    checkLoopbackName(new URL(request.url), allowLoopback);
    return fetch(request);
  };
