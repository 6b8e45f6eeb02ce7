// What every scripted peer does: one user who acts, and an inbox that keeps a server's state. What differs between
// servers comes from their habits. How documents travel is the link's business.
import { randomUUID } from "node:crypto";

const AS = "https://www.w3.org/ns/activitystreams";
export const PUBLIC = `${AS}#Public`;

const idOf = (value) => value?.id ?? value;

/** The habits of a server that does as ActivityPub says. Each peer overrides some. */
export const usualHabits = {
  userId: (origin) => `${origin}/users/pat`,
  keyId: (actor) => `${actor}#main-key`,
  postType: "Note",
  /** An activity as it is sent, given the usual form with a fresh id. `serial` counts the server's activities. */
  shape: (activity) => activity,
  /** Whether its users' blocks are delivered. */
  sendsBlocks: true,
  /** Whether a second Follow leaves the id of the first in place. */
  keepsFirstFollow: false,
  /** Whether an Undo ends a follow only if it has that Follow's id. */
  undoesFollowById: false,
  /** Whether an activity from a followed actor ends a follow that was accepted. */
  endsFollow: ({ type }) => type === "Reject" || type === "Block",
  /** Whether it answers 400. */
  refuses: () => false,
  /** The paths that it asks an unknown server for, with their media types, before it serves that server anything. */
  probes: {},
};

/**
 * `link` has `origin`, `now()`, `addActor(id, keyId, fields)`, `serve(document)`, `lookup(id)` and
 * `deliver(activity, inbox)`, which gives the status.
 */
export function createPeer(ownHabits, link) {
  const habits = { ...usualHabits, ...ownHabits };
  const { origin } = link;
  const user = habits.userId(origin);
  /** Whom other servers follow to get the user's posts. */
  const publisher = habits.communityId?.(origin) ?? user;
  if (publisher !== user) link.addActor(publisher, habits.keyId(publisher), { type: "Group" });
  link.addActor(user, habits.keyId(user), { type: "Person" });

  const followers = new Map();
  const following = new Map();
  const timeline = new Map();
  const likes = new Set();
  const blockers = new Set();
  const done = new Map();
  let serial = 0;
  let inboxWork = Promise.resolve();

  const time = () => new Date(link.now()).toISOString().replace(/\.\d+/, "");
  const freshId = () => `${origin}/${randomUUID()}`;
  function make(type, object, fields, facts) {
    const activity = { id: freshId(), type, actor: user, object, ...fields };
    return habits.shape(activity, { origin, serial: ++serial, time: time(), freshId, publisher, ...facts });
  }

  async function send(activity, recipient) {
    const { inbox, endpoints } = await link.lookup(recipient);
    const isPublic = [activity.to].flat().includes(PUBLIC);
    const status = await link.deliver(
      { "@context": AS, ...activity },
      (isPublic && endpoints?.sharedInbox) || inbox,
    );
    if (status !== 202) throw new Error(`${recipient} answered a ${activity.type} with ${status}`);
    return activity;
  }

  const publicly = { to: [PUBLIC], cc: [`${publisher}/followers`] };
  async function publish(type, object, fields) {
    const activity = make(type, object, { ...publicly, ...fields });
    const sent =
      publisher === user ? activity : make("Announce", activity, { actor: publisher, ...publicly });
    for (const follower of followers.keys()) await send(sent, follower);
    return activity;
  }

  async function act(type, object, recipient) {
    done.set(`${type} ${object}`, await send(make(type, object), recipient));
  }
  const undo = (type, object, recipient) => send(make("Undo", done.get(`${type} ${object}`)), recipient);

  function takeFollow({ "@context": _, ...follow }) {
    const isRepeat = followers.has(follow.actor);
    if (!isRepeat || !habits.keepsFirstFollow) followers.set(follow.actor, follow.id);
    const accept = make("Accept", follow, { actor: publisher }, { isRepeat });
    inboxWork = inboxWork.then(() => send(accept, follow.actor));
  }

  function takeUndo({ actor, object }) {
    const isKnown = !habits.undoesFollowById || followers.get(actor) === object.id;
    if (object.type === "Follow" && isKnown) followers.delete(actor);
    if (object.type === "Like") likes.delete(object.object);
    if (object.type === "Block") blockers.delete(actor);
  }

  /** The receiver expands `followers`: a post is shown to whoever it believes to follow the author. */
  function takePost({ type, actor, object }) {
    const isShown = type === "Create" ? following.get(actor) === "accepted" : timeline.has(object.id);
    if (isShown) timeline.set(object.id, object.content);
  }

  const effects = {
    Follow: takeFollow,
    Undo: takeUndo,
    Create: takePost,
    Update: takePost,
    Delete: ({ object }) => timeline.delete(idOf(object)),
    Accept: ({ actor }) => following.has(actor) && following.set(actor, "accepted"),
    Reject: ({ actor }) => following.get(actor) === "pending" && following.delete(actor),
    Like: ({ object }) => likes.add(object),
    Block: ({ actor }) => blockers.add(actor),
  };

  return {
    habits,
    user,
    publisher,
    followers,
    following,
    /** The content of each post that the user is shown. */
    timeline,
    /** The user's posts that are liked. */
    likes,
    blockers,

    /** Takes an activity whose signature holds, and gives the status. */
    async receive(activity) {
      if (habits.refuses(activity)) return 400;
      if (blockers.has(activity.actor) && activity.object?.type !== "Block") return 403;
      if (habits.endsFollow(activity, await link.lookup(activity.actor))) following.delete(activity.actor);
      effects[activity.type]?.(activity);
      return 202;
    },
    /** Resolves once it has answered what it received. */
    idle: () => inboxWork,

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
    async block(actor) {
      followers.delete(actor);
      following.delete(actor);
      await act("Block", actor, actor);
    },
    async post(content) {
      const fields = { type: habits.postType, attributedTo: user, content, published: time(), ...publicly };
      const post = {
        id: `${origin}/posts/${++serial}`,
        ...fields,
        ...(publisher !== user && { audience: publisher }),
      };
      link.serve(post);
      await publish("Create", post);
      return post;
    },
    async edit(post, content) {
      const edited = { ...post, content, updated: time() };
      link.serve(edited);
      await publish("Update", edited);
    },
    delete: (post) => publish("Delete", post.id),
    restore: (deletion) => publish("Undo", deletion),
    pin: (post) => publish("Add", post.id, { target: `${user}/collections/featured` }),
    unpin: (post) => publish("Remove", post.id, { target: `${user}/collections/featured` }),
  };
}
