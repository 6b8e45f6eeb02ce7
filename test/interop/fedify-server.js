// Importing Fedify replaces JSON.stringify and Array.prototype.push, so our side runs in a process of its own.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { createFederation, generateCryptoKeyPair, MemoryKvStore } from "@fedify/fedify";
import * as vocab from "@fedify/vocab";
import { getRequestListener } from "@hono/node-server";
import { onTestFinished, vi } from "vitest";

const { Accept, Create, Delete, Endpoints, Follow, Like, Mention, Note, Person, Undo } = vocab;
const SPECS = { cavage: "draft-cavage-http-signatures-12", rfc9421: "rfc9421" };
const ALICE = { identifier: "alice" };

const schemeOf = ({ headers }) =>
  headers.has("signature-input") ? "rfc9421" : headers.has("signature") ? "cavage" : undefined;

/** Keeps Fedify on loopback, and records the scheme and status of each of its deliveries. */
function watchFetch(sent) {
  const { fetch } = globalThis;
  vi.stubGlobal("fetch", async (input, init) => {
    const request = new Request(input, init);
    if (new URL(request.url).hostname !== "127.0.0.1") throw new Error(`Fedify asked for ${request.url}`);
    const response = await fetch(request);
    if (request.url.endsWith("/inbox") && request.method === "POST")
      sent.push(`${schemeOf(request)} ${response.status}`);
    return response;
  });
  onTestFinished(() => vi.unstubAllGlobals());
}

async function addActor(federation, state) {
  const pairs = await Promise.all(
    ["RSASSA-PKCS1-v1_5", "Ed25519"].map((kind) => generateCryptoKeyPair(kind)),
  );
  federation
    .setActorDispatcher("/users/{identifier}", async (context, identifier) => {
      if (identifier !== ALICE.identifier) return null;
      const keys = await context.getActorKeyPairs(identifier);
      return new Person({
        id: context.getActorUri(identifier),
        preferredUsername: identifier,
        inbox: context.getInboxUri(identifier),
        followers: context.getFollowersUri(identifier),
        endpoints: new Endpoints({ sharedInbox: context.getInboxUri() }),
        publicKey: keys[0].cryptographicKey,
        assertionMethods: keys.map(({ multikey }) => multikey),
      });
    })
    .setKeyPairsDispatcher(() => pairs);
  state.keyPairs = pairs;
  federation.setFollowersDispatcher("/users/{identifier}/followers", () => ({
    items: [...state.followers.values()],
  }));
  federation.setObjectDispatcher(Note, "/notes/{id}", ({ url }) => state.notes.get(url.href) ?? null);
}

function addInbox(federation, state, newId) {
  federation
    .setInboxListeners("/users/{identifier}/inbox", "/inbox")
    .on(Follow, async (context, follow) => {
      const follower = await follow.getActor(context);
      state.followers.set(follower.id.href, follower);
      const accept = new Accept({ id: newId(), actor: follow.objectId, object: follow });
      await context.sendActivity(ALICE, follower, accept);
    })
    .on(Accept, async (context, accept) => {
      const follow = state.follows.get(accept.actorId.href);
      if (follow.id.href === accept.objectId.href)
        state.following.add((await accept.getActor(context)).id.href);
    })
    .on(Undo, async (context, undo) => {
      if ((await undo.getObject(context)) instanceof Follow) state.followers.delete(undo.actorId.href);
    })
    .on(Create, async (context, create) => {
      const note = await create.getObject(context);
      state.notes.set(note.id.href, note);
    })
    .on(vocab.Update, async (context, update) => {
      const note = await update.getObject(context);
      state.notes.set(note.id.href, note);
    })
    .on(Like, (_, like) => state.likes.push(like))
    .on(Delete, (_, { objectId }) => state.notes.delete(objectId.href))
    .onError((_, error) => state.errors.push(error));
}

/**
 * Starts a Fedify server for Alice until the test ends. It signs with one scheme, and refuses the other. After
 * `handOver`, another server answers at its origin.
 */
