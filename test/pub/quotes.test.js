// Quote requests and their stamps. The documents have the shapes of the examples in FEP-044f.
import { expect, test } from "vitest";
import { ORIGIN, startApplication, ZOE } from "../support/application.js";
import { ADA, ANN, AS, BOB, CY, PUBLIC } from "../support/fediverse.js";
import { createWorld, fullEngine } from "../support/pub-world.js";

const FEP = "https://w3id.org/fep/044f#";
const context = [AS, { QuoteRequest: `${FEP}QuoteRequest`, quote: { "@id": `${FEP}quote`, "@type": "@id" } }];
const quotable = (canQuote) => ({
  type: "Note",
  to: PUBLIC,
  ...(canQuote && { interactionPolicy: { canQuote } }),
});
const requestBy = ({ id }, object) => ({
  "@context": context,
  type: "QuoteRequest",
  object,
  instrument: { type: "Note", id: `${id}/quote`, attributedTo: id, quote: object },
});

test("a request is answered as the post's policy says, and an Accept names a stamp that is served", async () => {
  const { pat, sam, say, tell, json, posts, traffic } = await createWorld({ engine: fullEngine });
  await tell(pat, { type: "Follow", object: ADA });
  async function answer(actor, post) {
    const { id } = (await say(post)).object;
    traffic.length = 0;
    const request = await tell(actor, requestBy(actor, id));
    return { id, request, answer: posts()[0]?.body };
  }
  const followers = quotable({ automaticApproval: `${ADA}/followers` });
  const { id, request, answer: accept } = await answer(pat, followers);
  const object = {
    type: "QuoteRequest",
    id: request.id,
    actor: pat.id,
    object: id,
    instrument: `${pat.id}/quote`,
  };
  expect(accept).toMatchObject({ type: "Accept", actor: ADA, object });
  expect(await json(accept.result)).toMatchObject({
    type: "QuoteAuthorization",
    attributedTo: ADA,
    interactingObject: `${pat.id}/quote`,
    interactionTarget: id,
  });
  expect((await answer(sam, followers)).answer.type).toBe("Reject");
  expect((await answer(sam, quotable())).answer).toBeUndefined();
  expect((await answer(sam, { ...quotable({ automaticApproval: PUBLIC }), to: ANN })).answer).toBeUndefined();

  const waiting = await answer(sam, quotable({ automaticApproval: ADA, manualApproval: PUBLIC }));
  expect(waiting.answer).toBeUndefined();
  expect(
    (await json((await say({ type: "Accept", object: waiting.request.id })).result)).interactionTarget,
  ).toBe(waiting.id);
  const foreign = { ...requestBy(pat, id), instrument: "https://other.test/quote" };
  expect((await pat.send(`${ADA}/inbox`, foreign)).status).toBe(403);
});

test("a quote gets its stamp, a third server verifies it, and a revocation reaches that server", async () => {
  const { server, pat, say, json, posts } = await createWorld({ engine: fullEngine });
  const [b, c] = [await server("b", { engine: fullEngine }), await server("c", { engine: fullEngine })];
  await say({ type: "Follow", object: BOB }, CY);
  const quoted = (await say(quotable({ automaticApproval: PUBLIC }))).object.id;
  const write = async (actor, fields) =>
    (
      await say(
        { "@context": context, type: "Note", quote: quoted, to: PUBLIC, cc: `${actor}/followers`, ...fields },
        actor,
      )
    ).object.id;
  const quoting = await write(BOB);
  const isApproved = async (id) => c.verifyQuote((await c.get(id)) ?? (await c.lookup(id)));
  expect([await isApproved(quoting), await isApproved(await write(ADA))]).toEqual([false, true]);

  const request = await say(
    { "@context": context, type: "QuoteRequest", object: quoted, instrument: quoting },
    BOB,
  );
  const stamp = (await json(quoting)).quoteAuthorization;
  expect([
    await isApproved(quoting),
    await isApproved(await write(BOB, { quoteAuthorization: stamp })),
  ]).toEqual([true, false]);
  const forged = { type: "Accept", object: request.id, result: `${pat.id}/stamp` };
  expect((await pat.send(`${BOB}/inbox`, forged)).status).toBe(403);

  const before = await c.get(quoting);
  const revocation = await say({ type: "Delete", object: stamp });
  expect(posts("https://c.test").filter(({ body }) => body.id === revocation.id)).toMatchObject([
    { status: 202 },
  ]);
  expect([(await json(quoting)).quoteAuthorization, await c.verifyQuote(before)]).toEqual([undefined, false]);
  expect(b.events.filter(({ type }) => type === "failed")).toEqual([]);
});

test("the application's post is quoted by its policy", async () => {
  const { pub, peer, settle, json, posts } = await startApplication(undefined, { engine: fullEngine });
  pub.route("/essays/{id}", () => ({ ...quotable({ automaticApproval: PUBLIC }), attributedTo: ZOE }));
  const pat = peer().actor("pat");
  await pat.send(`${ZOE}/inbox`, requestBy(pat, `${ORIGIN}/essays/1`));
  await settle();
  expect(await json(posts()[0].body.result)).toMatchObject({
    attributedTo: ZOE,
    interactionTarget: `${ORIGIN}/essays/1`,
  });
});

test("an engine that does not know quotes answers none", async () => {
  const { a, pat, say, tell, posts } = await createWorld();
  const { id } = (await say(quotable({ automaticApproval: PUBLIC }))).object;
  await tell(pat, requestBy(pat, id));
  expect(posts()).toEqual([]);
  await expect(a.verifyQuote(await a.get(id))).rejects.toThrow("gotosocial");
});
