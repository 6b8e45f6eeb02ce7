// A small fediverse in one process: pubs on SQLite files and a scripted peer, joined by a transport.
import { generateKeyPairSync, randomUUID } from "node:crypto";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createEngine } from "@quadrille/core";
import { createPub } from "@quadrille/pub";
import { openSqliteStore } from "@quadrille/pub/sqlite";
import { createTestNetwork } from "@quadrille/pub/testing";
import { exportPublicKey, signRequest } from "@quadrille/signatures";
import { as } from "@quadrille/vocab-as";
import { afterAll, expect, onTestFinished } from "vitest";

export const AS = "https://www.w3.org/ns/activitystreams";
export const PUBLIC = `${AS}#Public`;
export const TYPE = "application/activity+json";
export const engine = createEngine({ vocabularies: [as] });

export const ADA = "https://a.test/users/ada";
export const ANN = "https://a.test/users/ann";
export const BOB = "https://b.test/users/bob";
export const BEA = "https://b.test/users/bea";
export const CY = "https://c.test/users/cy";
const USERS = { a: ["ada", "ann"], b: ["bob", "bea"], c: ["cy"] };

const folder = mkdtempSync(join(tmpdir(), "quadrille-fediverse-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Making RSA keys is slow, so each server's database is made once and copied. */
const templates = new Map();
async function makeTemplate(name) {
  const path = join(folder, `${name}.db`);
  const store = await openSqliteStore(path);
  const transport = async () => new Response(null, { status: 404 });
  const pub = createPub({ engine, store, origin: `https://${name}.test`, transport });
  const instanceActor = pub.lookup("https://nobody.test/").catch(() => {});
  await Promise.all([instanceActor, ...(USERS[name] ?? []).map((user) => pub.ensureActor(user))]);
  await store.close();
  return path;
}

const keyPairs = [];
export const keyPair = (index) => (keyPairs[index] ??= generateKeyPairSync("rsa", { modulusLength: 2048 }));

export const activityJson = (json, status = 200) =>
  Response.json({ "@context": AS, ...json }, { status, headers: { "content-type": TYPE } });

export function createFediverse() {
  const servers = [];
  const clock = { offset: 0, now: () => Date.now() + clock.offset };
  const network = createTestNetwork({ now: clock.now });
  const { hosts, traffic, transport } = network;

  /** A pub at `https://<name>.test`, whose clients give an actor's id as their token. A `store` of your own has no users. */
  async function server(name, options = {}, path = undefined) {
    const file = path ?? join(folder, `${randomUUID()}.db`);
    if (!path && !options.store) {
      if (!templates.has(name)) templates.set(name, makeTemplate(name));
      copyFileSync(await templates.get(name), file);
    }
    const store = options.store ?? (await openSqliteStore(file));
    const events = [];
    const pub = createPub({
      engine,
      store,
      origin: `https://${name}.test`,
      transport,
      now: clock.now,
      log: (event) => events.push(event),
      authenticateClient: (request) => request.headers.get("authorization")?.replace("Bearer ", ""),
      ...options,
    });
    hosts.set(`${name}.test`, pub.handle);
    const close = () => pub.stop().then(store.close);
    onTestFinished(async () => {
      await close();
      if (!options.log) expect(events.filter(({ type }) => type === "error")).toEqual([]);
    });
    const made = { ...pub, store, events, file, close };
    servers.push(made);
    return made;
  }

  /** Another implementation's server: it serves `documents`, and its inboxes answer with `onPost`. */
  function peer(name = "peer") {
    const origin = `https://${name}.test`;
    const self = {
      origin,
      documents: new Map(),
      onPost: () => new Response(null, { status: 202 }),
      actor(user, { keyIndex = 0, ...fields } = {}) {
        const id = `${origin}/${user}`;
        const key = { id: `${id}#key`, ...keyPair(keyIndex) };
        const document = {
          "@context": [AS, "https://w3id.org/security/v1"],
          id,
          type: "Person",
          inbox: `${id}/inbox`,
          followers: `${id}/followers`,
          publicKey: { id: key.id, owner: id, publicKeyPem: exportPublicKey(key.publicKey) },
          ...fields,
        };
        self.documents.set(id, document);
        const activity = (json) => ({ "@context": AS, id: `${origin}/${randomUUID()}`, actor: id, ...json });
        const sign = (url, body, options) =>
          signRequest(post(url, body), key, { now: clock.now, ...options });
        return {
          id,
          key,
          document,
          activity,
          sign,
          /** Delivers an activity, whose id and actor are filled in, and gives it with the status. */
          async send(inbox, json) {
            const body = activity(json);
            return { id: body.id, body, status: (await fetch(await sign(inbox, body))).status };
          },
          get: async (url) =>
            fetch(
              await signRequest(new Request(url, { headers: { accept: TYPE } }), key, { now: clock.now }),
            ),
        };
      },
    };
    hosts.set(`${name}.test`, (request) => {
      if (request.method === "POST") return self.onPost(request);
      const found = self.documents.get(request.url);
      return typeof found === "number" ? new Response(null, { status: found }) : found && activityJson(found);
    });
    return self;
  }

  const fetch = (request) => hosts.get(new URL(request.url).host)(request);
  const bearer = (actor) => (actor ? { authorization: `Bearer ${actor}` } : {});
  const get = (url, actor) => fetch(new Request(url, { headers: { accept: TYPE, ...bearer(actor) } }));
  const json = async (url, actor) => (await get(url, actor)).json();
  const submit = (actor, body, outbox = `${actor}/outbox`) =>
    fetch(post(outbox, typeof body === "string" ? body : { "@context": AS, ...body }, bearer(actor)));

  return {
    network,
    clock,
    traffic,
    hosts,
    server,
    peer,
    fetch,
    get,
    json,
    submit,
    /** Posts to an actor's outbox as its client, and gives the activity. */
    async publish(actor, body) {
      const response = await submit(actor, body);
      expect(response.status, await response.clone().text()).toBe(201);
      return response.json();
    },
    /** Every item on a collection's pages. */
    async items(url, actor) {
      const items = [];
      for (let next = (await json(url, actor)).first; next; ) {
        const page = await json(next, actor);
        items.push(...(page.orderedItems ?? page.items));
        next = page.next;
      }
      return items;
    },
    /** The deliveries so far to URLs that begin so. */
    posts: (prefix = "") => traffic.filter(({ method, url }) => method === "POST" && url.startsWith(prefix)),
    /** Runs every server's due jobs, and those that they cause. */
    async settle() {
      for (let isBusy = true; isBusy; ) {
        isBusy = false;
        for (const { store, flush } of servers) {
          if ((await store.countJobs(clock.now()).catch(() => 0)) === 0) continue;
          isBusy = true;
          await flush();
        }
      }
    },
  };
}

export const post = (url, body, headers = {}) =>
  new Request(url, {
    method: "POST",
    headers: { "content-type": TYPE, ...headers },
    body: typeof body === "string" ? body : JSON.stringify(body),
  });
