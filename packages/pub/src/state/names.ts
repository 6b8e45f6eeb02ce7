// The pub's own keys and collections in a store. Each holds a space, which no id does. Stores outlive releases,
// so none of these may change.

export const ACTOR_COLLECTIONS = ["inbox", "outbox", "followers", "following", "liked"] as const;
export const REACTIONS = ["likes", "shares"] as const;

/** The name of the actor who signs fetches that are made for no user. */
export const INSTANCE_NAME = "instance.actor";

/** The names that every peer accepts. */
export const isName = (name: unknown): name is string =>
  typeof name === "string" && /^\w(?:[\w.-]{0,126}\w)?$/.test(name);

/** Values. */
export const keyOf = {
  /** The store's origin, under the name that `quadrille serve` first gave it. */
  origin: "serve origin",
  /** Set once posts have been imported, whose ids follow no scheme of the pub's. */
  hasImports: "has imports",
  /** The id of the local actor with a name. */
  name: (name: string) => `name ${name.toLowerCase()}`,
  /** A local actor's collections and private keys. */
  account: (actor: string) => `account ${actor}`,
  /** The private keys that the pub keeps for an actor of the application's. */
  keys: (actor: string) => `keys ${actor}`,
  /** A remote actor's inboxes. */
  address: (actor: string) => `address ${actor}`,
  /** The id of a local actor's latest Follow, while it is pending or accepted. */
  follow: (follower: string, followed: string) => `follow ${follower} ${followed}`,
  /** The text that a delivery sends. */
  body: (delivery: string) => `body ${delivery}`,
  /** How many recipients a delivery took from remote collections. */
  expanded: (delivery: string) => `expanded ${delivery}`,
  /** The contents that an actor has sent under an activity's id, each with the times of its last request. */
  contents: (actor: string, activity: string) => `contents ${actor} ${activity}`,
  /** How a matter stands. Also the lock on it. */
  matter: (digest: string) => `matter ${digest}`,
  /** The id of the Block that an actor was sent, until that is undone. */
  deliveredBlock: (local: string, blocked: string) => `delivered-block ${local} ${blocked}`,
  /** The text that a Tombstone has replaced, kept for a while. */
  deleted: (object: string) => `deleted ${object}`,
  /** The text in which an activity came to a local group, kept for a while. */
  original: (group: string, activity: string) => `original ${group} ${activity}`,
  /** A remote actor's profile, and when it was given. */
  profile: (actor: string) => `profile ${actor}`,
  /** The actor or object that a collection is attached to. */
  subject: (collection: string) => `subject ${collection}`,
  /** Where a reply is listed. */
  reply: (object: string) => `reply ${object}`,
  /** The votes on a local Question. Also the lock on them. */
  tally: (question: string) => `tally ${question}`,
  /** The local quote that an author has approved with a stamp. */
  stamp: (author: string, stamp: string) => `stamp ${author} ${stamp}`,
  /** Set once `arrivals` also has what the first release received. */
  hasArrivals: "has arrivals",
};

/** Collections. */
export const setOf = {
  users: "all users",
  /** Local activities that have had their effect on a local inbox. */
  receivedLocally: "received locally",
  /** The local actors who follow an actor. */
  localFollowers: (actor: string) => `local-followers ${actor}`,
  /** The local actors whom an actor follows. */
  localFollowed: (actor: string) => `local-followed ${actor}`,
  /** Those whom a local actor blocks. */
  blocked: (actor: string) => `blocked ${actor}`,
  /** What an actor's Undo or Delete has withdrawn from inboxes, perhaps before it arrived. */
  withdrawn: (actor: string) => `withdrawn ${actor}`,
  /** The activities that a local actor has undone. */
  undone: (actor: string) => `undone ${actor}`,
  /** The recipients and inboxes that a delivery has jobs for. */
  reached: (delivery: string) => `reached ${delivery}`,
  /** The local recipients that a delivery has found, until it has read its last page. */
  waiting: (delivery: string) => `waiting ${delivery}`,
  /** The Follows by which an actor follows a local one, or has asked to. */
  followsReceived: (follower: string, local: string) => `follows-received ${follower} ${local}`,
  /** A local actor's Follows that still stand, and came before its latest. */
  earlierFollows: (local: string, followed: string) => `earlier-follows ${local} ${followed}`,
  /** One actor's activities that stand in a `likes` or `shares`, counted or not. Also the lock on them. */
  reactions: (actor: string, collection: string) => `reactions ${actor} ${collection}`,
  /** The `likes` and `shares` that have been searched for an actor's activities, which is needed only once. */
  searched: (actor: string) => `searched ${actor}`,
  /** The owner and the groups whose deletion of an object stands. */
  deleters: (object: string) => `deleters ${object}`,
  /** What a group's moderators removed before it arrived. */
  removed: (group: string) => `removed ${group}`,
  /** The actors that have been followed as relays. */
  relays: "all relays",
  /** Who has voted on a Question since its choices last changed, and who for one of several choices. */
  voters: (question: string, round: number) => `voters ${question} ${round}`,
  votes: (question: string, round: number, choice: number) => `votes ${question} ${round} ${choice}`,
  /** The remote actors that have `arrivals`. */
  senders: "all senders",
  /** The time, id and inboxes of each activity that a remote actor has sent. */
  arrivals: (actor: string) => `arrivals ${actor}`,
};
