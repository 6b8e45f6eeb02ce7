/** Something that a pub did. An event holds ids, statuses and messages: never a header, a body or a key. */
export type PubEvent =
  /** An activity was committed to an inbox. */
  | { readonly type: "received"; readonly activity: string; readonly actor: string; readonly isNew: boolean }
  /** An activity was committed to an outbox. A `warning` says why it is unlikely to do what was meant. */
  | {
      readonly type: "published";
      readonly activity: string;
      readonly actor: string;
      readonly warning?: string;
    }
  /** A request was answered with an error status. */
  | {
      readonly type: "refused";
      readonly path: string;
      readonly status: number;
      readonly code: string;
      readonly reason: string;
    }
  /** An inbox took an activity. */
  | { readonly type: "delivered"; readonly activity: string; readonly inbox: string; readonly status: number }
  /**
   * A recipient was not reached, an `afterCommit` handler threw, or what a group announced had no effect. Without
   * `retryAt` it is given up.
   */
  | {
      readonly type: "failed";
      readonly activity: string;
      readonly target: string;
      readonly reason: string;
      readonly retryAt?: number;
      /** What the other server answered, if it did. */
      readonly status?: number;
    }
  /** A follower of a local actor or object was removed, since its actor or its inbox answered that it is gone. */
  | {
      readonly type: "dropped";
      readonly follower: string;
      readonly followed: string;
      readonly status: number;
    }
  /** The account `target` has confirmed an actor's Move, and that actor's local followers have asked to follow it. */
  | { readonly type: "moved"; readonly actor: string; readonly target: string }
  /** The store, a hook or a handler threw. */
  | { readonly type: "error"; readonly reason: string; readonly error: unknown };
