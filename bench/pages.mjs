// Pages per second, from HTML to a result, beside htmlparser2 with jsonld.js. Each page has one of schema.org's examples.
import assert from "node:assert";
import { createEngine } from "@quadrille/core";
import { readPage } from "@quadrille/html";
import { schema } from "@quadrille/vocab-schema";
import { Parser } from "htmlparser2";
import jsonld from "jsonld";
import { linkedDataContext } from "../test/support/linked-data.js";
import { sharedDocuments } from "../test/support/shared.js";
import { machine, milliseconds, printTable, requireShared, takeTurns } from "./support.mjs";

requireShared();
const url = "https://shop.example/page";
const engine = createEngine({ vocabularies: [schema] });

/** The tag lets jsonld.js cache the context. */
async function documentLoader(documentUrl) {
  const document = linkedDataContext(documentUrl);
  if (!document || !documentUrl.includes("schema.org")) throw new Error(`No context at ${documentUrl}`);
  return { document, documentUrl, contextUrl: null, tag: "static" };
}
const options = { base: url, documentLoader };

/** The parser's events alone, with no tree, which is its fastest use. */
function scriptsIn(html) {
  const scripts = [];
  let isInScript = false;
  new Parser({
    onopentag(name, { type }) {
      isInScript = name === "script" && type === "application/ld+json";
      if (isInScript) scripts.push("");
    },
    ontext(text) {
      if (isInScript) scripts[scripts.length - 1] += text;
    },
    onclosetag() {
      isInScript = false;
    },
  }).end(html);
  return scripts.map((text) => JSON.parse(text));
}

const card = (n) =>
  `<li class="card"><a href="/item/${n}?from=list&amp;page=1"><img src="/i/${n}.jpg" alt="Item ${n}" loading="lazy"></a>
  <h2>Item ${n}</h2><p>A few words on the item, as a shop would write them, <em>with markup</em> here and there.</p></li>\n`;
const body = `<ul>${Array.from({ length: 200 }, (_, n) => card(n)).join("")}</ul>`;
const head = '<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Shop</title>';
const size = `${Math.round(body.length / 1000)} kB of markup`;
const LAYOUTS = {
  "The script alone": (script) => `${head}${script}</head></html>`,
  [`In the head, before ${size}`]: (script) => `${head}${script}</head><body>${body}</body></html>`,
  [`After ${size}`]: (script) => `${head}</head><body>${body}${script}</body></html>`,
};

const JOBS = {
  "Names of the roots": {
    Quadrille: (html) => readPage(engine, html, { url }).document.roots.map((root) => root.get(schema.name)),
    peer: async (html) =>
      (await jsonld.expand(scriptsIn(html), options)).map((root) => root[schema.name.value]?.[0]["@value"]),
  },
  Quads: {
    Quadrille: (html) => engine.toRdf(readPage(engine, html, { url }).document),
    peer: (html) => jsonld.toRDF(scriptsIn(html), options),
  },
};

const examples = sharedDocuments("linked-data/documents/schema-org");
const scripts = [];
for (const { text } of examples) {
  const script = `<script type="application/ld+json">${text}</script>`;
  if (await JOBS.Quads.peer(script).catch(() => false)) scripts.push(script);
}
assert(scripts.length >= 0.95 * examples.length, "the peer refuses too many examples");

const rows = [];
for (const [layout, pageOf] of Object.entries(LAYOUTS)) {
  const pages = scripts.map(pageOf);
  for (const [job, sides] of Object.entries(JOBS)) {
    const results = {};
    const turn = (side) => () =>
      milliseconds(async () => {
        results[side] = 0;
        for (const html of pages) results[side] += (await sides[side](html)).length;
      });
    const times = await takeTurns(
      { Quadrille: turn("Quadrille"), peer: turn("peer") },
      { rounds: 11, warmUp: 5 },
    );
    assert(results.Quadrille >= 0.99 * results.peer, `${job}: ${JSON.stringify(results)}`);
    const rate = (side) => Math.round((1000 * pages.length) / times[side]).toLocaleString("en");
    rows.push([
      layout,
      job,
      rate("Quadrille"),
      rate("peer"),
      `${(times.peer / times.Quadrille).toFixed(1)} ×`,
    ]);
  }
}
console.log(`${machine()}; ${scripts.length} of ${examples.length} examples\n`);
printTable(["Page", "Result", "Quadrille, pages/s", "htmlparser2 and jsonld.js", "Lead"], rows);
