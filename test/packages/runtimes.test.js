// The packed packages on each runtime that docs/installing.md names.
import { generateKeyPairSync } from "node:crypto";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import jsonld from "jsonld";
import { DataFactory } from "n3";
import { beforeAll, expect, it } from "vitest";
import { answer, redirect, startServer } from "../support/local-server.js";
import { contexts, documentLoader } from "../support/real-documents.js";
import { root, scratchFolder } from "../support/run.js";
import { sharedDocuments, sharedJson, sharedText } from "../support/shared.js";
import { isSameDataset, SUITE_BASE, suiteOptions, suiteTests, unordered } from "../support/w3c.js";
import { describePackages, install, packAll, SLOW, succeed } from "./support.js";

const { path, save } = scratchFolder();
const bin = (name) => join(path, "node_modules/.bin", name);
const OWNER = "https://a.example/ada";

function suiteCases() {
  const cases = ["expand", "compact", "toRdf", "flatten", "frame", "fromRdf"].flatMap((algorithm) => {
    const suite = algorithm === "frame" ? "json-ld-framing" : "json-ld-api";
    const textOf = (file) => file && sharedText("suites", suite, file);
    return suiteTests(algorithm, suite).map((test) => ({
      algorithm,
      name: `${algorithm} ${test["@id"]}`,
      input: textOf(test.input),
      context: JSON.parse(textOf(test.context ?? test.frame) ?? "null") ?? undefined,
      options: {
        ordered: false,
        ...suiteOptions(test),
        ...(algorithm === "frame" && { base: `https://w3c.github.io/${suite}/tests/${test.input}` }),
      },
      expected: textOf(test.expect),
      error: test.expectErrorCode,
    }));
  });
  const canonical = sharedJson("suites/rdf-canon/manifest.jsonld")
    .entries.filter(({ type }) => type !== "rdfc:RDFC10MapTest")
    .map(({ id, action, result, hashAlgorithm }) => ({
      algorithm: "canonize",
      name: id,
      input: sharedText("suites/rdf-canon", action),
      options: { hashAlgorithm: hashAlgorithm?.replace("SHA", "SHA-") },
      expected: result && sharedText("suites/rdf-canon", result),
      error: result ? undefined : "limit-exceeded",
    }));
  return [...cases, ...canonical];
}

function passes({ algorithm, expected, error }, outcome) {
  if (error || outcome.error) return outcome.error === error;
  if (expected === undefined) return true;
  if (algorithm === "canonize") return outcome.result === expected;
  if (algorithm !== "toRdf")
    return JSON.stringify(unordered(outcome.result)) === JSON.stringify(unordered(JSON.parse(expected)));
  const quads = outcome.result.map((quad) => DataFactory.fromQuad({ ...quad, termType: "Quad" }));
  return isSameDataset(quads, expected);
}

async function prepare() {
  const corpus = sharedDocuments("corpus").map(({ text }) => text);
  const used = {};
  const remembering = (url) => {
    used[url] = contexts(url);
    return documentLoader(url);
  };
  const canonical = new Map();
  for (const text of corpus.filter((_, index) => index % 3 === 0)) {
    const result = await jsonld
      .canonize(JSON.parse(text), { documentLoader: remembering, safe: false })
      .catch(() => {});
    if (result !== undefined) canonical.set(text, { result });
  }
  for (const { name, text } of sharedDocuments("suites/json-ld-api"))
    if (!name.includes("-out.") && !name.startsWith("html")) used[SUITE_BASE + name] = JSON.parse(text);
  const pem = {
    publicKeyEncoding: { type: "spki", format: "pem" },
    privateKeyEncoding: { type: "pkcs8", format: "pem" },
  };
  const given = {
    suites: suiteCases(),
    contexts: used,
    corpus,
    forDropIn: [...canonical.keys()],
    page: '<script type="application/ld+json">{"@context": "https://schema.org", "@type": "Recipe", "name": "Rye"}</script>',
    shapes: `@prefix sh: <http://www.w3.org/ns/shacl#> . [] sh:targetClass <https://www.w3.org/ns/activitystreams#Object>; sh:nodeKind sh:IRI .`,
    keys: [
      generateKeyPairSync("rsa", { modulusLength: 2048, ...pem }),
      generateKeyPairSync("ed25519", pem),
      generateKeyPairSync("ec", { namedCurve: "P-256", ...pem }),
    ],
  };
  return { given, canonical: [...canonical.values()] };
}

const inProcess =
  (command, ...flags) =>
  async () => {
    await succeed(path, command, ...flags, "process.js", "outcome.json");
    return JSON.parse(readFileSync(join(path, "outcome.json"), "utf8"));
  };

/** Bundled under Wrangler's conditions. Libraries in CommonJS reach Node's modules through `require`. */
async function inWorkerd() {
  await build({
    entryPoints: [join(path, "worker.js")],
    outfile: join(path, "worker.bundle.js"),
    bundle: true,
    format: "esm",
    conditions: ["workerd", "worker", "browser"],
    external: ["node:*"],
    banner: { js: 'import { createRequire } from "node:module"; const require = createRequire("/");' },
  });
  return JSON.parse(/^outcome (.*)/m.exec(await succeed(path, bin("workerd"), "test", "worker.capnp"))[1]);
}

const RUNTIMES = {
  Node: inProcess(process.execPath),
  "the newest Node": inProcess(process.env.NEWER_NODE ?? process.execPath),
  Deno: inProcess(bin("deno"), "run", "--allow-all"),
  Bun: inProcess(bin("bun")),
  workerd: inWorkerd,
};

describePackages("the packed packages", () => {
  let prepared;

  beforeAll(async () => {
    save("package.json", { private: true, type: "module" });
    const tarballs = (await packAll(path)).filter((file) => !file.includes("quadrille-cli-"));
    await install(path, ...tarballs, "deno@2.9.6", "bun@1.5.0", "workerd@1.20261211.1");
    cpSync(join(root, "test/packages/runtimes"), path, { recursive: true });
    prepared = await prepare();
  }, SLOW);

  it.each(Object.keys(RUNTIMES))("run on %s", async (name) => {
    const { given, canonical } = prepared;
    const { origin } = await startServer({
      "/moved": redirect("/gzip"),
      "/gzip": answer(gzipSync("moss"), { "content-encoding": "gzip" }),
    });
    const isProcess = name !== "workerd";
    save(
      "given.js",
      `export default JSON.parse(${JSON.stringify(JSON.stringify({ ...given, origin, resolvesNames: isProcess }))});`,
    );
    const { suites, written, ...others } = await RUNTIMES[name]();
    expect(suites).toHaveLength(1275 + 65);
    expect(
      given.suites.filter((test, index) => !passes(test, suites[index])).map((test) => test.name),
    ).toEqual([]);
    expect(written).toEqual(given.corpus.map((text) => ({ result: JSON.parse(text) })));
    expect(canonical.length).toBeGreaterThan(140);
    const refused = { error: "forbidden-address" };
    expect(others).toEqual({
      canonical,
      streamed: { result: ["a", "b"] },
      page: { result: "Rye" },
      shapes: { result: ["shape-node-kind"] },
      signatures: [false, OWNER, false].map((proof) => ({
        result: { request: OWNER, altered: true, proof },
      })),
      federated: { result: "accepted" },
      allowed: { result: "moss" },
      tooLarge: { error: "response-too-large" },
      byAddress: refused,
      byLocalhost: refused,
      byName: isProcess && [refused, { result: "moss" }],
      query: isProcess || undefined,
    });
  });
});
