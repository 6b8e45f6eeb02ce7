// Mastodon 4.
export const mastodon = {
  name: "Mastodon",
  shape(activity, { serial, time, isRepeat }) {
    const { type, actor, object } = activity;
    const changes = {
      // The answer to a repeated Follow lacks the number of a request.
      Accept: () => ({ id: `${actor}#accepts/follows/${isRepeat ? "" : serial}` }),
      Add: () => ({ id: undefined }),
      Remove: () => ({ id: undefined }),
      Create: () => ({ id: `${object.id}/activity`, published: time }),
      Update: () => ({ id: `${object.id}#updates/${Date.parse(time) / 1000}`, published: time }),
      Delete: () => ({ id: `${object}#delete`, object: { id: object, type: "Tombstone" } }),
      Like: () => ({ id: `${actor}#likes/${serial}` }),
    };
    return { ...activity, ...changes[type]?.() };
  },
};
