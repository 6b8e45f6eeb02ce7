// PeerTube up to 7.0.
export const peertube = {
  name: "PeerTube",
  userId: (origin) => `${origin}/accounts/pat`,
  /** It signs requests and documents under the actor's own id, while the actor lists `#main-key`. */
  signingKeyId: (actor) => actor,
  signsDocuments: true,
  postType: "Video",
  /** Ids are derived from actor and object, so doing a thing again repeats its id. */
  shape(activity) {
    const { type, actor, object } = activity;
    const ids = {
      Follow: () => `${actor}/follows/${encodeURIComponent(object)}`,
      Like: () => `${actor}/likes/${encodeURIComponent(object)}`,
      Undo: () => `${object.id}/undo`,
      Create: () => `${object.id}/activity`,
      Update: () => `${object.id}/updates/${object.updated}`,
      Delete: () => `${object}/delete`,
    };
    return { ...activity, id: ids[type]?.() ?? activity.id };
  },
  sendsBlocks: false,
  endsFollow: ({ type }) => type === "Reject",
};
