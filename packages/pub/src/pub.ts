import { type LdNode, QuadrilleError } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import type { Call } from "./application/layer.js";
import { siteFor } from "./application/layered-store.js";
import type { CollectionSource, RouteHandler } from "./application/types.js";
import { createWorker } from "./delivery/worker.js";
import { signerOf } from "./http/identity.js";
import { readBytes } from "./http/requests.js";
import { handle } from "./http/route.js";
import { fetchAndCache, lookupCached } from "./lookup.js";
import { renameActor, rotateKeys } from "./moving/changes.js";
import { importActor } from "./moving/import.js";
import { createNetwork } from "./network.js";
import { isUsableId, readAny } from "./nodes.js";
import type { PubOptions } from "./options.js";
import { ensureCollection } from "./outbox/collections.js";
import { fetchSuccessor } from "./outbox/moves.js";
import { publish } from "./outbox/publish.js";
import { send } from "./outbox/send.js";
import { readPage } from "./page.js";
import type { IdentifiedNode, PageOptions, Pub } from "./pub-types.js";
import { verifyQuote } from "./quotes/verify.js";
import { prune } from "./retention/prune.js";
import { checkOutsideTransaction, readerOf, runningCall, transact, transactOn } from "./scope.js";
import { createSite, type Site } from "./site.js";
import { accountOf, checkName, ensureActor, findActor } from "./state/accounts.js";
import { withCurrentKeys } from "./state/keys.js";
import { find, isKind, itemsOf, present } from "./state/objects.js";
import type { StoredObject, Transaction } from "./store.js";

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
export function createPub<Data = unknown, Client = unknown>(
  options: PubOptions<Data, Client>,
): Pub<Data, Client> {
  const site = siteFor(createSite(options as PubOptions), {});
  const network = createNetwork(site);
  const worker = createWorker(site, network);
  const { engine, store } = site;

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

  function profileOf(profile: unknown): LdNode {
    const node = profile === undefined ? engine.create(as.Person) : readAny(engine, profile);
    if (node.types.length > 0) return node;
    throw new QuadrilleError("invalid-argument", "the profile has no type; give it one, such as Service");
  }

  /** Keys may have to be made, which a transaction cannot wait for. */
  async function shown(stored: StoredObject | undefined) {
    if (!stored) return undefined;
    const node = await present(site, readerOf(store), stored);
    const needsKeys = isKind(stored, "actor") && !runningCall(store);
    return (needsKeys ? await withCurrentKeys(site, node) : node) as IdentifiedNode;
  }

  /** Writes as an actor, in the application's transaction, in that of the running handler, or in a new one. */
  async function writeAs<Result>(
    reader: string,
    { client, data }: Call & { readonly client?: unknown },
    work: (own: Site, tx: Transaction) => Promise<Result>,
  ): Promise<Result> {
    const own = siteFor(site, runningCall(store) ?? { data, reader });
    if (client === undefined) return transact(own.store, (tx) => work(own, tx));
    return transactOn(own.store, client, (tx) => work(own, tx));
  }

  /** Writes a document. Where no transaction is under way, what its checks need from other servers is fetched first. */
  async function writeDocument(
    actor: string,
    document: unknown,
    given: Parameters<typeof writeAs>[1],
    work: (own: Site, tx: Transaction, node: LdNode) => Promise<IdentifiedNode>,
  ): Promise<IdentifiedNode> {
    const node = given.client === undefined && !runningCall(store) ? readAny(engine, document) : undefined;
    const fetching = node && fetchSuccessor(site, network, node, actor);
    if (fetching) await fetching;
    return writeAs(actor, given, async (own, tx) => work(own, tx, node ?? readAny(engine, document)));
  }

  const idIn = (given: string | LdNode | undefined) => (typeof given === "string" ? given : given?.id);

  const pub: Pub = {
    handle: (request, given) => handle(siteFor(site, { request, data: given?.data }), network, request),
    inbox: site.inbox.registry,
    outbox: site.outbox.registry,
    route: (path, handler) => site.application.addRoute(path, handler as RouteHandler),
    collection: (path, source) => site.application.addCollection(path, source as CollectionSource),
    verify: outsideTransaction("verify", async (request, given) => {
      const body = await readBytes(site, request.clone());
      const keys = request.body ? network.keys.forPost(body.length) : network.keys.forGet;
      return signerOf(siteFor(site, { request, data: given?.data }), keys, request, body);
    }),

    ensureActor: outsideTransaction("ensureActor", async (name, profile) => {
      checkName(name);
      return (await ensureActor(site, name, profileOf(profile))) as IdentifiedNode;
    }),
    getActor: async (name) => shown(await findActor(site, readerOf(store), name)),
    importActor: outsideTransaction("importActor", (profile, given = {}) =>
      importActor(site, profileOf(profile), given),
    ),
    renameActor: (actor, handle) =>
      writeAs(String(actor), {}, (own, tx) => renameActor(own, tx, String(actor), handle)),
    rotateKeys: outsideTransaction("rotateKeys", (actor) => rotateKeys(site, String(actor))),
    publish: (actor, document, { replace = false, ...given } = {}) =>
      writeDocument(String(actor), document, given, (own, tx, node) =>
        publish(own, tx, String(actor), node, { isTrusted: true, isWhole: replace }),
      ),
    send: (actor, document, given = {}) =>
      writeDocument(String(actor), document, given, (own, tx, node) =>
        send(own, tx, String(actor), node, given.client !== undefined),
      ),
    get: async (object) => shown(await find(readerOf(store), idIn(object))),
    async *items(collection) {
      const id = idIn(collection);
      if (isUsableId(id)) yield* itemsOf(readerOf(store), id);
    },
    page: ((collection: string | LdNode | undefined, given: PageOptions = {}) =>
      readPage(site, readerOf(store), idIn(collection), given)) as Pub["page"],
    ensureCollection: (subject, key) =>
      transact(store, (tx) => ensureCollection(site, tx, String(subject), key)),
    prune: outsideTransaction("prune", (given) => prune(site, given)),
    lookup: outsideTransaction("lookup", async (target, { actor, refresh } = {}) => {
      if (actor !== undefined)
        return (await network.fetchNode(target, await signerFor(actor))) as IdentifiedNode;
      return (await (refresh ? fetchAndCache : lookupCached)(
        site,
        network,
        String(target),
      )) as IdentifiedNode;
    }),
    verifyQuote: outsideTransaction("verifyQuote", async (post, { actor } = {}) =>
      verifyQuote(site, network, readAny(engine, post), await signerFor(actor)),
    ),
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
  return pub as Pub<Data, Client>;
}
