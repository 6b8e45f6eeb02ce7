// The differences that these tests expect are faults of jsonld.js 9, which docs/conformance.md lists.
import { pathToFileURL } from "node:url";
import { describe, it } from "vitest";
import { CLI, quadrille, run, scratchFolder } from "../support/run.js";

const { save } = scratchFolder();
const context = { "@vocab": "urn:v:" };
const place = { "@context": context, "@id": "urn:s", "@type": "Place" };
const lines = (...documents) => documents.map((document) => `${JSON.stringify(document)}\n`).join("");
const compare = (document, ...flags) => quadrille(["compare", ...flags], { input: lines(document) });

describe.concurrent("quadrille compare", () => {
  it("counts and times each algorithm, over all documents", async ({ expect }) => {
    const input = lines(place, {
      "@context": "https://www.w3.org/ns/activitystreams",
      type: "Note",
      extra: 1,
    });
    const { status, stdout, stderr } = await quadrille(["compare"], { input });
    expect([status, stderr]).toEqual([0, "2 documents compared, 0 different\n"]);
    for (const algorithm of ["expand", "compact", "flatten", "frame", "toRDF", "fromRDF", "canonize"])
      expect(stdout).toMatch(new RegExp(`^${algorithm} +2 +0 +0 +[\\d.]+ ms +[\\d.]+ ms +[\\d.]+ ×$`, "m"));
    expect(stdout).toMatch(/^safe canonize +1 +0 +1 /m);
  });

  it("shows where JSON differs, and which statement", async ({ expect }) => {
    const { status, stdout, stderr } = await compare({ ...place, at: [51.5, 0, 3], size: 1e-7 });
    expect([status, stderr]).toEqual([1, "1 document compared, 1 different\n"]);
    expect(stdout).toContain("<stdin>: frame differs at /at/1\n  jsonld.js  3\n  Quadrille  0\n");
    expect(stdout).toMatch(/: canonize differs\n {2}jsonld.js .*size> "0".*\n {2}Quadrille .*size> "1.0E-7"/);
    expect(stdout).toMatch(/^expand +1 +0 +0 /m);
  });

  it("shows an error that only one side throws", async ({ expect }) => {
    const { status, stdout } = await compare({ ...place, p: { "@value": [] } });
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /expand differs\n {2}jsonld.js {2}gives a result\n {2}Quadrille {2}throws jsonld.SyntaxError \[invalid value object value\]/,
    );
  });

  it("takes a frame, and prints JSON", async ({ expect }) => {
    const frame = JSON.stringify({ "@context": context, done: false });
    const { stdout } = await compare({ ...place, done: true }, "--frame", frame, "--json");
    const { file, comparisons } = JSON.parse(stdout);
    expect([file, comparisons.length]).toEqual(["<stdin>", 8]);
    expect(comparisons.filter(({ verdict }) => verdict !== "same")).toEqual([
      {
        algorithm: "frame",
        verdict: "different",
        difference: { pointer: "/@id", jsonld: "urn:s" },
        milliseconds: { jsonld: expect.any(Number), quadrille: expect.any(Number) },
      },
    ]);
  });

  it("takes a context to compact with, a base, and a context's file", async ({ expect }) => {
    const { stdout, stderr } = await compare(
      { "@context": "https://c.example/", "@id": "moss", "@type": "Place" },
      ...["--context", '{"@version": 2}', "--base", "https://a.example/"],
      ...["--context-file", `https://c.example/=${save("context.json", context)}`],
    );
    expect(stderr).toContain("<stdin>: both libraries refuse compact: invalid @version value");
    expect(stdout).toMatch(/^compact +0 +0 +1$/m);
    expect(stdout).toMatch(/^safe canonize +1 +0 +0 /m);
  });

  it("does not count what it could not compare as the same", async ({ expect }) => {
    const input = `${lines(place, { "@context": "https://c.example/" }, "https://a.example/")}{"a":\n`;
    const { status, stderr } = await quadrille(["compare", save("some.jsonl", input)]);
    expect(status).toBe(1);
    expect(stderr.trimEnd().split("\n")).toEqual([
      expect.stringMatching(/:2: both libraries refuse it: .*c\.example.*--fetch/),
      expect.stringMatching(/:3: a document is an object or an array$/),
      expect.stringMatching(/:4:\d+: .*\[invalid-json\]$/),
      "1 document compared, 0 different, 3 skipped",
    ]);
  });

  it("is the only command that loads jsonld.js", async ({ expect }) => {
    const probe = save(
      "probe.mjs",
      `import { createRequire } from "node:module";
      const { cache } = createRequire(import.meta.url);
      process.on("exit", () => console.error(Object.keys(cache).some((file) => /jsonld.lib.jsonld\\.js$/.test(file))));`,
    );
    const loads = async (command) => {
      const args = ["--import", pathToFileURL(probe).href, CLI, command];
      return (await run(process.execPath, args, { input: lines(place) })).stderr.endsWith("true\n");
    };
    expect([await loads("compare"), await loads("flatten")]).toEqual([true, false]);
  });
});
