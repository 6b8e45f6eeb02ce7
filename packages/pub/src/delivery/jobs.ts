// The jobs that a pub puts in its store. They outlive releases: add to these shapes, and never change them.
import { createHash, randomUUID } from "node:crypto";
import type { Job } from "../store.js";

/** One sending of an activity to all its recipients. */
export interface Delivery {
  readonly id: string;
  readonly activity: string;
  /** The local actor who signs. */
  readonly sender: string;
}

/** Works out who gets an activity. */
export interface FanOutTask {
  readonly type: "fan-out";
  readonly delivery: Delivery;
  readonly json: string;
  /** Whether `json` is another server's, to be sent as it is. */
  readonly isVerbatim?: boolean;
  /** The recipients that the activity shows, and that a shared inbox can therefore work out. */
  readonly open: readonly string[];
  readonly blind?: readonly string[];
  /** Remote objects whose authors get it. */
  readonly authorsOf?: readonly string[];
  readonly except?: readonly string[];
  /** Recipients who get it although the sender blocks them. */
  readonly despiteBlock?: readonly string[];
  /** The local collection of someone other than the sender that is to be expanded. */
  readonly forwardedTo?: string;
}

/** A collection that a delivery has yet to read, from `cursor` on. */
export interface Unread {
  readonly id: string;
  /** How many collections led to it. */
  readonly depth: number;
  /** Whether a shared inbox can tell who its members are. */
  readonly isKnownToPeers: boolean;
  readonly cursor?: string | undefined;
}

/** Goes on with a fan-out, for one page of a collection that the application keeps. */
export interface PageTask extends Pick<FanOutTask, "delivery" | "despiteBlock" | "forwardedTo"> {
  readonly type: "page";
  readonly number: number;
  /** How many items to read. */
  readonly size: number;
  readonly unread: readonly Unread[];
  /** The first recipients that the activity names, and the collections that have been begun. */
  readonly except: readonly string[];
}

/** Fetches a recipient that the address book lacks: an actor, a collection, or an object for its author. */
export interface ResolveTask {
  readonly type: "resolve";
  readonly delivery: Delivery;
  readonly target: string;
  /** How many collections led here. */
  readonly depth: number;
  readonly mayShare?: boolean;
  readonly wantsAuthor?: boolean;
  /** Other recipients on its host that the activity shows. */
  readonly neighbours?: readonly string[] | undefined;
  readonly failures?: number;
}

/** Posts to the inbox `target`, which is `recipient`'s. */
export interface SendTask {
  readonly type: "send";
  readonly delivery: Delivery;
  readonly target: string;
  readonly recipient: string;
  readonly failures?: number;
}

/** Puts an activity in local inboxes. */
export interface LocalTask {
  readonly type: "local";
  readonly delivery: Delivery;
  readonly recipients: readonly string[];
  readonly failures?: number;
}

/** Runs the `afterCommit` handlers. */
export interface HandleTask {
  readonly type: "handle";
  readonly box: "inbox" | "outbox";
  readonly activity: string;
  readonly json: string;
  readonly context: {
    readonly actor: string;
    readonly recipients?: readonly string[];
    readonly announcer?: string;
  };
  /** On a retry, the handler that threw: its place among those that matched, and their number. */
  readonly only?: { readonly index: number; readonly of: number };
  readonly failures?: number;
}

/** Removes what a delivery kept in the store. */
export interface ExpireTask {
  readonly type: "expire";
  readonly delivery: Delivery;
}

/** Gives the activity in a group's Announce its effect. */
export interface UnwrapTask {
  readonly type: "unwrap";
  /** The Announce's id and text. */
  readonly activity: string;
  readonly json: string;
  readonly group: string;
  /** Where the Announce was posted, and when that request was signed. */
  readonly inbox: string;
  readonly signedAt: number;
  /** The group's local followers that it reached. */
  readonly recipients: readonly string[];
  readonly failures?: number;
}

/** Removes a text that was kept until this time. */
export interface ForgetTask {
  readonly type: "forget";
  readonly key: string;
  readonly until: number;
}

/** Finds out whether the follower `target` is gone, after `inbox` has answered with `status`. */
export interface CheckTask {
  readonly type: "check";
  readonly delivery: Delivery;
  readonly target: string;
  readonly inbox: string;
  readonly status: number;
  /** Whether the inbox is known to be a shared one. */
  readonly isShared: boolean;
  /** Whether the request to that inbox was made for another follower. */
  readonly isNeighbour?: boolean;
  readonly failures?: number;
}

/** Has the local followers of `actor` follow its new account. */
export interface MoveTask {
  readonly type: "move";
  readonly activity: string;
  readonly actor: string;
  readonly successor: string;
  /** The local actors whom the Move reached. */
  readonly recipients: readonly string[];
  readonly failures?: number;
}

/** Fetches the post `target`, which the relay `actor` has announced. */
export interface RelayTask {
  readonly type: "relay";
  readonly activity: string;
  readonly actor: string;
  readonly target: string;
  readonly subscribers: readonly string[];
  readonly failures?: number;
}

/** Publishes the votes on a Question of `actor`'s, of which `activity` was the first since the last time. */
export interface TallyTask {
  readonly type: "tally";
  readonly activity: string;
  readonly actor: string;
  readonly question: string;
  readonly failures?: number;
}

/** Removes what a deleted actor has sent, from a position in its arrivals on. */
export interface EraseTask {
  readonly type: "erase";
  readonly actor: string;
  readonly before?: number | undefined;
}

export type Task =
  | CheckTask
  | MoveTask
  | RelayTask
  | TallyTask
  | EraseTask
  | FanOutTask
  | PageTask
  | ResolveTask
  | SendTask
  | LocalTask
  | HandleTask
  | ExpireTask
  | UnwrapTask
  | ForgetTask;

/** The most requests that one host is sent at once, and so the most of the worker that it can tie up. */
const LANES = 8;

const spread = (text: string) => createHash("sha256").update(text).digest().readUInt8() % LANES;

export const hostOf = (url: string): string => URL.parse(url)?.host ?? "";

/** One inbox always has the same lane, so it gets activities in the order of their publication. */
function laneOf(task: Task): string {
  if ("target" in task) return `host ${hostOf(task.target)} ${spread(task.target)}`;
  if (task.type === "unwrap") return `unwrap ${spread(task.group)}`;
  if (task.type === "forget") return `forget ${spread(task.key)}`;
  // These wait for the `afterCommit` handlers of the actor's activity, which see things as they were.
  if (task.type === "move" || task.type === "erase") return `handle ${spread(task.actor)}`;
  if (task.type === "tally") return `tally ${spread(task.question)}`;
  return `${task.type} ${spread(task.type === "handle" ? task.context.actor : task.delivery.sender)}`;
}

export const jobOf = (task: Task, runAt?: number): Job => ({
  payload: JSON.stringify(task),
  lane: laneOf(task),
  ...(runAt !== undefined && { runAt }),
});

export const newDelivery = (activity: string, sender: string): Delivery => ({
  id: randomUUID(),
  activity,
  sender,
});
