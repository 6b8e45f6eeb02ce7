// GoToSocial 0.19.
export const gotosocial = {
  name: "GoToSocial",
  keyId: (actor) => `${actor}/main-key`,
  /** Every Update of a post has the same id, and the post's own date. */
  shape(activity) {
    const { type, object } = activity;
    if (type !== "Create" && type !== "Update") return activity;
    return { ...activity, id: `${object.id}/activity#${type}`, published: object.published };
  },
  keepsFirstFollow: true,
  undoesFollowById: true,
  endsFollow: ({ type }) => type === "Block",
  probes: { "/robots.txt": "text/plain", "/api/v1/instance": "application/json" },
};
