// What a scripted peer makes of the activities in its inbox.
import type { Json } from "@quadrille/core";
import { isObject } from "@quadrille/core/internal";
import type { PeerDocument, PeerHabits, PeerState } from "./peer-types.js";

/** A value that may be an id or an embedded document, as a document. */
const documentOf = (value: Json | undefined) => (isObject(value) ? value : { id: value }) as PeerDocument;

const endsFollowUsually = ({ type }: PeerDocument) => type === "Reject" || type === "Block";

export class Beliefs implements PeerState {
  readonly received: PeerDocument[] = [];
  readonly followers = new Map<string, string>();
  readonly following = new Map<string, "pending" | "accepted">();
  readonly timeline = new Map<string, string>();
  readonly likes = new Set<string>();
  readonly blockers = new Set<string>();
  readonly #habits: PeerHabits;
  readonly #accept: (follow: PeerDocument, isRepeat: boolean) => void;

  constructor(habits: PeerHabits, accept: (follow: PeerDocument, isRepeat: boolean) => void) {
    this.#habits = habits;
    this.#accept = accept;
  }

  /** Takes an activity whose signature holds, and gives the status. */
  take(activity: PeerDocument, sender: PeerDocument): number {
    const { refuses, endsFollow = endsFollowUsually } = this.#habits;
    const object = documentOf(activity.object);
    this.received.push(activity);
    if (refuses?.(activity)) return 400;
    if (this.blockers.has(sender.id) && object.type !== "Block") return 403;
    if (endsFollow(activity, sender)) this.following.delete(sender.id);
    this.#apply(activity, object, sender.id);
    return 202;
  }

  #apply(activity: PeerDocument, object: PeerDocument, actor: string): void {
    const { type } = activity;
    const follow = this.following.get(actor);
    // The receiver expands `followers`: a post is shown to whoever it believes to follow the author.
    const isShown =
      type === "Create" ? follow === "accepted" : type === "Update" && this.timeline.has(object.id);
    if (isShown) this.timeline.set(object.id, object.content as string);
    if (type === "Delete") this.timeline.delete(object.id);
    if (type === "Follow") this.#follow(activity, actor);
    if (type === "Accept" && follow) this.following.set(actor, "accepted");
    if (type === "Reject" && follow === "pending") this.following.delete(actor);
    if (type === "Like") this.likes.add(object.id);
    if (type === "Block") this.blockers.add(actor);
    if (type === "Undo") this.#undo(object, actor);
  }

  #follow({ "@context": _, ...follow }: PeerDocument, actor: string): void {
    const isRepeat = this.followers.has(actor);
    if (!isRepeat || !this.#habits.keepsFirstFollow) this.followers.set(actor, follow.id);
    this.#accept(follow, isRepeat);
  }

  #undo({ id, type, object }: PeerDocument, actor: string): void {
    const isKnown = !this.#habits.undoesFollowById || this.followers.get(actor) === id;
    if (type === "Follow" && isKnown) this.followers.delete(actor);
    if (type === "Like") this.likes.delete(documentOf(object).id);
    if (type === "Block") this.blockers.delete(actor);
  }
}
