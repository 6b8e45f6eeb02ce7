// Misskey 2025. It has no editing, so its Updates are scripted with fresh ids.
export const misskey = {
  name: "Misskey",
  /** The Undo of a Follow always has one id, and holds a Follow under an id that was never sent. */
  shape(activity, { origin }) {
    const { type, actor, object } = activity;
    if (type !== "Undo" || object.type !== "Follow") return activity;
    const id = `${origin}/follows/${[actor, object.object].map((each) => each.split("/").at(-1)).join("/")}`;
    return { ...activity, id: `${id}/undo`, object: { ...object, id } };
  },
  refuses: ({ id, actor }) => typeof actor !== "string" || URL.parse(id)?.host !== new URL(actor).host,
};
