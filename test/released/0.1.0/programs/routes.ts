// A client of each HTTP route of `quadrille serve`, which federates with the example bot and the example blog.
import assert from "node:assert/strict";
import { freePort, start, until } from "./support/processes.js";

const TYPE = "application/activity+json";
const PUBLIC = "https://www.w3.org/ns/activitystreams#Public";
const TOKEN = "a-token-of-the-client";
const [port, botPort, blogPort, pagePort] = await Promise.all([
  freePort(),
  freePort(),
  freePort(),
  freePort(),
]);
const origin = `http://127.0.0.1:${port}`;
const ada = `${origin}/users/ada`;
const bot = `http://127.0.0.1:${botPort}/users/dice`;
const blog = `http://127.0.0.1:${blogPort}/users/blog`;

const flags = `--port ${port} --host 127.0.0.1 --origin ${origin} --store ada.db --user ada --allow-loopback`;
const example = (name: string, PORT: string) =>
  start(process.execPath, [`examples/${name}/dist/main.js`], { PORT, TOKEN, ALLOW_LOOPBACK: "1" });
const servers = [
  start("quadrille", ["serve", ...flags.split(" ")], { QUADRILLE_TOKEN: TOKEN }),
  start("quadrille", ["playground", "--port", pagePort]),
  example("bot", botPort),
  example("hono", blogPort),
];
for (const { child, output } of servers) {
  await until(child.spawnargs.join(" "), () => {
    assert.equal(child.exitCode, null, output.stderr);
    return (output.stdout + output.stderr).includes("http://127.0.0.1:");
  });
}

const owner = { authorization: `Bearer ${TOKEN}` };
async function ask(status: number, url: string, headers = {}, body?: unknown) {
  const post = body === undefined ? {} : { method: "POST", body: JSON.stringify(body) };
  const response = await fetch(url, { headers: { accept: TYPE, "content-type": TYPE, ...headers }, ...post });
  const text = await response.text();
  assert.equal(response.status, status, `${url}: ${text}`);
  const type = response.headers.get("content-type")?.split(";")[0];
  return {
    text,
    type,
    location: response.headers.get("location"),
    json: type?.endsWith("json") && JSON.parse(text),
  };
}
const publish = async (document: object) => (await ask(201, `${ada}/outbox`, owner, document)).json;
async function items(collection: string, headers: object = owner) {
  const all = [];
  for (let next = (await ask(200, collection, headers)).json.first; next; ) {
    const { json } = await ask(200, next, headers);
    all.push(...(json.orderedItems ?? []));
    next = json.next;
  }
  return all;
}

// Discovery.
const finger = await ask(200, `${origin}/.well-known/webfinger?resource=acct:ada@127.0.0.1:${port}`);
assert.equal(finger.type, "application/jrd+json");
assert.equal(finger.json.links.find(({ rel }: { rel: string }) => rel === "self").href, ada);
const { links } = (await ask(200, `${origin}/.well-known/nodeinfo`)).json;
for (const version of ["2.0", "2.1"]) {
  const url = `${origin}/nodeinfo/${version}`;
  assert.ok(links.some(({ href }: { href: string }) => href === url));
  const { json } = await ask(200, url);
  assert.deepEqual([json.version, json.software.name, json.usage.users.total], [version, "quadrille", 1]);
}
assert.ok((await ask(200, origin, { accept: "text/html" })).text.includes(ada));
assert.equal((await ask(200, `http://127.0.0.1:${pagePort}/`, { accept: "text/html" })).type, "text/html");

