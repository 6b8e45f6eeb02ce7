import { existsSync } from "node:fs";
import { join } from "node:path";
import { createEngine } from "@quadrille/core";
import { createHttpClient } from "@quadrille/remote";
import { createKeyCache, verifyRequest } from "@quadrille/signatures";
import { sec } from "@quadrille/vocab-security";
import { describe, expect, it } from "vitest";
import { answer, json, startServer } from "../support/local-server.js";
import { quadrille, scratchFolder } from "../support/run.js";
import { serve } from "../support/serve.js";

const AS = "https://www.w3.org/ns/activitystreams";

async function startSite() {
  const server = await startServer();
  const { origin, routes } = server;
  const wren = {
    "@context": [AS, `${origin}/context`],
    id: `${origin}/wren`,
    type: "Person",
    nick: "Wren",
    outbox: `${origin}/outbox`,
  };
  const page = (number, next, orderedItems) =>
    json({
      id: `${origin}/${number}`,
      type: "OrderedCollectionPage",
      next: `${origin}/${next}`,
      orderedItems,
    });
  const note = (content) => ({ id: `${origin}/notes/${content}`, type: "Note", content });
  Object.assign(routes, {
    "/.well-known/webfinger": json(
      { links: [{ rel: "self", type: "application/activity+json", href: wren.id }] },
      "application/jrd+json",
    ),
    "/context": json({ "@context": { nick: `${AS}#name` } }, "application/ld+json"),
    "/wren": json(wren),
    "/outbox": json({ id: wren.outbox, type: "OrderedCollection", first: `${origin}/1` }),
    "/1": page(1, 2, [note("a"), note("b")]),
    "/2": page(2, 1, [`${origin}/notes/c`]),
    "/forged": json({ id: "https://other.example/1", type: "Note" }),
    "/page": answer("<p>Hi", { "content-type": "text/html" }),
    "/slow": () => {},
  });
  return { ...server, wren };
}

const fetch = (...args) => quadrille(["fetch", ...args, "--allow-loopback"]);
const lines = ({ stdout }) =>
  stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

describe("quadrille fetch", () => {
  it("shows an actor by URL or handle, with its remote context", async () => {
    const { wren, port } = await startSite();
    const [tree, asJson, raw] = await Promise.all([
      fetch(`@wren@127.0.0.1:${port}`),
      fetch(wren.id, "--json"),
      fetch(wren.id, "--raw"),
    ]);
    const stdout = `as:Person ${wren.id}\n  as:name  "Wren"\n  as:outbox  ${wren.outbox}\n`;
    expect(tree).toEqual({ status: 0, stdout, stderr: "" });
    expect(lines(asJson)).toMatchObject([{ id: wren.id, properties: { "as:name": ["Wren"] } }]);
    expect(JSON.parse(raw.stdout)).toEqual(wren);
  });

  it("lists an actor's outbox to its end, although its pages loop", async () => {
    const { wren, origin } = await startSite();
    const items = lines(await fetch(wren.id, "--items", "--raw"));
    expect(items).toMatchObject([{ content: "a" }, { content: "b" }, `${origin}/notes/c`]);
  });

  it("fetches no page beyond the limit", async () => {
    const { wren, requests } = await startSite();
    const result = await fetch(wren.outbox, "--limit", "2", "--json");
    expect(lines(result).map(({ properties }) => properties["as:content"][0])).toEqual(["a", "b"]);
    expect(result.stderr).toContain("stopped after 2 items");
    expect(requests.map(({ url }) => url)).toEqual(["/outbox", "/1"]);
  });

  it.each([
    ["/forged", [], "foreign-id"],
    ["/page", [], "wrong-media-type"],
    ["/missing", [], "http-status"],
    ["/slow", ["--timeout", "100"], "(--timeout)"],
    ["/wren", ["--max-bytes", "10"], "(--max-bytes)"],
  ])("refuses %s %j", async (path, flags, message) => {
    const { origin } = await startSite();
    expect(await fetch(origin + path, ...flags)).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });

  it("reaches this machine only when told", async () => {
    const { wren, requests } = await startSite();
    const { status, stderr } = await quadrille(["fetch", wren.id]);
    expect([status, requests]).toEqual([1, []]);
    expect(stderr).toContain("--allow-loopback");
  });

  it("takes what is neither a URL nor a handle for wrong usage", async () => {
    expect(await fetch("wren")).toMatchObject({ status: 2, stdout: "" });
  });
});

describe("--fetch", () => {
  it("gets unknown contexts for other commands, which otherwise ask for nothing", async () => {
    const { wren, requests } = await startSite();
    const input = JSON.stringify(wren);
    expect((await quadrille(["read", "-"], { input })).stdout).toContain("[context-skipped]");
    expect(requests).toEqual([]);
    const [read, expand] = await Promise.all(
      ["read", "expand"].map((command) =>
        quadrille([command, "-", "--fetch", "--allow-loopback"], { input }),
      ),
    );
    expect(read.stdout).toContain('as:name  "Wren"');
    expect(JSON.parse(expand.stdout)[0][`${AS}#name`]).toEqual([{ "@value": "Wren" }]);
  });

  it("gets the context of an ontology", async () => {
    const context = {
      "@context": { parent: { "@id": "http://www.w3.org/2000/01/rdf-schema#subClassOf", "@type": "@id" } },
    };
    const { origin } = await startServer({ "/context": json(context, "application/ld+json") });
    const input = JSON.stringify({
      "@context": `${origin}/context`,
      "@id": "https://a.example/ns#Poem",
      parent: `${AS}#Note`,
    });
    const { stdout } = await quadrille(["vocab", "import", "-", "--fetch", "--allow-loopback"], { input });
    expect(stdout).toContain("Poem: { extends: [as.Note] }");
  });
});

describe("fetch with --store and --user", () => {
  const scratch = scratchFolder();

  it("signs each request as that user", async () => {
    const store = join(scratch.path, "ada.db");
    const { actor } = await serve({ store });
    const { origin, requests, wren } = await startSite();
    const run = (...flags) => quadrille(["fetch", wren.id, "--items", "--allow-loopback", ...flags]);
    expect((await run("--store", store, "--user", "ada")).status).toBe(0);

    const keys = createKeyCache({
      engine: createEngine({ vocabularies: [sec] }),
      fetch: createHttpClient({ allowLoopback: true }),
    });
    const signers = [];
    for (const { url, headers } of requests)
      signers.push((await verifyRequest(new Request(origin + url, { headers }), { keys })).signer);
    expect([signers.length > 3, new Set(signers)]).toEqual([true, new Set([actor])]);

    const missing = join(scratch.path, "missing.db");
    for (const flags of [
      ["--user", "ada"],
      ["--store", store, "--user", "bob"],
      ["--store", missing, "--user", "ada"],
    ])
      expect((await run(...flags)).status).toBe(2);
    expect(existsSync(missing)).toBe(false);
  }, 60_000);
});
