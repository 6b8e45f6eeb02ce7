// The HTTP client of `fetch`, which can borrow a key from the store of `serve`.
import { existsSync } from "node:fs";
import type { Engine } from "@quadrille/core";
import type { HttpClient } from "@quadrille/remote";
import { UsageError } from "../errors.js";
import type { Options } from "../options.js";

export interface ClientOptions extends Options {
  readonly timeout?: number;
  readonly maxRedirects?: number;
  readonly store?: string;
  readonly user?: string;
}

/** Runs work with a client, which signs as the user of a store if the options name one. */
export async function withClient(
  options: ClientOptions,
  engine: Engine,
  work: (client: HttpClient) => Promise<void>,
) {
  const { allowLoopback, timeout, maxBytes, maxRedirects, store: location, user } = options;
  const settings = { allowLoopback, timeout, maxBytes, maxRedirects };
  if (location === undefined && user === undefined)
    return work((await import("@quadrille/remote")).createHttpClient(settings));
  if (location === undefined || user === undefined)
    throw new UsageError("to sign, give both --store and --user");
  const { createPub } = await import("@quadrille/pub");
  const { originOfStore } = await import("@quadrille/pub/internal");
  const { openStore } = await import("./store.js");
  if (!/:\/\/|password=/i.test(location) && !existsSync(location))
    throw new UsageError(`--store: there is no file ${location}; quadrille serve makes one`);
  const store = await openStore(location);
  try {
    const origin = await originOfStore(store);
    const pub = origin === undefined ? undefined : createPub({ engine, store, origin });
    const actor = await pub?.getActor(user);
    if (!pub || !actor) throw new UsageError(`--user: the store has no user ${user}`);
    await work(pub.client(actor, settings));
  } finally {
    await store.close();
  }
}
