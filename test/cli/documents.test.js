import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { createEngine } from "@quadrille/core";
import { canonize } from "@quadrille/rdf";
import { as } from "@quadrille/vocab-as";
import jsonld from "jsonld";
import { Parser } from "n3";
import { isomorphic } from "rdf-isomorphic";
import { describe, expect, it } from "vitest";
import { describeShared } from "../support/describe-shared.js";
import { itIsMissing } from "../support/missing.js";
import { CLI, quadrille, root, run, scratchFolder } from "../support/run.js";
import { documentLoader, sharedDocuments, sharedJson, sharedPath } from "../support/shared.js";

const AS = "https://www.w3.org/ns/activitystreams";
const { save, path } = scratchFolder();
const example = readFileSync(join(root, "examples/create-note.json"), "utf8");
const note = (n, more) => ({
  "@context": AS,
  id: `https://a.example/${n}`,
  type: "Note",
  content: `Note ${n}`,
  ...more,
});
const lines = (documents) => documents.map((document) => `${JSON.stringify(document)}\n`).join("");
const parseLines = (text) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

describe.concurrent("usage", () => {
  it.for([
    [[]],
    [["reed"]],
    [["read", "--nope"]],
    [["convert", "--to", "xml", "-"]],
    [["frame", "-"]],
    [["vocab", "Fern"]],
    [["read", "--jobs", "0"]],
  ])("%j is wrong, with status 2", async ([args], { expect }) => {
    expect(await quadrille(args)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(/\w/),
    });
  });

  it("prints help and the version", async ({ expect }) => {
    expect(await quadrille(["--help"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("validate"),
    });
    expect((await quadrille(["--version"])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  });
});

describe.concurrent("inputs", () => {
  const utf16 = Buffer.from(`\ufeff${example}`, "utf16le");
  it.for([
    ["a byte order mark and CRLF", `\ufeff${example.replaceAll("\n", "\r\n")}`],
    ["UTF-16LE", utf16],
    ["UTF-16BE", Buffer.from(utf16).swap16()],
    ["gzip of UTF-16", gzipSync(utf16)],
  ])("with %s read as a clean one does", async ([name, input], { expect }) => {
    const file = save(`é ${name}.json`, input);
    const [clean, saved] = await Promise.all([
      quadrille(["read", "-"], { input: example }),
      quadrille(["read", file]),
    ]);
    expect(clean.stdout).toContain('as:name  "#moss"');
    expect(saved).toEqual({ ...clean, stdout: clean.stdout.replaceAll("<stdin>", file) });
  });

  it("that are bad get their place and cause, and do not stop the others", async ({ expect }) => {
    save("mixed/a.json", '{\n  "type": "Note",\n}');
    save("mixed/b.jsonl.gz", gzipSync(`${lines([note(1)])}\r\n{"type": Note}\r\n${lines([note(2)])}`));
    save("mixed/c.json.gz", gzipSync(example).subarray(0, 60));
    save("mixed/notes.txt", "not a document");
    const { status, stdout, stderr } = await quadrille(["read", "--json", "mixed", "absent.json"], {
      cwd: path,
    });
    expect(parseLines(stdout).map(({ id, line }) => [id, line])).toEqual([
      ["https://a.example/1", 1],
      ["https://a.example/2", 4],
    ]);
    expect(stderr.trimEnd().split("\n")).toEqual([
      'mixed/a.json:3:1: malformed JSON: expected a key in double quotes but found "}" [invalid-json]',
      'mixed/b.jsonl.gz:3:10: malformed JSON: expected a value but found "N" [invalid-json]',
      expect.stringMatching(/^mixed\/c.json.gz: the gzip data is damaged/),
      "absent.json: no such file or directory",
    ]);
    expect(status).toBe(1);
  });

  it("named as JSON Lines may be one indented value, but not nothing", async ({ expect }) => {
    const array = await quadrille([
      "read",
      "--json",
      save("array.jsonl", JSON.stringify([note(1), note(2)], null, 2)),
    ]);
    expect(parseLines(array.stdout)).toHaveLength(2);
    expect(await quadrille(["read", save("empty.jsonl", "\n")])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("the end of the text"),
    });
  });

  it("with a name that says nothing in RDF get a warning from convert", async ({ expect }) => {
    const { stderr } = await quadrille(["convert"], { input: '{"type":"note"}' });
    expect(stderr).toBe(
      '<stdin>:1:9 /type: warning: "note" is no known type here; did you mean "Note"? [unknown-term]\n',
    );
  });

  it("with relative IRIs get one warning from convert, and none with --base", async ({ expect }) => {
    const input = JSON.stringify({ type: "Note", url: ["/a", "/b", "/c"] });
    expect((await quadrille(["convert"], { input })).stderr).toMatch(
      /^<stdin>:1:23 .*--base \[relative-iri\]\n<stdin>: and 2 more, .*\n$/,
    );
    expect(await quadrille(["convert", "--base", "https://a.example/"], { input })).toMatchObject({
      stdout: expect.stringContaining("<https://a.example/c>"),
      stderr: "",
    });
  });

  it("past a limit name the flag that raises it", async ({ expect }) => {
    const bomb = save("bomb.json.gz", Buffer.concat(Array(600).fill(gzipSync(Buffer.alloc(1 << 20, " ")))));
    const deep = save("deep.json", `{"to":${"[".repeat(100_000)}${"]".repeat(100_000)}}`);
    const { status, stderr } = await run(process.execPath, [
      "--max-old-space-size=256",
      CLI,
      "read",
      bomb,
      deep,
    ]);
    expect(stderr).toMatch(/^.*bomb.json.gz: .*--max-bytes.*\n.*deep.json:1:206 .*--max-depth.*\n$/);
    expect(status).toBe(1);
  });

  it("as many JSON Lines come out the same, in order, on one thread and on two", async ({ expect }) => {
    const documents = Array.from({ length: 9000 }, (_, n) =>
      note(n, { summary: "x".repeat(700), tag: { name: `${n}` } }),
    );
    const input = lines(documents);
    const [one, two] = await Promise.all(
      ["1", "2"].map((jobs) => quadrille(["convert", "--to", "nquads", "--jobs", jobs], { input })),
    );
    expect(two.stdout === one.stdout && two.status === 0, two.stderr).toBe(true);
    const names = new Parser({ format: "N-Quads" })
      .parse(two.stdout)
      .filter(({ predicate }) => predicate.value === `${AS}#name`);
    expect(names.map(({ object }) => Number(object.value))).toEqual(documents.map((_, n) => n));
    expect(new Set(names.map(({ subject }) => subject.value)).size).toBe(documents.length);
  });

  it("end quietly where the pipe is closed", async ({ expect }) => {
    const file = save("many.jsonl", lines(Array.from({ length: 20_000 }, (_, n) => note(n))));
    const script = 'set -o pipefail; "$0" "$1" expand "$2" | head -n 1';
    expect(await run("bash", ["-c", script, process.execPath, CLI, file])).toMatchObject({
      status: 0,
      stderr: "",
    });
  });
});

describe.concurrent("output", () => {
  const hostile = note("\u001b[2J", {
    content: "\u001b]0;x\u0007\u009b\u202e",
    "\u001bkey": 1,
    type: ["Note", "\u001b"],
    published: "\u009b",
  });
  const commands = [
    ["read"],
    ["read", "--json"],
    ["validate"],
    ["expand"],
    ["convert", "--base", "https://a.example/"],
    ["query", "SELECT * { ?s ?p ?o }"],
    ["query", "SELECT * { ?s ?p ?o }", "--format", "csv"],
    ["canonize"],
  ];
  const hostileFile = save("hostile.json", { ...hostile, attachment: note(2, { content: hostile.content }) });
  const rawControls = (text) =>
    [...text].filter((character) => /[\p{Cc}\u202e]/u.test(character) && !"\r\n".includes(character));
  // util-linux's `script` gives a command a terminal.
  if (!spawnSync("script", ["--version"]).stdout?.includes("util-linux"))
    itIsMissing("for a terminal has no raw control character", "util-linux's script is missing");
  else
    it.for(commands.map((args) => [args]))(
      "of %j for a terminal has no raw control character",
      async ([args], { expect }) => {
        const line = [process.execPath, CLI, ...args, hostileFile].map((word) => `'${word}'`).join(" ");
        // Progress, which goes to standard error, is drawn with controls of its own.
        const { stdout } = await run("script", ["-qc", `${line} 2>/dev/null`, "/dev/null"]);
        expect(stdout).toMatch(/\\u00(1b|9b)/i);
        expect(rawControls(stdout)).toEqual([]);
      },
    );

  it("for a pipe is the exact bytes, and messages are still escaped", async ({ expect }) => {
    const input = JSON.stringify(note(1, { content: "\u2068Wren\u2069 \u009b", "\u009bkey": 1 }));
    const { stdout, stderr } = await quadrille(["canonize"], { input });
    const engine = createEngine({ vocabularies: [as] });
    expect(stdout).toBe(await canonize(engine, input));
    expect(stdout).toContain("\u2068Wren");
    expect([stderr.includes("\\u009bkey"), rawControls(stderr)]).toEqual([true, []]);
    const csv = await quadrille(["query", "SELECT ?o { ?s as:content ?o }", "--format", "csv", "-"], {
      input,
    });
    expect(csv.stdout).toBe("o\r\n\u2068Wren\u2069 \u009b\r\n");
  });

  it("of validate gives file, line, column, pointer and remedy", async ({ expect }) => {
    save(
      "note.json",
      '{\n  "type": "Create",\n  "object": {\n    "type": "Note", "contnet": "Hi",\n    "published": "31/12/2024"\n  }\n}',
    );
    const { status, stdout } = await quadrille(["validate", "note.json"], { cwd: path });
    expect(stdout.trimEnd().split("\n")).toEqual([
      'note.json:4:32 /object/contnet: warning: "contnet" is no known property here; did you mean "content"? [unknown-term]',
      'note.json:5:18 /object/published: error: "31/12/2024" is not a date-time; write it as 2024-12-31T00:00:00Z [invalid-value]',
    ]);
    expect(status).toBe(1);
  });

  it("of vocab shows a type's relatives", async ({ expect }) => {
    const facts = JSON.parse((await quadrille(["vocab", "as:Offer", "--json"])).stdout);
    expect(facts).toMatchObject({
      parents: ["as:Activity"],
      children: ["as:Invite"],
      disjointWith: ["as:Link"],
    });
    expect(facts.properties).toContain("as:actor");
  });

  it("of convert reads back as the same document", async ({ expect }) => {
    const document = note(1, {
      published: "2024-03-05T10:20:30Z",
      attachment: { type: "Image", url: "https://a.example/a.png" },
    });
    const turtle = await quadrille(["convert", "--to", "turtle"], { input: JSON.stringify(document) });
    const back = await quadrille(["convert", "--to", "jsonld", save("note.ttl", turtle.stdout)]);
    expect(JSON.parse(back.stdout)).toEqual(document);
  });
});

describeShared("on shared documents", () => {
  it("read prints every document of the corpus", async () => {
    const { status, stdout } = await quadrille(["read", sharedPath("corpus")]);
    expect(stdout.match(/^# .*/gm).sort()).toEqual(
      sharedDocuments("corpus")
        .map(({ name }) => `# ${sharedPath("corpus", name)}`)
        .sort(),
    );
    expect(status).toBe(0);
  });

  it("validate refuses each invalid W3C document, but the one that is valid schema.org", async () => {
    const { stdout } = await quadrille(["validate", "--json", sharedPath("suites/activitystreams/fail")]);
    const verdicts = parseLines(stdout);
    expect(verdicts).toHaveLength(20);
    expect(verdicts.filter(({ valid }) => valid).map(({ file }) => file)).toEqual([
      sharedPath("suites/activitystreams/fail/other-context.json"),
    ]);
  });

  const file = "suites/activitystreams/core-ex3-jsonld.json";
  const pattern = { "@context": AS, type: "Image" };
  const options = { documentLoader };
  it.concurrent.for([
    [["expand"], (document) => jsonld.expand(document, options)],
    [
      ["compact", "--context", `{"x":"${AS}#"}`],
      (document) => jsonld.compact(document, { x: `${AS}#` }, options),
    ],
    [["flatten"], (document) => jsonld.flatten(document, null, options)],
    [["frame", "--frame", JSON.stringify(pattern)], (document) => jsonld.frame(document, pattern, options)],
  ])("%j prints what jsonld.js gives", async ([args, peer], { expect }) => {
    expect(JSON.parse((await quadrille([...args, sharedPath(file)])).stdout)).toEqual(
      await peer(sharedJson(file)),
    );
  });

  it("canonize and convert print the statements that jsonld.js gives", async () => {
    const expected = await jsonld.canonize(sharedJson(file), options);
    expect((await quadrille(["canonize", sharedPath(file)])).stdout).toBe(expected);
    const { stdout } = await quadrille(["convert", "--to", "nquads", sharedPath(file)]);
    expect(isomorphic(new Parser().parse(stdout), new Parser().parse(expected))).toBe(true);
  });

  it.each(["nquads", "turtle", "trig"])(
    "convert writes the corpus as %s that N3.js parses",
    async (format) => {
      const { status, stdout } = await quadrille(["convert", "--to", format, sharedPath("corpus")]);
      expect(new Parser({ format }).parse(stdout).length).toBeGreaterThan(8000);
      expect(status).toBe(0);
    },
  );
});
