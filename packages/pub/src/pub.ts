import { type LdNode, QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { createWorker } from "./delivery/worker.js";
import { gone } from "./errors.js";
import { handle } from "./http/route.js";
import { createNetwork } from "./network.js";
import { isUsableId, readAny } from "./nodes.js";
import type { PubOptions } from "./options.js";
import { publish } from "./outbox/publish.js";
import type { IdentifiedNode, Pub } from "./pub-types.js";
import { checkOutsideTransaction, readerOf, transact } from "./scope.js";
import { createSite } from "./site.js";
import { accountOf, ensureActor, findActor, INSTANCE_NAME } from "./state/accounts.js";
import { find, isKind, itemsOf, present } from "./state/objects.js";

/**
 * Makes an ActivityPub server for clients and for other servers.
 *
 * @example
 * const pub = createPub({ engine, store: await openSqliteStore("bot.db"), origin: "https://bot.example" });
 * const bot = await pub.ensureActor("bot");
 * await pub.start();
 * await pub.publish(bot, engine.create(as.Note, { content: "Hello", to: [as.Public] }));
 * // For each request: (await pub.handle(request)) ?? new Response("Not found", { status: 404 })
 */
export function createPub(options: PubOptions): Pub {
  const site = createSite(options);
  const network = createNetwork(site);
  const worker = createWorker(site, network);
  const { engine, store } = site;
  const read = (json: string) => engine.read(json) as IdentifiedNode;

  /** A method that would wait for the transaction that it is called from. */
  function outsideTransaction<Given extends unknown[], Result>(
    name: string,
    method: (...given: Given) => Promise<Result>,
  ) {
    return async (...given: Given) => {
      checkOutsideTransaction(store, name);
      return method(...given);
    };
  }

  const signerFor = async (actor: string | LdNode | undefined) =>
    actor === undefined ? undefined : accountOf(site, store, String(actor));

  function profileOf(name: string, profile: unknown): LdNode {
    if (String(name).toLowerCase() === INSTANCE_NAME) {
      throw new QuadrilleError("invalid-name", `${quote(name)} is the instance actor's name; choose another`);
    }
    const node = profile === undefined ? engine.create(as.Person) : readAny(engine, profile);
    if (node.types.length > 0) return node;
    throw new QuadrilleError("invalid-argument", "the profile has no type; give it one, such as Service");
  }

  return {
    handle: (request) => handle(site, network, request),
    inbox: site.inbox.registry,
    outbox: site.outbox.registry,

    ensureActor: outsideTransaction("ensureActor", async (name, profile) => {
      const stored = await ensureActor(site, name, profileOf(name, profile));
      if (isKind(stored, "tombstone")) throw gone(stored.id);
      return read(stored.json);
    }),
    async getActor(name) {
      const stored = await findActor(readerOf(store), name);
      return stored && read(stored.json);
    },
    publish: (actor, document, { replace = false } = {}) =>
      transact(store, async (tx) =>
        publish(site, tx, String(actor), readAny(engine, document), { isTrusted: true, isWhole: replace }),
      ),
    async get(object) {
      const stored = await find(readerOf(store), typeof object === "string" ? object : object?.id);
      return stored && present(site, readerOf(store), stored);
    },
    async *items(collection) {
      const id = typeof collection === "string" ? collection : collection?.id;
      if (isUsableId(id)) yield* itemsOf(readerOf(store), id);
    },
    lookup: outsideTransaction("lookup", async (target, { actor } = {}) => {
      return (await network.fetchNode(target, await signerFor(actor))) as IdentifiedNode;
    }),
    client(actor, settings) {
      const send = settings && network.clientWith(settings);
      return outsideTransaction("client", async (input, init) =>
        network.clientOf(await signerFor(actor), send)(input, init),
      );
    },

    start: worker.start,
    stop: outsideTransaction("stop", worker.stop),
    flush: outsideTransaction("flush", worker.flush),
  };
}
