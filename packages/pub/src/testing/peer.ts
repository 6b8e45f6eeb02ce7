// What the user of a scripted peer does. What differs between servers comes from their habits.
import { randomUUID } from "node:crypto";
import type { Json, JsonObject } from "@quadrille/core";
import { PUBLIC } from "../nodes.js";
import { type Link, PeerServer } from "./peer-server.js";
import { Beliefs } from "./peer-state.js";
import type { PeerDocument, PeerHabits, TestPeer } from "./peer-types.js";

/** A peer, with what answers its requests, and the answers that it has yet to send. */
export function createPeer(origin: string, habits: PeerHabits, link: Link) {
  const user = habits.userId?.(origin) ?? `${origin}/users/pat`;
  const publisher = habits.communityId?.(origin) ?? user;
  const server = new PeerServer(link, habits, user);
  if (publisher !== user) server.addActor(publisher, "Group");
  server.addActor(user, "Person");

  const { documents, sent } = server;
  const answers: (() => Promise<unknown>)[] = [];
  const beliefs = new Beliefs(habits, (follow, isRepeat) => {
    const accept = make("Accept", follow, { actor: publisher }, isRepeat);
    answers.push(() => send(accept, follow.actor as string));
  });
  const { followers, following } = beliefs;
  const done = new Map<string, PeerDocument>();
  const publicly = { to: [PUBLIC], cc: [`${publisher}/followers`] };
  const featured = { target: `${user}/collections/featured` };
  let serial = 0;

  const time = () => new Date(link.now()).toISOString().replace(/\.\d+/, "");
  const freshId = () => `${origin}/${randomUUID()}`;

  function make(type: string, object: Json, fields?: JsonObject, isRepeat?: boolean): PeerDocument {
    const activity = { id: freshId(), type, actor: user, object, ...fields };
    const facts = { origin, serial: ++serial, time: time(), freshId, isRepeat };
    return (habits.shape?.(activity, facts) ?? activity) as PeerDocument;
  }

  async function send(activity: PeerDocument, recipient: string): Promise<PeerDocument> {
    const { inbox, endpoints } = await server.lookup(recipient);
    const shared =
      [activity.to].flat().includes(PUBLIC) && (endpoints as JsonObject | undefined)?.sharedInbox;
    const response = await server.deliver(activity, (shared || inbox) as string);
    if (response.status === 202) return activity;
    throw new Error(
      `${recipient} answered a ${activity.type} with ${response.status}: ${await response.text()}`,
    );
  }

  async function publish(type: string, object: Json, fields?: JsonObject): Promise<PeerDocument> {
    const activity = make(type, object, { ...publicly, ...fields });
    const outer =
      publisher === user ? activity : make("Announce", activity, { actor: publisher, ...publicly });
    for (const follower of followers.keys()) await send(outer, follower);
    return activity;
  }

  function act(type: string, object: string, recipient: string): Promise<PeerDocument> {
    const activity = make(type, object);
    done.set(`${type} ${object}`, activity);
    return send(activity, recipient);
  }

  async function undo(type: string, object: string, recipient: string): Promise<PeerDocument> {
    const undone = done.get(`${type} ${object}`);
    if (!undone) throw new Error(`${user} has sent no ${type} of ${object}`);
    return send(make("Undo", undone), recipient);
  }

  const peer: TestPeer = {
    ...beliefs,
    user,
    publisher,
    documents,
    sent,
    send: (activity, recipient) =>
      send({ id: freshId(), actor: user, ...activity } as JsonObject as PeerDocument, String(recipient)),
    follow(actor) {
      following.set(actor, "pending");
      return act("Follow", actor, actor);
    },
    unfollow(actor) {
      following.delete(actor);
      return undo("Follow", actor, actor);
    },
    like: (post) => act("Like", post.id, post.attributedTo),
    unlike: (post) => undo("Like", post.id, post.attributedTo),
    block(actor) {
      followers.delete(actor);
      following.delete(actor);
      return act("Block", actor, actor);
    },
    async post(content, fields) {
      const post = {
        id: `${origin}/posts/${++serial}`,
        type: habits.postType ?? "Note",
        attributedTo: user,
        content,
        published: time(),
        ...publicly,
        ...(publisher !== user && { audience: publisher }),
        ...fields,
      };
      documents.set(post.id, post);
      await publish("Create", post);
      return post;
    },
    edit(post, content) {
      const edited = { ...post, content, updated: time() };
      documents.set(post.id, edited);
      return publish("Update", edited);
    },
    delete: (post) => publish("Delete", post.id),
    restore: (deletion) => publish("Undo", deletion),
    pin: (post) => publish("Add", post.id, featured),
    unpin: (post) => publish("Remove", post.id, featured),
  };
  const handle = (request: Request): Promise<Response | undefined> =>
    server.handle(request, (activity, sender) => beliefs.take(activity, sender));
  return { peer, handle, answers };
}
