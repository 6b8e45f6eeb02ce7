import { dirname } from "node:path";
import { createEngine } from "@quadrille/core";
import { describe, it } from "vitest";
import { describeShared } from "../support/describe-shared.js";
import { answer, startServer } from "../support/local-server.js";
import { CLI, quadrille, run, scratchFolder } from "../support/run.js";
import { sharedDocuments, sharedPath } from "../support/shared.js";
import { builtIn } from "../support/vocabularies.js";

const { save } = scratchFolder();
const product = (type, name, price, more) => ({
  "@context": "https://schema.org",
  "@type": type,
  name,
  offers: { "@type": "Offer", price, availability: "https://schema.org/InStock" },
  ...more,
});
// PHP escapes each slash.
const page = (json) =>
  `<script type="application/ld+json">${JSON.stringify(json).replaceAll("/", "\\/")}</script>`;
const search = {
  "@type": "SearchAction",
  target: "https://a.example/?s={q}",
  "query-input": "required name=q",
};
const rye = product("Product", "Rye", "12.50", { brand: "The Mill", potentialAction: search });
const shop = dirname(save("shop/rye.html", page(rye)));
save("shop/van.html", page(product("Car", "Van", 9000)));
const note = save("note.json", {
  "@context": ["https://www.w3.org/ns/activitystreams", { sc: "http://schema.org/" }],
  type: "Note",
  "sc:inLanguage": "de",
});

describe.concurrent("schema.org on the command line", () => {
  it("lists a folder's products and prices, subtypes too, and warns of no loss", async ({ expect }) => {
    const query = `SELECT ?name ?price { [] a schema:Product; schema:name ?name;
      schema:offers [schema:price ?price; schema:availability <https://schema.org/InStock>] } ORDER BY ?name`;
    expect(await quadrille(["query", query, shop, "--format", "csv"])).toEqual({
      status: 0,
      stdout: "name,price\r\nRye,12.50\r\nVan,9000\r\n",
      stderr: "",
    });
  });

  it("reads it for a query that does not name it", async ({ expect }) => {
    const { stdout } = await quadrille(["query", "SELECT ?type { [] a ?type }", shop]);
    expect(stdout).toContain("schema:Car");
  });

  it("draws its terms by their short names", async ({ expect }) => {
    const { stdout } = await quadrille(["convert", "--to", "dot", shop]);
    expect(stdout).toContain("schema:Car");
  });

  it("reads it in the parts of a file that is too large to be read whole", async ({ expect }) => {
    const cars = Array.from({ length: 300 }, (_, n) =>
      product("Car", `Van ${n}`, n, { "@context": undefined }),
    );
    const file = save("cars.json", { "@context": "https://schema.org", "@graph": cars });
    const query =
      "SELECT (COUNT(*) AS ?n) { [] a schema:Product; schema:offers/schema:availability schema:InStock }";
    const { stdout, stderr } = await quadrille([
      "query",
      query,
      file,
      "--max-bytes",
      "9000",
      "--format",
      "csv",
    ]);
    expect([stdout, stderr]).toEqual(["n\r\n300\r\n", ""]);
  });

  it.for([
    ["JSON", JSON.stringify(rye)],
    ["UTF-16", Buffer.from(`\ufeff${JSON.stringify(rye)}`, "utf16le")],
    ["a text that mentions ActivityStreams", JSON.stringify({ ...rye, description: "activitystreams" })],
  ])("converts %s with no warning", async ([, input], { expect }) => {
    const { stdout, stderr } = await quadrille(["convert"], { input });
    expect(stdout).toContain('<http://schema.org/target> "https://a.example/?s={q}"');
    expect(stderr).toBe("");
  });

  it("compacts under its context", async ({ expect }) => {
    const { stdout } = await quadrille(["compact", note, "--context", "https://schema.org"]);
    expect(JSON.parse(stdout).inLanguage).toBe("de");
  });

  it.for(["schema:Recipe", "Recipe", "https://schema.org/Recipe"])(
    "shows the term %s",
    async (name, { expect }) => {
      const { stdout } = await quadrille(["vocab", name, "--json"]);
      expect(JSON.parse(stdout)).toMatchObject({ name: "schema:Recipe", parents: ["schema:HowTo"] });
    },
  );

  it("lets an ontology build on it", async ({ expect }) => {
    const turtle = save(
      "loaf.ttl",
      "<https://a.example/ns#Loaf> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <https://schema.org/Product> .",
    );
    const input = '{"@type": "https://a.example/ns#Loaf"}';
    const asked = await quadrille(["--vocab", turtle, "query", "ASK { [] a schema:Thing }", "-"], { input });
    const { stdout } = await quadrille(["vocab", "import", turtle]);
    expect(asked.stdout).toBe("true\n");
    expect(stdout).toContain('import { schema } from "@quadrille/vocab-schema"');
  });

  it("loads it only for a document that needs it", async ({ expect }) => {
    const hooks = save(
      "hooks.mjs",
      `import { writeSync } from "node:fs";
      export const load = (url, context, next) => (writeSync(2, url + "\\n"), next(url, context));`,
    );
    const watch = save(
      "watch.mjs",
      `import { register } from "node:module"; register(${JSON.stringify(`file://${hooks}`)});`,
    );
    const loads = async (input) =>
      (await run(process.execPath, ["--import", watch, CLI, "read", input])).stderr.includes("vocab-schema");
    expect([await loads(note), await loads(shop)]).toEqual([false, true]);
  });
});

it("fetches a page of schema.org, or an object that names its context, and not that context", async ({
  expect,
}) => {
  const context = ["https://schema.org", "https://www.w3.org/ns/activitystreams"];
  const { origin } = await startServer({
    "/page": answer(page(rye), { "content-type": "text/html" }),
    "/note": (request, response) =>
      answer(JSON.stringify({ "@context": context, id: `${origin}/note`, type: "Note", headline: "Rye" }), {
        "content-type": "application/activity+json",
      })(request, response),
  });
  const fetched = async (path) => (await quadrille(["fetch", origin + path, "--allow-loopback"])).stdout;
  expect(await fetched("/page")).toContain('schema:price  "12.50"');
  expect(await fetched("/note")).toMatch(/headline.*"Rye"/);
});

describeShared("the command line, which knows schema.org,", () => {
  it("finds in the corpus what an engine without it does, also after a page", async ({ expect }) => {
    const { stdout } = await quadrille(["validate", "--json", "--jobs", "1", shop, sharedPath("corpus")]);
    const found = new Map(
      stdout
        .trimEnd()
        .split("\n")
        .map(JSON.parse)
        .map(({ file, diagnostics }) => [file, diagnostics]),
    );
    const engine = createEngine({ vocabularies: builtIn });
    const messagesOf = (diagnostics) => diagnostics.map(({ pointer, message }) => pointer + message).sort();
    const corpus = sharedDocuments("corpus");
    for (const { name, text } of corpus)
      expect(messagesOf(found.get(sharedPath("corpus", name))), name).toEqual(
        messagesOf(engine.validate(text)),
      );
    expect(corpus).toHaveLength(453);
  });

  it("knows the terms of a crate whose context is given", async ({ expect }) => {
    const context = `https://w3id.org/ro/crate/1.1/context=${sharedPath("linked-data/contexts/ro-crate-1.1.jsonld")}`;
    const input = '{"@context": "https://w3id.org/ro/crate/1.1/context", "@type": "File", "name": "a.csv"}';
    const { stdout } = await quadrille(["read", "--context-file", context], { input });
    expect(stdout).toBe('schema:MediaObject\n  schema:name  "a.csv"\n');
  });
});
