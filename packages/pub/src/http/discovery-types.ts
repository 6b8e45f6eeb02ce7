/** A link in a WebFinger record (RFC 7033, 4.4.4). */
export interface WebFingerLink {
  readonly rel: string;
  readonly type?: string;
  readonly href?: string;
  /** A URL with `{uri}` in it, as OStatus's `subscribe` link has. */
  readonly template?: string;
  readonly titles?: Readonly<Record<string, string>>;
  readonly properties?: Readonly<Record<string, string | null>>;
}

/** What NodeInfo reports beside the software. */
export interface NodeInfoFields {
  /** The default is false. */
  readonly openRegistrations?: boolean;
  readonly usage?: {
    /** The default `total` counts the actors in the store. */
    readonly users?: {
      readonly total?: number;
      readonly activeMonth?: number;
      readonly activeHalfyear?: number;
    };
    readonly localPosts?: number;
    readonly localComments?: number;
  };
  /** Free-form, such as `nodeName` and `nodeDescription`. */
  readonly metadata?: Readonly<Record<string, unknown>>;
}
