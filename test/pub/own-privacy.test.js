// A private Ticket of the application's, whose id anyone can guess.
import { describe, expect, test } from "vitest";
import { ORIGIN, pageOf, startApplication, ZOE } from "../support/application.js";
import { PUBLIC } from "../support/fediverse.js";

const MAX = `${ORIGIN}/users/max`;
const [TICKET, MISSING] = [1, 2].map((number) => `${ORIGIN}/tickets/${number}`);

/** The route gives the Ticket only to its readers, as a careful application's does. */
async function startTracker(options) {
  const app = await startApplication(undefined, options);
  const [pat, eve] = [app.peer().actor("pat"), app.peer("away").actor("eve")];
  const to = [MAX, pat.id];
  const collections = { followers: `${TICKET}/followers`, replies: `${TICKET}/replies` };
  app.pub.route("/tickets/{number}", ({ number }, { reader }) => {
    const isShown = number === "1" && [ZOE, ...to].includes(reader);
    return isShown && { type: "Note", attributedTo: ZOE, to, ...collections };
  });
  const watchers = [pat.id];
  const keepWatchers = () =>
    app.pub.collection("/tickets/{number}/followers", {
      page: () => ({ items: watchers }),
      add: (_, id) => watchers.push(id),
    });
  const reply = (actor, fields) => ({
    type: "Create",
    object: { id: `${actor.id}/reply`, type: "Note", inReplyTo: TICKET, ...fields },
    ...fields,
  });
  return { ...app, pat, eve, watchers, keepWatchers, reply };
}

describe("a route that goes by the reader", () => {
  test("is told the sender while a delivery reads the Ticket's followers", async () => {
    const { pub, pat, keepWatchers, settle, posts } = await startTracker();
    keepWatchers();
    await pub.send(ZOE, { id: `${ORIGIN}/comments/1`, type: "Note", to: `${TICKET}/followers` });
    await settle();
    expect(posts().map(({ url }) => url)).toEqual([`${pat.id}/inbox`]);
  });

  test("is told a local actor whose activity is handled", async () => {
    const { pub, pat, watchers, keepWatchers, settle } = await startTracker();
    keepWatchers();
    await pub.send(MAX, { type: "Follow", object: TICKET });
    await settle();
    expect(watchers).toEqual([pat.id, MAX]);
  });

  test("is told who asks for the replies that the store keeps, which look missing to others", async () => {
    const { pat, eve, reply, hosts } = await startTracker();
    await pat.send(`${ZOE}/inbox`, reply(pat, { to: ZOE }));
    expect((await pat.get(`${TICKET}/replies`)).status).toBe(200);
    hosts.delete("away.test");
    const statusOf = async (ticket) => (await eve.get(`${ticket}/replies`)).status;
    expect(await statusOf(TICKET)).toBe(await statusOf(MISSING));
  });
});

describe("a stranger", () => {
  async function startCareless() {
    const app = await startTracker();
    app.pub.route("/tickets/1", () => ({ type: "Note", attributedTo: ZOE, to: app.pat.id }));
    app.keepWatchers();
    return app;
  }

  test("has nothing forwarded to a private Ticket's followers, as its readers have", async () => {
    const { pub, eve, reply, settle, posts, pat } = await startCareless();
    const to = `${TICKET}/followers`;
    await eve.send(`${ZOE}/inbox`, reply(eve, { to }));
    await pub.send(MAX, { id: `${ORIGIN}/comments/1`, type: "Note", inReplyTo: TICKET, to: [ZOE, to] });
    await settle();
    expect(posts(pat.id).map(({ body }) => body.actor)).toEqual([MAX]);
  });

  test("gets the same answer to a Remove from its followers as from a missing one's", async () => {
    const { eve } = await startCareless();
    const remove = (ticket) =>
      eve.send(`${ZOE}/inbox`, { type: "Remove", object: eve.id, origin: `${ticket}/followers` });
    expect((await remove(TICKET)).status).toBe((await remove(MISSING)).status);
  });

  test("gets the same answer to an Undo of a private post's Delete as of a missing one's", async () => {
    const { pub, eve } = await startTracker();
    pub.route("/tickets/1", () => ({ type: "Tombstone", attributedTo: ZOE, to: MAX }));
    const undo = (object) =>
      eve.send(`${ZOE}/inbox`, { type: "Undo", object: { type: "Delete", actor: eve.id, object } });
    expect((await undo(TICKET)).status).toBe((await undo(MISSING)).status);
  });

  test("is led to no further page by private posts alone", async () => {
    const { pub, eve } = await startTracker({ pageSize: 2 });
    const notes = [PUBLIC, PUBLIC, MAX].map((to, index) => ({ type: "Note", attributedTo: ZOE, to, index }));
    pub.collection("/notes", {
      page(_, { cursor = 0, limit, publicOnly }) {
        const rows = notes.filter(({ to, index }) => index >= cursor && (to === PUBLIC || !publicOnly));
        return pageOf(
          rows,
          limit,
          ({ index, ...note }) => note,
          ({ index }) => index + 1,
        );
      },
    });
    const page = await (await eve.get(`${ORIGIN}/notes?page=first`)).json();
    expect([page.orderedItems.length, page.next]).toEqual([2, undefined]);
  });
});
