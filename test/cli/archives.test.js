import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { pack } from "tar-stream";
import { beforeAll, describe, it } from "vitest";
import { quadrille, run, scratchFolder } from "../support/run.js";

const AS = "https://www.w3.org/ns/activitystreams";
const ACTOR = "https://social.example/users/garden";
const { path, save } = scratchFolder();
const inScratch = (args, options) => quadrille(args, { cwd: path, ...options });

// The files and keys are those that Mastodon's BackupService writes.
const collection = (id, orderedItems) => ({ "@context": AS, id, type: "OrderedCollection", orderedItems });
const attachment = { type: "Document", url: "/media_attachments/files/1/moss.png" };
const files = {
  "outbox.json": collection("outbox.json", [
    {
      id: `${ACTOR}/1/activity`,
      type: "Create",
      actor: ACTOR,
      object: { id: `${ACTOR}/1`, type: "Note", attachment },
    },
  ]),
  "likes.json": collection("likes.json", ["https://far.example/liked"]),
  "bookmarks.json": collection("bookmarks.json", ["https://far.example/kept"]),
  "actor.json": {
    "@context": [AS, { bookmarks: { "@id": "http://joinmastodon.org/ns#bookmarks", "@type": "@id" } }],
    ...{ id: ACTOR, type: "Person", outbox: "outbox.json", likes: "likes.json", bookmarks: "bookmarks.json" },
    icon: { type: "Image", url: "avatar.png" },
  },
  "media_attachments/files/1/moss.png": "not JSON",
  "__MACOSX/._actor.json": "not JSON",
};
const bytesOf = (content) =>
  content instanceof Uint8Array
    ? content
    : Buffer.from(typeof content === "string" ? content : JSON.stringify(content));
const zipOf = (entries) =>
  zipSync(Object.fromEntries(Object.entries(entries).map(([name, content]) => [name, bytesOf(content)])), {
    level: 1,
  });

beforeAll(async () => {
  for (const [name, content] of Object.entries(files)) save(`account/${name}`, content);
  save("account.zip", zipOf(files));
  await run("tar", ["-czf", "account.tar.gz", "-C", "account", "."], { cwd: path });
});

describe.concurrent("an account's export", () => {
  const first = "as:items/rdf:first";
  const query = `SELECT ?icon ?media ?liked ?kept { ?actor as:icon/as:url ?icon; as:outbox/${first}/as:object/as:attachment/as:url ?media;
    as:likes/${first} ?liked; <http://joinmastodon.org/ns#bookmarks>/${first} ?kept }`;

  it.for(["account", "account.zip", "account.tar.gz"])(
    "joins with no --base, as %s",
    async (input, { expect }) => {
      const { status, stdout, stderr } = await inScratch(["query", query, input, "--format", "csv"]);
      expect([status, stderr, stdout.split("\r\n")[1]]).toEqual([
        0,
        expect.not.stringContaining("relative"),
        '"arcp://name,account/avatar.png","arcp://name,account/media_attachments/files/1/moss.png",https://far.example/liked,https://far.example/kept',
      ]);
    },
  );

  it.for(["account.zip", "account.tar.gz"])("is read from a pipe, as %s", async (name, { expect }) => {
    const { stdout } = await inScratch(["read"], { input: readFileSync(join(path, name)) });
    expect(stdout.match(/^# .*/gm).sort()).toEqual(
      ["actor", "bookmarks", "likes", "outbox"].map((file) => `# <stdin>/${file}.json`),
    );
  });
});

describe.concurrent("an archive", () => {
  const note = { type: "Note", published: "never" };

  it("gives its files in order of name, and a bad one stops no other", async ({ expect }) => {
    save(
      "mixed.zip",
      zipOf({
        "b/é.json.gz": gzipSync(JSON.stringify(note)),
        "a.json": "{",
        "c.jsonl": `{}\n${JSON.stringify(note)}`,
      }),
    );
    const { stdout } = await inScratch(["validate", "mixed.zip"]);
    expect(stdout.match(/^[^ ]+/gm)).toEqual([
      "mixed.zip/a.json:1:2:",
      "mixed.zip/b/é.json.gz:1:28",
      "mixed.zip/c.jsonl:2:28",
    ]);
  });

  it("that is cut short, or has no documents, is called so", async ({ expect }) => {
    save("cut.zip", zipOf(files).subarray(0, 300));
    save("cut.tar.gz", readFileSync(join(path, "account.tar.gz")).subarray(0, 300));
    save("pictures.zip", zipOf({ "moss.png": "not JSON" }));
    const { status, stderr } = await inScratch(["convert", "cut.zip", "cut.tar.gz", "pictures.zip"]);
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /^cut.zip: the ZIP archive cannot be read: .*\ncut.tar.gz.*: the gzip data is damaged.*\npictures.zip: this archive holds no documents\n$/,
    );
  });

  it("that grows too much is refused", async ({ expect }) => {
    // The size that the central directory declares: APPNOTE, section 4.3.12.
    const zip = Buffer.from(zipOf({ "a.json": "{}" }));
    zip.writeUInt32LE(2e9, zip.indexOf("PK\x01\x02") + 24);
    save("bomb.zip", zip);
    const tar = pack();
    tar.entry({ name: "zeros.bin", size: 2 ** 30 }).write(Buffer.alloc(0));
    const [header] = await once(tar, "data");
    save(
      "bomb.tar.gz",
      Buffer.concat([gzipSync(header), ...Array(1024).fill(gzipSync(Buffer.alloc(1 << 20)))]),
    );
    const { status, stderr } = await inScratch(["read", "bomb.zip", "bomb.tar.gz"]);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^bomb.zip: .*--max-growth.*\nbomb.tar.gz: .*--max-growth.*\n$/),
    ]);
  });
});
