import { dirname } from "node:path";
import { createContextLoader, createHttpClient } from "@quadrille/remote";
import { expect, it } from "vitest";
import { answer, startServer } from "../support/local-server.js";
import { quadrille, scratchFolder } from "../support/run.js";

const { save } = scratchFolder();
const EX = "https://ex.example/";
const script = (text, attributes = "") => `<script type="application/ld+json"${attributes}>${text}</script>`;
const thing = (name, more = "") =>
  script(`{"@context": {"@vocab": "${EX}"}, "@id": "#it",\n"name": "${name}"${more}}`);
const latin = Buffer.from(
  `<!doctype html><meta charset="iso-8859-1"><base href="https://shop.example/a">\n${thing("Café")}`,
  "latin1",
);
const folder = dirname(save("pages/a.html", latin));
save("pages/b.htm", `{}\n{}\n${thing("Rye", ",")}`);
save("pages/c.html", "<p>Nothing here");

it("queries a folder of pages, each in its encoding and with its base", async () => {
  const { status, stdout, stderr } = await quadrille([
    "query",
    `SELECT ?x ?name { ?x <${EX}name> ?name } ORDER BY ?name`,
    folder,
    "--format",
    "csv",
  ]);
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/^x,name\r\nhttps:\/\/shop\.example\/a#it,Café\r\nfile:.*b\.htm#it,Rye\r\n$/),
  ]);
  expect(stderr).toMatch(/b\.htm:4:14: warning: .*\[repaired-script\]/);
});

it.each(["read", "expand", "compact", "flatten", "canonize", "convert"])(
  "%s takes a page on standard input",
  async (command) => {
    expect(await quadrille([command], { input: latin })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Café"),
    });
  },
);

it("validates at the page's own lines, and fails for a broken script without hiding the next", async () => {
  const input = `<html>\n${script("{oops}")}\n${thing("Rye", ', "@type": 5')}`;
  const { status, stdout } = await quadrille(["validate"], { input });
  expect([status, stdout.match(/^<stdin>:\d+:\d+|\[.*\]$/gm)]).toEqual([
    1,
    ["<stdin>:2:37", "[invalid-script]", "<stdin>:4:25", "[invalid-value]"],
  ]);
  expect(await quadrille(["convert"], { input })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("Rye"),
  });
});

it("fetches a page", async () => {
  const { origin } = await startServer({
    "/": answer(Buffer.from(thing("Café"), "latin1"), { "content-type": "text/html; charset=latin1" }),
  });
  const { status, stdout } = await quadrille(["fetch", origin, "--allow-loopback"]);
  expect([status, stdout]).toEqual([0, `${origin}/#it\n  ? name  "Café"\n`]);
});

it("loads a context from a page: by its fragment, or by the link that comes before it", async () => {
  const page =
    script('{"@context": {"a": "urn:a"}}') + script('{"@context": {"b": "urn:b"}}', ' id="second"');
  const { origin } = await startServer({
    "/page": answer(page, { "content-type": "text/html" }),
    "/linked": answer(page, {
      "content-type": "text/html",
      link: '</context>; rel="alternate"; type="application/ld+json"',
    }),
    "/context": answer('{"@context": {"c": "urn:c"}}', { "content-type": "application/ld+json" }),
  });
  const loader = createContextLoader({ client: createHttpClient({ allowLoopback: true }) });
  const terms = async (path) => Object.keys((await loader(origin + path)).document["@context"]);
  expect([await terms("/page"), await terms("/page#second"), await terms("/linked")]).toEqual([
    ["a"],
    ["b"],
    ["c"],
  ]);
});
