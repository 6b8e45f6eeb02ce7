// Lemmy. Other servers follow a community, which sends what its members do inside its own Announce.
export const lemmy = {
  name: "Lemmy",
  userId: (origin) => `${origin}/u/pat`,
  communityId: (origin) => `${origin}/c/moss`,
  postType: "Page",
  /** An Undo holds an activity that is made anew, under an id that was never sent. */
  shape: (activity, { freshId }) =>
    activity.type === "Undo" ? { ...activity, object: { ...activity.object, id: freshId() } } : activity,
  sendsBlocks: false,
  endsFollow: ({ type }, sender) => type === "Reject" && sender.type === "Group",
  /** Version 0.19 needs `cc` on a post. Its only Block is a ban from a community or a site, which is its `target`. */
  refuses: (activity) =>
    activity.type === "Block" ? !activity.target : /^(Create|Update)$/.test(activity.type) && !activity.cc,
};
