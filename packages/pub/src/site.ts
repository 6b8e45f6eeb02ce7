import { randomUUID } from "node:crypto";
import type { Engine, JsonObject, LdNode } from "@quadrille/core";
import { reasonOf } from "@quadrille/core/internal";
import { isSameOrigin } from "@quadrille/remote";
import { as } from "@quadrille/vocab-as";
import { sec } from "@quadrille/vocab-security";
import { type Call, contextOf } from "./application/layer.js";
import { Application } from "./application/registry.js";
import { invalidOption } from "./errors.js";
import type { PubEvent } from "./events.js";
import { HandlerTable } from "./handlers.js";
import { isActivity } from "./nodes.js";
import type { IdScheme, Limits, PubOptions } from "./options.js";
import type { InboxContext, OutboxContext } from "./pub-types.js";
import type { Store } from "./store.js";

/** A pub's options, checked and with their defaults. Each call has a copy, from `siteFor`. */
export interface Site {
  /** The same in every copy, for caches to go by. */
  readonly identity: object;
  readonly options: PubOptions;
  readonly engine: Engine;
  /** The store, with the application's data layered over it. */
  readonly store: Store;
  readonly application: Application;
  readonly call: Call;
  readonly origin: string;
  readonly handleDomain: string;
  readonly social: boolean;
  readonly federating: boolean;
  readonly limits: Limits;
  /** It gives absolute ids. */
  readonly ids: IdScheme;
  readonly inbox: HandlerTable<InboxContext>;
  readonly outbox: HandlerTable<OutboxContext>;
  /** The second in which the pub was made. */
  readonly startedAt: number;
  now(): number;
  isLocal(id: string): boolean;
  serialize(node: LdNode): JsonObject;
  isBlocked(actor: string): Promise<boolean>;
  log(event: PubEvent): void;
  logError(error: unknown): void;
}

const DEFAULT_LIMITS: Limits = {
  maxBodyBytes: 1024 * 1024,
  maxValues: 25_000,
  maxKeyWaits: 2000,
  maxPageBytes: 1024 * 1024,
  maxEmbedded: 1000,
  maxCollectionDepth: 2,
  maxCollectionItems: 1000,
  maxForwardDepth: 4,
  maxDeliveryAge: 7 * 86_400_000,
  maxProfileAge: 3_600_000,
  concurrency: 128,
  pageSize: 20,
};

/** A URL whose host has no other spelling. */
const PLAIN_HOST = /^https?:\/\/[a-z][a-z\d.-]*(?::\d+)?\//;

function limitsOf(options: PubOptions): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(limits) as (keyof Limits)[]) {
    const value = options[name] ?? limits[name];
    const least = name.startsWith("max") ? 0 : 1;
    const isDepth = name.endsWith("Depth");
    if (!(Number.isSafeInteger(value) || (isDepth && value === Infinity)) || value < least) {
      throw invalidOption(
        name,
        value,
        `give a whole number from ${least} up${isDepth ? ", or Infinity" : ""}`,
      );
    }
    limits[name] = value;
  }
  return limits;
}

function originOf(given: string): string {
  const url = URL.parse(given);
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw invalidOption(
    "origin",
    given,
    "give a scheme and a host with no path, such as https://social.example",
  );
}

function handleDomainOf(given: string | undefined, origin: string): string {
  if (given === undefined) return new URL(origin).host;
  const url = /^[^\s/@?#]+$/.test(given) ? URL.parse(`https://${given}`) : null;
  if (url) return url.host;
  throw invalidOption("handleDomain", given, "give a host with no scheme, such as example.com");
}

function idSchemeOf(given: Partial<IdScheme>, origin: string): IdScheme {
  function absolute(id: string): string {
    const url = URL.parse(id, origin);
    if (url && url.href === origin + url.pathname) return url.href;
    throw invalidOption("ids", id, `make ids on ${origin}, with no query or fragment`);
  }
  const newPath = (node: LdNode) => `/${isActivity(node) ? "activities" : "objects"}/${randomUUID()}`;
  return {
    actor: (name) => absolute(given.actor?.(name) ?? `/users/${name}`),
    object: (node, actorId) => absolute(given.object?.(node, actorId) ?? newPath(node)),
    collection: (ownerId, name) => absolute(given.collection?.(ownerId, name) ?? `${ownerId}/${name}`),
    sharedInbox: absolute(given.sharedInbox ?? "/inbox"),
  };
}

function printProblems(event: PubEvent): void {
  if (event.type === "published" && event.warning) console.warn(`${event.activity}: ${event.warning}`);
  if (event.type === "error") console.error(event.error);
}

export function createSite(options: PubOptions): Site {
  const { store, social = true, federating = true, now = Date.now } = options;
  const tell: NonNullable<PubOptions["log"]> = options.log ?? printProblems;
  if (typeof options.engine?.read !== "function") {
    throw invalidOption("engine", options.engine, "give what createEngine makes");
  }
  if (typeof store?.transaction !== "function") {
    throw invalidOption("store", store, 'give a store, such as await openSqliteStore("pub.db")');
  }
  if (![undefined, "followers", "always", "never"].includes(options.deliverBlocks)) {
    throw invalidOption("deliverBlocks", options.deliverBlocks, 'give "followers", "always" or "never"');
  }
  const origin = originOf(options.origin);
  const hostname = new URL(origin).hostname.replace(/\.$/, "");
  const engine = options.engine.term(sec.publicKey.value) ? options.engine : options.engine.extend(as, sec);
  const ids = idSchemeOf(options.ids ?? {}, origin);
  return {
    identity: {},
    options,
    engine,
    store,
    application: new Application(origin, ids, options.actors),
    call: {},
    origin,
    handleDomain: handleDomainOf(options.handleDomain, origin),
    social,
    federating,
    limits: limitsOf(options),
    ids,
    inbox: new HandlerTable(),
    outbox: new HandlerTable(),
    startedAt: Math.floor(now() / 1000) * 1000,
    now: () => Math.floor(now()),
    // Most ids are settled without being parsed.
    isLocal: (id) =>
      id.startsWith(`${origin}/`) ||
      ((id.includes(hostname) || !PLAIN_HOST.test(id)) && isSameOrigin(id, origin)),
    serialize(node) {
      return options.serialize ? options.serialize(node, contextOf(this.store)) : engine.write(node);
    },
    async isBlocked(actor) {
      return Boolean(await options.isBlocked?.(actor, contextOf(this.store)));
    },
    log(event) {
      const { data } = this.call;
      try {
        // The hook may be `console.log`, which prints every argument.
        if (data === undefined) tell(event);
        else tell(event, { data });
      } catch (error) {
        // What is committed must still be acknowledged.
        console.error(error);
      }
    },
    logError(error) {
      this.log({ type: "error", reason: reasonOf(error), error });
    },
  };
}