// The actor.
const actor = await ask(200, ada);
assert.deepEqual([actor.type, actor.json.preferredUsername, actor.json.publicKey.owner], [TYPE, "ada", ada]);
assert.equal(actor.json.endpoints.sharedInbox, `${origin}/inbox`);
assert.equal((await fetch(ada, { method: "HEAD", headers: { accept: TYPE } })).status, 200);
assert.equal((await ask(200, ada, { accept: "text/html" })).json.id, ada);
for (const name of ["inbox", "outbox", "followers", "following", "liked"]) {
  assert.equal(actor.json[name], `${ada}/${name}`);
  const { json } = await ask(200, actor.json[name]);
  assert.deepEqual([json.type, json.totalItems], ["OrderedCollection", 0]);
}

// The outbox, and what it makes.
const created = await ask(201, `${ada}/outbox`, owner, { type: "Note", content: "Hello", to: PUBLIC });
const note = created.json.object.id;
assert.equal(created.location, created.json.id);
assert.ok(created.json.id.startsWith(`${origin}/activities/`) && note.startsWith(`${origin}/objects/`));
assert.equal((await ask(200, created.json.id)).json.object.content, "Hello");
assert.deepEqual(
  (await items(`${ada}/outbox`, {})).map(({ id }) => id),
  [created.json.id],
);
const [like, share] = [
  await publish({ type: "Like", object: note }),
  await publish({ type: "Announce", object: note }),
];
assert.deepEqual([await items(`${note}/likes`), await items(`${note}/shares`)], [[like.id], [share.id]]);
assert.deepEqual(await items(`${ada}/liked`), [note]);
await publish({ type: "Update", object: { id: note, content: "Changed" } });
assert.equal((await ask(200, note)).json.content, "Changed");
await publish({ type: "Delete", object: note });
assert.equal((await ask(410, note)).json.type, "Tombstone");

// Refusals.
const follow = { type: "Follow", id: `${bot}/unsigned`, actor: bot, object: ada };
const refusals = {
  "not-found": await ask(404, `${origin}/users/nobody`),
  unauthenticated: await ask(401, `${ada}/outbox`, {}, follow),
  "invalid-document": await ask(400, `${ada}/outbox`, owner, 1),
  "invalid-activity": await ask(400, `${ada}/outbox`, owner, { type: "Like" }),
  "invalid-query": await ask(400, `${origin}/.well-known/webfinger`),
  "method-not-allowed": await ask(405, `${origin}/inbox`),
  "unsupported-media-type": await ask(
    415,
    `${ada}/outbox`,
    { ...owner, "content-type": "text/plain" },
    follow,
  ),
};
for (const [code, { type, json }] of Object.entries(refusals)) {
  assert.deepEqual(
    [type, json.code, typeof json.status, typeof json.detail],
    ["application/problem+json", code, "number", "string"],
  );
}
for (const inbox of [`${origin}/inbox`, `${ada}/inbox`]) await ask(401, inbox, {}, follow);

// The bot answers at Ada's own inbox, and the blog posts to the shared one.
const arrival = (author: string) =>
  until(`a post by ${author}`, async () =>
    (await items(`${ada}/inbox`)).find(({ type, actor }) => type === "Create" && actor === author),
  );
const question = await publish({ type: "Note", to: bot, tag: { type: "Mention", href: bot } });
await ask(404, question.object.id);
assert.match((await arrival(bot)).object.content, /^<p>You rolled a [1-6]\.<\/p>$/);
await publish({ type: "Follow", object: blog });
await until("the Accept", async () => (await items(`${ada}/following`)).includes(blog));
assert.match((await ask(200, blog, { accept: "text/html" })).text, /Followers: 1/);
const post = (
  await ask(201, new URL("/posts", blog).href, { ...owner, "content-type": "text/plain" }, 12)
).text.trim();
assert.equal((await arrival(blog)).object.id, post);
assert.match((await ask(200, post, { accept: "text/html" })).text, /<article><p>12<\/p><\/article>/);
assert.deepEqual(await items(`${ada}/inbox`, {}), []);

for (const { child } of servers) child.kill("SIGTERM");
assert.deepEqual(await Promise.all(servers.map(({ ended }) => ended)), [0, 0, 0, 0]);
