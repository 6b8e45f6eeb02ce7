import { randomBytes } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { deflateSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { answer as respond, startServer } from "../support/local-server.js";
import { quadrille } from "../support/run.js";
import {
  ask,
  click,
  clipboard,
  contentOf,
  copy,
  DOCUMENT,
  describePlayground,
  drop,
  eventually,
  FORM,
  follow,
  origin,
  page,
  paste,
  pick,
  QUERY,
  reload,
  requests,
  scratch,
  settled,
  textOf,
  texts,
  visit,
} from "./page.js";
import { AS, CREATE, ONTOLOGY, SHAPES } from "./samples.js";

/** A link as the manual describes it. */
const fragmentOf = (work) => `#v1=${deflateSync(JSON.stringify(work)).toString("base64url")}`;

describePlayground("keeps what the user enters", () => {
  it("in a link, which a reload and another visit both open", async () => {
    const [document, query] = [
      JSON.stringify({ ...CREATE, name: "Grüße 🌿" }),
      "ASK { ?it a bird:Sighting }",
    ];
    await paste(document);
    await paste(query, QUERY);
    await paste(ONTOLOGY, "#ontology");
    await click("toot");
    await click("Repair");
    await click("Copy link");
    await eventually(() => textOf("#notice"), "Copied the link.");
    const link = await clipboard();
    for (const open of [reload, () => visit(link)]) {
      await open();
      expect([await copy(DOCUMENT), await copy(QUERY), await contentOf("#ontology")]).toEqual([
        document,
        query,
        ONTOLOGY,
      ]);
      expect(await texts(".choice:has([type=checkbox]:not(:checked))")).toEqual([" Repair", "toot"]);
    }
    // Going to a panel does not take the fragment's place.
    await click("Types", "nav");
    expect(page.url()).toBe(link);
  });

  it("with its contexts, shapes, frame and form", async () => {
    await pick("An SBOM");
    const link = page.url();
    await follow("#new");
    await follow(new URL(link).hash);
    expect(await contentOf("#examples")).toBe("An SBOM");
    expect(await texts("#diagnostics code")).toEqual(["shape-min-count"]);
    expect(JSON.parse(await copy(FORM)).rootElement.name).toBe("pump");
  });

  it("over a reload even where it is too much for a link", async () => {
    const name = randomBytes(400_000).toString("base64");
    await drop(scratch.save("large.json", { type: "Place", name }), "#source");
    expect([await textOf("#link-status"), new URL(page.url()).hash]).toEqual([
      expect.stringMatching("too much"),
      "",
    ]);
    await reload();
    expect(await textOf("#nodes")).toMatch(name.slice(0, 100));
  });

  it("when an example is picked, and gives it back", async () => {
    const query = "ASK { ?mine ?own ?query }";
    await paste(query, QUERY);
    await pick("A bot's profile");
    await pick("A forge's ticket");
    expect(await copy(QUERY)).toMatch("isResolved");
    await click("Back to your work");
    await eventually(() => textOf(QUERY), query);
    await settled();
    expect((await texts("#nodes button"))[0]).toBe("as:Create");
    expect(await page.$eval("#restore", (button) => button.checkVisibility())).toBe(false);
  });

  it("and refuses a link that is cut short or unpacks to too much, and ignores parts of a wrong kind", async () => {
    const document = JSON.stringify(CREATE);
    for (const fragment of [
      fragmentOf({ document }).slice(0, -20),
      fragmentOf({ query: " ".repeat(17e6) }),
    ]) {
      await page.$eval("#notice", (notice) => notice.replaceChildren());
      await follow(fragment);
      expect([await textOf("#notice"), await textOf("#nodes")]).toEqual([
        expect.stringMatching("cannot be read"),
        "",
      ]);
    }
    await follow(fragmentOf({ document, query: 7, off: "as", contexts: { a: null }, form: "constructor" }));
    expect(await texts("#nodes button")).toEqual(["as:Create", "as:Note"]);
  });

  it("from other servers, whatever a document, a context, an ontology or a query names", async () => {
    const other = await startServer();
    const url = `${other.origin}/thing`;
    await paste({ "@context": [AS, url], id: url, type: "Image", url, icon: { type: "Link", href: url } });
    expect(await texts("#diagnostics code")).toContain("context-skipped");
    await paste(url, "#context");
    expect(await textOf("#form-status")).toMatch("Cannot compact");
    await paste(`${ONTOLOGY} bird: <http://www.w3.org/2002/07/owl#imports> <${url}> .`, "#ontology");
    await paste({ "@context": url, "@id": url }, "#ontology");
    await paste({ "@context": url, "@id": url }, "#shapes");
    for (const query of [
      `SELECT * { SERVICE <${url}> { ?s ?p ?o } }`,
      `ASK FROM <${url}> {}`,
      `LOAD <${url}>`,
    ])
      await ask(query);
    await paste(`<img src="${url}"><script src="${url}"></script><link rel="stylesheet" href="${url}">`);
    expect(other.requests).toEqual([]);
    // The workers' requests are among those that every test checks.
    expect(requests.some((each) => each.endsWith(".wasm"))).toBe(true);

    const policy = (await fetch(origin)).headers.get("content-security-policy").split("; ");
    expect(policy).toEqual(expect.arrayContaining(["default-src 'none'", "connect-src 'self'"]));
  });

  it("as text, wherever a link, a document, an ontology, shapes or a file's name has HTML", async () => {
    const markup = "<img src=x onerror=alert(1)><b>bold";
    const type = "https://bird.example/ns#Sighting";
    const document = {
      "@context": AS,
      type,
      content: markup,
      published: markup,
      [markup]: 1,
      url: "javascript:alert(1)",
    };
    await follow(
      fragmentOf({
        document: JSON.stringify(document),
        ontology: ONTOLOGY.replace("A bird was seen.", markup),
        shapes: `${SHAPES}\n"${markup}"`,
        contexts: { [markup]: "{}" },
        query: "SELECT ?content { ?it as:content ?content }",
        off: [markup],
      }),
    );
    await drop(scratch.save(`${markup}.ttl`, SHAPES), "#shapes");
    expect(await textOf("#notice")).toContain(markup);
    await ask();
    await click("bird:Sighting", "#nodes");
    const panels = ["diagnostics", "nodes", "triples", "contexts", "query-result", "type-details"];
    for (const selector of [DOCUMENT, ...panels.map((id) => `#${id}`)])
      await eventually(() => textOf(selector), expect.stringContaining(markup));
    expect(await copy(FORM)).toContain(markup);
    expect(await texts("body >>> :is(b, a, img:not(.cm-widgetBuffer))")).toEqual([]);
  });

  it("on a static host too, from which it loads each heavy part only when that is needed", async () => {
    const folder = join(scratch.path, "site");
    expect((await quadrille(["playground", "--out", folder])).status).toBe(0);
    // This host serves from a subfolder, and knows neither the policy nor the type of WebAssembly.
    const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
    const routes = readdirSync(folder, { recursive: true })
      .filter(extname)
      .map((name) => [
        `/tools/${name}`,
        respond(readFileSync(join(folder, name)), { "content-type": types[extname(name)] ?? "text/plain" }),
      ]);
    const host = await startServer(Object.fromEntries(routes));
    const hasLoaded = (part) => host.requests.some(({ url }) => url.includes(part));
    const parts = [".wasm", "shapes", "rdfxml"];

    await visit(`${host.origin}/tools/index.html`);
    expect(parts.filter(hasLoaded)).toEqual([]);
    expect((await ask()).status).toBe("1 row");
    expect(parts.filter(hasLoaded)).toEqual([".wasm"]);
    await pick("An SBOM");
    expect(parts.filter(hasLoaded)).toEqual([".wasm", "shapes"]);
    expect(await page.$eval("meta[http-equiv]", ({ content }) => content)).toMatch("connect-src 'self'");
  });
});

describe("quadrille playground --out", () => {
  it("writes over an earlier playground, but not over another page", async () => {
    const write = (name) => quadrille(["playground", "--out", join(scratch.path, name)]);
    expect([(await write("twice")).status, (await write("twice")).status]).toEqual([0, 0]);
    const own = scratch.save("own/index.html", "mine");
    expect(await write("own")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching("has an index.html"),
    });
    expect(readFileSync(own, "utf8")).toBe("mine");
  });
});
