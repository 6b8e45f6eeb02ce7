// A document that is read in parts gives what it does whole. A small --max-bytes makes a small document large.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { Parser } from "n3";
import { describe, it } from "vitest";
import { CLI, quadrille, scratchFolder } from "../support/run.js";
import { canonicalLines } from "../support/statements.js";

const AS = "https://www.w3.org/ns/activitystreams";
const EX = "https://ex.example/";
const IN_PARTS = ["--max-bytes", "700"];
const { path, save } = scratchFolder();

const member = fc.oneof(
  { arbitrary: fc.constantFrom(`${EX}far`, "_:shared", null), weight: 1 },
  {
    weight: 5,
    arbitrary: fc.record(
      {
        id: fc.nat().map((n) => `${EX}${n}`),
        type: fc.constantFrom("Note", "Note", "Note", "Nute"),
        name: fc.string({ unit: fc.constantFrom(...'é😀"\\\n]},'), maxLength: 5 }),
        published: fc.constantFrom("2024-03-05T10:20:00Z", "2024-03-05 10:20", "never"),
        tag: fc.nat().map((n) => ({ name: `tag ${n}` })),
        context: fc.constantFrom("_:shared", "_:shared-too", { id: "_:shared", name: "shared" }),
      },
      { requiredKeys: ["type", "name"] },
    ),
  },
);
const context = [
  AS,
  { ex: EX, graph: "@graph", steps: { "@id": "ex:steps", "@container": "@list" }, plain: null },
];
const shapes = [
  ["orderedItems", { id: `${EX}outbox`, type: "OrderedCollection", updated: "2024-03-05 10:20", mood: 1 }],
  ["orderedItems", { type: "OrderedCollection", items: [`${EX}beside`] }],
  ["items", { id: `${EX}all`, type: "Collection", name: "é😀" }],
  ["tag", { id: `${EX}note`, type: "Note" }],
  ["steps", { id: `${EX}recipe`, type: "ex:Recipe" }],
  ["plain", { id: `${EX}note`, type: "Note" }],
  ["@graph", {}],
  ["graph", { id: `${EX}graph` }],
  ["@graph", { name: "described" }],
  [undefined],
];
const texts = shapes.flatMap(([key, root], index) => {
  const text = fc
    .tuple(fc.array(member, { minLength: 30, maxLength: 40 }), fc.nat(5), fc.nat(5), fc.nat(1))
    .map(([members, contextAt, listAt, indent]) => {
      if (!root)
        return JSON.stringify(
          members.filter((one) => one?.type).map((one) => ({ "@context": AS, ...one })),
          null,
          indent,
        );
      const entries = Object.entries(root)
        .toSpliced(contextAt, 0, ["@context", context])
        .toSpliced(listAt, 0, [key, members]);
      return JSON.stringify(Object.fromEntries(entries), null, indent).replaceAll("\n", "\r\n");
    });
  return fc.sample(text, { seed: 16 + index, numRuns: 3 });
});
const folder = dirname(texts.map((text, index) => save(`shapes/${10 + index}.json`, text))[0]);

const bothWays = (args) => Promise.all([quadrille(args), quadrille([...args, ...IN_PARTS])]);
const sortedLines = (text) => text.split("\n").sort();
const note = (n, more) => ({ id: `${EX}${n}`, type: "Note", ...more });
const outbox = (orderedItems) => ({
  "@context": AS,
  id: `${EX}outbox`,
  type: "OrderedCollection",
  orderedItems,
});
const notes = (count, more) => Array.from({ length: count }, (_, n) => note(n, more));

/** The ids in the root's list, by following its cells. */
function listIn(nquads) {
  const quads = new Parser().parse(nquads);
  const values = new Map(
    quads.map(({ subject, predicate, object }) => [
      `${subject.value} ${predicate.value.split("#")[1]}`,
      object.value,
    ]),
  );
  const ids = [];
  for (let cell = values.get(`${EX}outbox items`); !cell.endsWith("#nil"); cell = values.get(`${cell} rest`))
    ids.push(values.get(`${cell} first`));
  return ids;
}
const idsOf = (members) => members.map(({ id }) => id);

