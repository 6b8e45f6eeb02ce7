import { createEngine, QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { hasActivityBody } from "../http/requests.js";
import type { PubOptions } from "../options.js";
import { createPub } from "../pub.js";
import type { Pub } from "../pub-types.js";
import type { Store } from "../store.js";
import { createMemoryStore } from "./memory-store.js";
import { createPeer } from "./peer.js";
import type { PeerDocument, PeerHabits, TestPeer } from "./peer-types.js";

/** A request that a server has made. */
export interface TestExchange {
  readonly method: string;
  readonly url: string;
  readonly headers: Headers;
  readonly text: string;
  /** The text as JSON, if it is an activity. */
  readonly body: PeerDocument | undefined;
  /** Missing until there is an answer. */
  readonly status?: number;
}

/** What a pub needs to be on a test network. */
export type TestOptions = Required<Pick<PubOptions, "origin" | "transport" | "now">>;

type Mounted = Pick<Pub<never>, "handle" | "flush">;

/** Servers and scripted peers in one process. A host is a name such as `a.test`, and is reached by https. */
export interface TestNetwork {
  /** Adds a pub. By default its store is in memory, and its engine knows ActivityStreams. */
  server<Data = unknown, Client = unknown>(
    host: string,
    options?: Partial<PubOptions<Data, Client>>,
  ): Pub<Data, Client>;
  /** Adds an application that makes its own pub: `make` passes the options on to `createPub`, with this store. */
  add<App extends { readonly pub: Mounted }>(
    host: string,
    make: (options: TestOptions & { readonly store: Store }) => App | Promise<App>,
    store?: Store,
  ): Promise<App>;
  /** Adds a scripted copy of another server. */
  peer(host: string, habits?: PeerHabits): TestPeer;
  /** What answers for each host. Without an entry a host is down; `undefined` is a 404. */
  readonly hosts: Map<string, (request: Request) => Response | undefined | Promise<Response | undefined>>;
  /** Makes a request, as the test's own or a peer's. */
  fetch(input: string | URL | Request, init?: RequestInit): Promise<Response>;
  /** Makes a request as a server's, which is noted in `traffic`. */
  transport(request: Request): Promise<Response>;
  readonly traffic: readonly TestExchange[];
  /** Runs every server's due jobs and every peer's answers, and all that those cause. */
  settle(): Promise<void>;
  now(): number;
  /** Moves the clock on, so that retries fall due. */
  advance(milliseconds: number): void;
}

/**
 * Makes a small fediverse for tests. It opens no socket or file, and leaves no timer running.
 *
 * @example
 * const network = createTestNetwork();
 * const ada = await network.server("a.test").ensureActor("ada");
 * const peer = network.peer("b.test");
 * await peer.follow(ada.id);
 * await network.settle();
 * peer.following.get(ada.id); // "accepted"
 */
export function createTestNetwork({
  now: clock = Date.now,
}: {
  readonly now?: () => number;
} = {}): TestNetwork {
  const hosts: TestNetwork["hosts"] = new Map();
  const traffic: TestExchange[] = [];
  /** Each does what is due on one host, and gives whether there was anything. */
  const chores = new Map<string, () => Promise<boolean>>();
  let offset = 0;
  const now = () => clock() + offset;

  function originOf(host: string): string {
    if (URL.parse(`https://${host}`)?.host === host) return `https://${host}`;
    throw new QuadrilleError("invalid-argument", `${quote(host)} is no host; give one such as a.test`);
  }

  async function fetch(input: string | URL | Request, init?: RequestInit): Promise<Response> {
    const request = input instanceof Request && !init ? input : new Request(input, init);
    const { host } = new URL(request.url);
    const handle = hosts.get(host);
    if (!handle) throw new Error(`the test network has no host ${host}`);
    return (await handle(request)) ?? new Response(null, { status: 404 });
  }

  async function transport(request: Request): Promise<Response> {
    const { method, url, headers } = request;
    const text = await request.clone().text();
    const body = text && hasActivityBody(request) ? JSON.parse(text) : undefined;
    const exchange = { method, url, headers, text, body };
    traffic.push(exchange);
    const response = await fetch(request);
    Object.assign(exchange, { status: response.status });
    return response;
  }

  function mount(host: string, pub: Mounted, store: Store): void {
    hosts.set(host, (request) => pub.handle(request));
    chores.set(host, async () => (await store.countJobs(now())) > 0 && pub.flush().then(() => true));
  }

  return {
    hosts,
    traffic,
    fetch,
    transport,
    now,
    advance(milliseconds) {
      offset += milliseconds;
    },
    server<Data, Client>(host: string, options: Partial<PubOptions<Data, Client>> = {}) {
      const { engine = createEngine({ vocabularies: [as] }), store = createMemoryStore() as Store<Client> } =
        options;
      const pub = createPub({ origin: originOf(host), transport, now, ...options, engine, store });
      mount(host, pub, store);
      return pub;
    },
    async add(host, make, store = createMemoryStore()) {
      const app = await make({ origin: originOf(host), transport, now, store });
      mount(host, app.pub, store);
      return app;
    },
    peer(host, habits = {}) {
      const { peer, handle, answers } = createPeer(originOf(host), habits, { now, fetch });
      hosts.set(host, handle);
      chores.set(host, async () => {
        const due = answers.splice(0);
        for (const answer of due) await answer();
        return due.length > 0;
      });
      return peer;
    },
    async settle() {
      for (let isBusy = true; isBusy; ) {
        isBusy = false;
        for (const chore of chores.values()) if (await chore()) isBusy = true;
      }
    },
  };
}