export async function startFedify(scheme) {
  const state = {
    followers: new Map(),
    follows: new Map(),
    following: new Set(),
    notes: new Map(),
    likes: [],
    errors: [],
  };
  const posts = { sent: [], received: [] };
  watchFetch(posts.sent);
  const kv = new MemoryKvStore();
  const federation = createFederation({ kv, allowPrivateAddress: true, firstKnock: SPECS[scheme] });

  let successor;
  async function answer(request) {
    if (successor) return successor(request);
    const used = schemeOf(request);
    if (used && used !== scheme) return new Response(null, { status: 401 });
    const response = await federation.fetch(request, { contextData: undefined });
    if (request.method === "POST") posts.received.push(`${used} ${response.status}`);
    return response;
  }
  const server = createServer(getRequestListener(answer, { overrideGlobalObjects: false }));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });

  const origin = new URL(`http://127.0.0.1:${server.address().port}`);
  const newId = (folder = "activities") => new URL(`/${folder}/${randomUUID()}`, origin);
  await addActor(federation, state);
  addInbox(federation, state, newId);
  const context = federation.createContext(origin, undefined);
  const handOver = (handle) => {
    successor = handle;
  };
  return {
    ...userOf(context, state, newId),
    posts,
    errors: state.errors,
    keyPairs: state.keyPairs,
    handOver,
  };
}

function userOf(context, state, newId) {
  const actor = context.getActorUri(ALICE.identifier);
  const audience = { to: vocab.PUBLIC_COLLECTION, cc: context.getFollowersUri(ALICE.identifier) };

  /** Sends to an actor's own inbox, or else to the followers' shared inboxes. */
  async function send(Type, values, recipient) {
    const activity = new Type({ id: newId(), actor, ...values });
    const recipients = recipient ? await context.lookupObject(recipient) : "followers";
    await context.sendActivity(ALICE, recipients, activity, { preferSharedInbox: !recipient });
  }

  return {
    actor: actor.href,
    log: () => state.errors.map(({ stack }) => stack).join("\n"),
    async lookUp(handle) {
      // Fedify asks for a handle over HTTPS alone, and for a URL over its own scheme.
      const [, name, host] = handle.split("@");
      const { subject, links } = await context.lookupWebFinger(`http://${host}/users/${name}`);
      if (subject !== `acct:${name}@${host}`) return undefined;
      const found = await context.lookupObject(links.find(({ rel }) => rel === "self").href);
      return found instanceof Person ? found.id.href : undefined;
    },
    async follow(id) {
      state.follows.set(id, new Follow({ id: newId(), actor, object: new URL(id) }));
      await context.sendActivity(ALICE, await context.lookupObject(id), state.follows.get(id));
    },
    unfollow: (id) => send(Undo, { object: state.follows.get(id) }, id),
    async post(content, parent) {
      const note = new Note({
        id: newId("notes"),
        attribution: actor,
        content,
        ...audience,
        replyTarget: parent && new URL(parent.id),
        tags: parent ? [new Mention({ href: new URL(parent.attributedTo) })] : [],
      });
      state.notes.set(note.id.href, note);
      await send(Create, { object: note, ...audience }, parent?.attributedTo);
      return note.id.href;
    },
    like: (note) => send(Like, { object: new URL(note.id) }, note.attributedTo),
    delete(id) {
      state.notes.delete(id);
      return send(Delete, { object: new vocab.Tombstone({ id: new URL(id) }), ...audience });
    },
    followers: () => [...state.followers.keys()],
    following: () => [...state.following],
    likers: (id) =>
      state.likes.filter(({ objectId }) => objectId.href === id).map((like) => like.actorId.href),
    read(id) {
      const note = state.notes.get(id);
      return (
        note && {
          author: note.attributionId.href,
          content: `${note.content}`,
          inReplyTo: note.replyTargetId?.href,
        }
      );
    },
  };
}