describe.concurrent("in parts as whole", () => {
  it.for([["expand"], ["expand", "--repair", "--json"], ["validate"], ["validate", "--json"]])(
    "%s %s",
    async (args, { expect }) => {
      const [whole, inParts] = await bothWays([...args, folder]);
      expect(whole.stdout.length).toBeGreaterThan(20_000);
      expect([inParts.status, inParts.stdout]).toEqual([whole.status, whole.stdout]);
    },
  );

  // Values of one property under two keys may come in another order.
  it("read", async ({ expect }) => {
    const [whole, inParts] = await bothWays(["read", folder]);
    expect(sortedLines(inParts.stdout)).toEqual(sortedLines(whole.stdout));
    const alone = await bothWays(["read", `${folder}/10.json`]);
    expect(alone[1]).toEqual(alone[0]);
  });

  it("read --json", async ({ expect }) => {
    const results = await bothWays(["read", "--json", folder]);
    const [whole, inParts] = results.map(({ stdout }) =>
      stdout
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line.replace(/\{"id":"[^"]+beside"\},|,\{"id":"[^"]+beside"\}/, ""))),
    );
    expect(whole.length).toBeGreaterThan(100);
    expect(inParts).toEqual(whole);
  });

  it("query", async ({ expect }) => {
    const query = `SELECT ?g ?name ?next ?topic { GRAPH ?g { [] rdf:first ?x; rdf:rest/rdf:first/as:name ?next .
      ?x as:name ?name OPTIONAL { ?x as:context/as:name ?topic } } }`;
    const [whole, inParts] = await bothWays(["query", query, folder, "--format", "csv"]);
    expect(whole.stdout.match(/,shared\r/g).length).toBeGreaterThan(50);
    expect(sortedLines(inParts.stdout)).toEqual(sortedLines(whole.stdout));
  });

  it("expand of one document, with its indentation", async ({ expect }) => {
    const [whole, inParts] = await bothWays(["expand", `${folder}/10.json`]);
    expect(inParts).toEqual(whole);
  });

  it.for([
    ["--to", "nquads"],
    ["--to", "trig"],
    ["--exact", "--to", "turtle"],
  ])("convert %s %s", async (args, { expect }) => {
    const results = await bothWays(["convert", ...args, folder]);
    const [whole, inParts] = await Promise.all(
      results.map(({ stdout }) => canonicalLines(new Parser().parse(stdout))),
    );
    expect(whole.length).toBeGreaterThan(2000);
    expect([...new Set(inParts)]).toEqual([...new Set(whole)]);
    // Of more than ten warnings of a code, others may be the ones that are shown.
    const [wholeWarnings, partWarnings] = results.map(({ stderr }) =>
      sortedLines(stderr.replace(/json:\d.* \[/g, " [")),
    );
    expect(partWarnings).toEqual(wholeWarnings);
  });
});

describe.concurrent("a large document", () => {
  const members = notes(9000, { content: "moss ".repeat(200) });
  const text = JSON.stringify(outbox(members));
  const { "@context": _, ...rest } = outbox(members);
  const late = JSON.stringify({ ...rest, "@context": [AS, { content: `${EX}text` }] });

  it("keeps its order on any number of threads", async ({ expect }) => {
    const file = save("large.json", text);
    const [one, two] = await Promise.all(
      ["1", "2"].map((jobs) => quadrille(["convert", "--jobs", jobs, file])),
    );
    expect(listIn(two.stdout)).toEqual(idsOf(members));
    expect(two.stdout === one.stdout).toBe(true);
  });

  it.for([
    [
      "a gzipped file",
      () =>
        quadrille(["convert", "--jobs", "1", save("late.json.gz", gzipSync(late))], {
          env: { TMPDIR: `${path}/none` },
        }),
    ],
    ["a pipe", () => quadrille(["convert", "--jobs", "1"], { input: late })],
  ])("is read under a context that comes last in %s", async ([, convert], { expect }) => {
    const { status, stdout } = await convert();
    expect([status, stdout.split(`<${EX}text>`).length - 1]).toEqual([0, members.length]);
  });

  it("flows through a pipe, as fast as its output is read", async ({ expect }) => {
    const child = spawn(process.execPath, [CLI, "convert", "--jobs", "1"], {
      env: { TMPDIR: `${path}/none` },
    });
    const more = Buffer.from(`${JSON.stringify(members.slice(0, 500)).slice(1, -1)},`);
    child.stdin.on("error", () => {}).write(text.slice(0, text.indexOf("[") + 1));
    const firstOutput = once(child.stdout, "readable");
    let written = 0;
    // The input has no end, and nothing reads the output, so the command must come to take no more.
    for (let isTaken = true; isTaken && written < 50e6; written += more.length) {
      const taken = new Promise((resolve) => child.stdin.write(more, () => resolve(true)));
      isTaken = await Promise.race([taken, firstOutput.then(() => sleep(1000, false))]);
    }
    child.kill();
    expect(written).toBeLessThan(10e6);
  });
});

