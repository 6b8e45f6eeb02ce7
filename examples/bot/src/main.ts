// A bot that rolls a die for whoever mentions it.
import { randomInt } from "node:crypto";
import { serve } from "@hono/node-server";
import { createEngine } from "@quadrille/core";
import { createPub } from "@quadrille/pub";
import { openSqliteStore } from "@quadrille/pub/sqlite";
import { as, mention } from "@quadrille/vocab-as";

const { PORT = "8000", ORIGIN = `http://127.0.0.1:${PORT}`, STORE = "bot.db", ALLOW_LOOPBACK } = process.env;

const engine = createEngine({ vocabularies: [as] });
const store = await openSqliteStore(STORE);
const pub = createPub({ engine, store, origin: ORIGIN, allowLoopback: ALLOW_LOOPBACK === "1" });
const bot = await pub.ensureActor(
  "dice",
  engine.create(as.Service, { name: "Dice", summary: "Mention me." }),
);

// This runs in the mention's transaction, so each mention gets one answer, even across a crash.
pub.inbox.on(as.Create, async (create, { actor }) => {
  const note = create.get(as.object);
  const isMentioned = note?.all(as.tag).some((tag) => tag.is(as.Mention) && tag.has(as.href, bot));
  if (!note?.id || !isMentioned) return;

  // Replies to the bot mention it too. If it answered those, two bots would talk for ever.
  if ((await pub.get(note.get(as.inReplyTo)))?.has(as.attributedTo, bot)) return;

  // A private question gets a private answer.
  const isPublic = note.has(as.to, as.Public) || note.has(as.cc, as.Public);
  const answer = engine.create(as.Note, {
    content: `<p>You rolled a ${randomInt(1, 7)}.</p>`,
    inReplyTo: note.id,
    to: [actor],
    cc: isPublic ? [as.Public] : [],
  });
  await pub.publish(bot, mention(answer, actor));
});

const fetch = async (request: Request) =>
  (await pub.handle(request)) ?? new Response("Not found", { status: 404 });

await pub.start();
const server = serve({ fetch, hostname: "127.0.0.1", port: Number(PORT) }, () =>
  console.log(`Listening as ${bot.id}`),
);

function shutDown(): void {
  server.close(async () => {
    await pub.stop();
    await store.close();
  });
}
process.once("SIGINT", shutDown).once("SIGTERM", shutDown);
