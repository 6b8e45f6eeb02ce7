// examples/blog, as `tsc -b` has built it, on a real PostgreSQL and beside real peers.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { freePort } from "../support/local-server.js";
import { describePostgres, sql } from "../support/postgres.js";
import { root } from "../support/run.js";
import { ACTIVITY_JSON, until } from "../support/serve.js";
import { startFedify } from "./fedify-server.js";
import { hasSnac, startSnac } from "./snac-server.js";

const eventually = (read, expected) => until(async () => expect(await read()).toEqual(expected));
const get = (url, accept = ACTIVITY_JSON) => fetch(url, { headers: { accept } });
const json = async (url) => (await get(url)).json();
const page = async (url) => (await get(url, "text/html")).text();

async function startBlog(url) {
  const env = { PORT: await freePort(), DATABASE_URL: url, ALLOW_LOOPBACK: "1" };
  const origin = `http://127.0.0.1:${env.PORT}`;
  const blog = { url, output: "" };
  blog.start = async () => {
    const child = spawn(process.execPath, [join(root, "examples/blog/dist/main.js")], { env });
    const closed = once(child, "close");
    blog.stop = async (signal) => {
      child.kill(signal);
      return (await closed)[0];
    };
    child.stderr.on("data", (text) => {
      blog.output += text;
    });
    await Promise.race([
      once(child.stdout, "data"),
      closed.then(() => Promise.reject(new Error(blog.output))),
    ]);
  };
  onTestFinished(() => blog.stop("SIGKILL"));
  await blog.start();

  blog.signUp = async (name) => {
    const body = new URLSearchParams({ name, display_name: name });
    const response = await fetch(`${origin}/users`, { method: "POST", body });
    const headers = { authorization: `Bearer ${(await response.text()).trim()}` };
    const submit = (to, fields, method = "POST") =>
      fetch(to, { method, headers, body: new URLSearchParams(fields) });
    return {
      actor: response.headers.get("location"),
      handle: `@${name}@${new URL(origin).host}`,
      submit,
      post: async (text, fields) =>
        (await (await submit(`${origin}/posts`, { text, ...fields })).text()).trim(),
    };
  };
  return blog;
}

/** The peer finds Ada and follows her. It reads, answers and likes a post, sees it edited and deleted, and leaves. */
async function converse(blog, peer) {
  const [ada, bob] = [await blog.signUp("ada"), await blog.signUp("bob")];
  const followers = () => sql(blog.url, "SELECT * FROM followers");
  expect(await peer.lookUp(ada.handle)).toBe(ada.actor);
  await peer.follow(ada.actor);
  await eventually(peer.following, [ada.actor]);
  expect(await followers()).toEqual([{ name: "ada", actor: peer.actor }]);

  const [unfollowed, id] = [await bob.post("Bob's"), await ada.post("Grüße 🎻")];
  const secret = await ada.post("Between us", { audience: "followers" });
  const shown = (text) => ({ author: ada.actor, content: `<p>${text}</p>`, inReplyTo: undefined });
  await eventually(() => peer.read(id), shown("Grüße 🎻"));
  await eventually(() => peer.read(secret), shown("Between us"));
  expect(await peer.read(unfollowed)).toBeUndefined();
  for (const url of [secret, `${secret}/activity`, `${secret}/likes`])
    expect((await get(url)).status).toBe(404);
  const outbox = await json(`${ada.actor}/outbox`);
  expect([outbox.totalItems, (await json(outbox.first)).orderedItems]).toMatchObject([
    1,
    [{ object: { id } }],
  ]);
  expect(await page(ada.actor)).not.toContain("Between us");

  const note = await json(id);
  await peer.post("Schön", note);
  await peer.like(note);
  expect((await bob.submit(id, { text: "Not his" })).status).toBe(404);
  await ada.submit(secret, { text: "Still between us" });
  await until(async () => expect(await page(id)).toContain("Schön"));
  await eventually(async () => (await json(note.likes)).totalItems, 1);
  await eventually(() => peer.read(secret), shown("Still between us"));

  // The store has the Follow, the reply and the Like as they came, and notes who has sent or been sent something.
  // It has no row for a post or a follower.
  const copies = `SELECT id FROM quadrille.objects WHERE id LIKE '%/posts/%' OR json ~ 'Grüße|etween us'
    UNION ALL SELECT id FROM quadrille.items WHERE id = '${peer.actor}' AND collection !~ '^(reached |all senders)'`;
  expect(await sql(blog.url, copies)).toEqual([]);

  await ada.submit(id, {}, "DELETE");
  await peer.unfollow(ada.actor);
  await eventually(() => peer.read(id), undefined);
  await eventually(followers, []);
  expect([await blog.stop("SIGTERM"), blog.output]).toEqual([0, ""]);
}

describePostgres("the blog", (postgres) => {
  const start = async () => startBlog(await postgres.createDatabase());

  it("federates with Fedify", async () => {
    const [blog, fedify] = await Promise.all([start(), startFedify("rfc9421")]);
    await converse(blog, fedify);
    expect(fedify.errors).toEqual([]);
  }, 120_000);

  it("federates with snac", async ({ skip }) => {
    const reason = "snac is missing; install Debian's snac2, version 2.75 or later";
    if (!hasSnac && process.env.CI) throw new Error(reason);
    skip(!hasSnac, reason);
    await converse(...(await Promise.all([start(), startSnac()])));
  }, 120_000);

  it("delivers every post that was committed before a SIGKILL, and none that was rolled back", async () => {
    const [blog, fedify] = await Promise.all([start(), startFedify("cavage")]);
    const ada = await blog.signUp("ada");
    await fedify.follow(ada.actor);
    await eventually(fedify.following, [ada.actor]);
    // This fails a repeated text at its COMMIT, after it was sent.
    await sql(blog.url, "ALTER TABLE posts ADD UNIQUE (text) DEFERRABLE INITIALLY DEFERRED");
    const first = await ada.post("Once");
    expect(await ada.post("Once")).toBe("Internal Server Error");

    const posting = Array.from({ length: 24 }, (_, index) =>
      ada.post(`Post ${index}`).catch(() => undefined),
    );
    await posting[8];
    await blog.stop("SIGKILL");
    const acknowledged = (await Promise.all(posting)).filter(Boolean);
    const owed = () => sql(blog.url, "SELECT id FROM quadrille.jobs WHERE payload NOT LIKE '%expire%'");
    expect(await owed()).not.toEqual([]);
    await blog.start();
    await eventually(owed, []);

    const idOf = (number) => first.replace(/\d+$/, number);
    const committed = (await sql(blog.url, "SELECT id FROM posts ORDER BY id")).map(({ id }) => idOf(id));
    expect(committed).toEqual(expect.arrayContaining(acknowledged));
    expect(Array.from({ length: 30 }, (_, number) => idOf(number)).filter(fedify.read)).toEqual(committed);
  }, 120_000);
});
