// `#network` in Node.
import { createContextLoader, createHttpClient } from "@quadrille/remote";
import type { LoaderOptions, RemoteDocument } from "../types.js";

export function createLoad(options: LoaderOptions): (url: string) => Promise<RemoteDocument> {
  const { allowLoopback, maxRedirects, headers } = options;
  // To jsonld.js, -1 is no limit.
  const send =
    options.client ??
    createHttpClient({ allowLoopback, maxRedirects: maxRedirects === -1 ? undefined : maxRedirects });
  const load = createContextLoader({
    client: (url, init) =>
      send(String(url), { headers: { ...headers, ...(init?.headers as Record<string, string>) } }),
    // A program that tries again expects a new request.
    failureTtl: 0,
  });
  // The cache shares its document, and a program may change the one that it gets.
  return async (url) => structuredClone(await load(url));
}