describe.concurrent("a damaged document", () => {
  const members = notes(40);
  const text = JSON.stringify(outbox(members), null, 1);
  const cut = text.slice(0, text.indexOf(`${EX}30`));

  it.for([[[]], [IN_PARTS]])("gives what came before it breaks off %j", async ([flags], { expect }) => {
    const [converted, expanded, validated] = await Promise.all(
      ["convert", "expand", "validate"].map((command) => quadrille([command, ...flags], { input: cut })),
    );
    expect(listIn(converted.stdout)).toEqual(idsOf(members.slice(0, 30)));
    expect(JSON.parse(expanded.stdout)[0][`${AS}#items`][0]["@list"]).toHaveLength(30);
    for (const message of [converted.stderr, expanded.stderr, validated.stdout])
      expect(message).toMatch(/^<stdin>:127:11: .*found the end of the text \[invalid-json\]\n$/);
    expect([converted.status, expanded.status, validated.status]).toEqual([1, 1, 1]);
  });

  it("ends at a member that is malformed, or refused", async ({ expect }) => {
    const malformed = await quadrille(["convert", ...IN_PARTS], { input: text.replace(`"${EX}30"`, "nope") });
    const refused = await quadrille(["convert", "--strict", ...IN_PARTS], {
      input: text.replace(`"${EX}30"`, '"/30"'),
    });
    expect([malformed.stderr, refused.stderr]).toEqual([
      expect.stringMatching(/^<stdin>:127:10: malformed/),
      expect.stringMatching(/^<stdin>:126:3 \/orderedItems\/30: /),
    ]);
    for (const { status, stdout } of [malformed, refused])
      expect([status, listIn(stdout)]).toEqual([1, idsOf(members.slice(0, 30))]);
  });

  it("says that its gzip data ends early", async ({ expect }) => {
    const packed = gzipSync(text, { level: 0 });
    const { status, stdout, stderr } = await quadrille(["convert"], {
      input: packed.subarray(0, packed.indexOf(`${EX}30`)),
    });
    expect([status, listIn(stdout).length, stderr]).toEqual([
      1,
      30,
      expect.stringMatching(/^<stdin>: the gzip data is damaged.*\n$/),
    ]);
  });

  it.for([[[]], [IN_PARTS]])("loses no post to a repeated key %j", async ([flags], { expect }) => {
    const input = `${JSON.stringify(outbox(members.slice(0, 25))).slice(0, -1)},\n"orderedItems":${JSON.stringify(members.slice(25))}}`;
    const { status, stdout, stderr } = await quadrille(["convert", ...flags], { input });
    expect([status, listIn(stdout)]).toEqual([0, idsOf(members)]);
    expect(stderr).toMatch(/^<stdin>:2:16 \/orderedItems: warning: .*both are read.*\[duplicate-key\]\n$/);
  });

  it("is refused for a member past --max-bytes", async ({ expect }) => {
    const input = JSON.stringify(outbox([note(0), note(1, { name: "x".repeat(700) })]));
    const { status, stdout, stderr } = await quadrille(["convert", ...IN_PARTS], { input });
    expect([status, listIn(stdout), stderr]).toEqual([
      1,
      [`${EX}0`],
      expect.stringMatching(/a member has more than 700 .*--max-bytes/),
    ]);
  });
});

it.concurrent("reads documents one after another, as jq prints them", async ({ expect }) => {
  const documents = [note(1, { published: "never" }), outbox(notes(40)), note(2, { published: "never" })];
  const input = `${documents.map((json) => JSON.stringify(json, null, 2)).join("\n")} {"type": "Note", "published": "never"}`;
  const { stdout, stderr } = await quadrille(["validate", ...IN_PARTS], { input });
  expect(stdout.match(/^\S+ \S+/gm)).toEqual([
    "<stdin>:4:16 /published:",
    "<stdin>:176:16 /published:",
    "<stdin>:177:33 /published:",
  ]);
  expect(stderr).toBe("4 documents checked, 3 invalid\n");
});

it.concurrent("does not cut a JSON literal apart", async ({ expect }) => {
  const input = JSON.stringify({
    "@context": { items: { "@id": `${EX}data`, "@type": "@json" } },
    "@id": `${EX}a`,
    items: notes(40),
  });
  expect(await quadrille(["convert", ...IN_PARTS], { input })).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("--max-bytes"),
  });
});
