import { describe, it } from "vitest";
import { quadrille, scratchFolder } from "../support/run.js";

const { save, path } = scratchFolder();
const note = (n, content) => ({ id: `https://a.example/${n}`, type: "Note", content });
save("posts/1.json", { id: "https://a.example/create", type: "Create", object: note(1, '=SUM(A1),"x"') });
save("posts/2.json", { id: "https://a.example/create", type: "Like", object: note(2, "two\nlines") });
save("posts/3.ttl", '<https://a.example/3> <https://www.w3.org/ns/activitystreams#content> "drei"@de .');
const CONTENTS = "SELECT ?x ?text ?none { ?x as:content ?text } ORDER BY ?x";
const query = (...args) => quadrille(["query", ...args, "posts"], { cwd: path });

describe.concurrent("quadrille query", () => {
  it("prints a table, over JSON and RDF files, even those that share an id", async ({ expect }) => {
    expect((await query(CONTENTS)).stdout.split("\n")).toEqual([
      "x                    text          none",
      "-------------------  ------------  ----",
      'https://a.example/1  =SUM(A1),"x"',
      "https://a.example/2  two\\nlines",
      "https://a.example/3  drei",
      "",
    ]);
  });

  it.for([
    ["SELECT (COUNT(*) AS ?n) { GRAPH ?g { OPTIONAL { ?x as:summary ?y } } }", "3"],
    ["SELECT (COUNT(*) AS ?n) { ?x as:inReplyTo* ?x }", "10"],
    ["SELECT (COUNT(*) AS ?n) { ?x a as:Activity; as:object/as:inReplyTo* ?y }", "2"],
    ["SELECT (COUNT(*) AS ?n) { ?x a as:Like; a ?type; as:object/(a|as:content) ?y }", "8"],
    ["SELECT (COUNT(*) AS ?n) { as:Note ^a ?x FILTER NOT EXISTS { [] a as:Like; as:name [] } }", "2"],
    ["SELECT (COUNT(*) AS ?n) { ?x !as:content ?y }", "6"],
  ])("keeps every statement that a query can see: %s", async ([text, count], { expect }) => {
    expect((await query(text, "--format", "csv")).stdout).toBe(`n\r\n${count}\r\n`);
  });

  it("warns of a misspelt term, and ends at a timeout", async ({ expect }) => {
    const endless = [..."abcdefghijklm"].map((name) => `?${name}s ?${name}p ?${name}o .`).join(" ");
    const { status, stderr } = await query(
      `SELECT (COUNT(*) AS ?n) { ${endless}\nOPTIONAL { ?x a as:Activty } }`,
      "--timeout",
      "100",
    );
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^query:2:17: warning: .*as:Activity\?.*\nquadrille: .*100 ms.*--timeout/),
    ]);
  });

  it("prints CSV whose formulas stay text, and whose numbers stay numbers", async ({ expect }) => {
    expect((await query(CONTENTS, "--format", "csv")).stdout).toBe(
      'x,text,none\r\nhttps://a.example/1,"\'=SUM(A1),""x""",\r\nhttps://a.example/2,"two\nlines",\r\nhttps://a.example/3,drei,\r\n',
    );
    expect((await query("SELECT (-1 AS ?n) {}", "--format", "csv")).stdout).toBe("n\r\n-1\r\n");
  });

  it("prints the W3C's JSON results, for a query in a file", async ({ expect }) => {
    const { head, results } = JSON.parse(
      (await query(save("q.rq", `\ufeff${CONTENTS}`), "--format", "json")).stdout,
    );
    expect(head.vars).toEqual(["x", "text", "none"]);
    expect(results.bindings[2]).toEqual({
      x: { type: "uri", value: "https://a.example/3" },
      text: { type: "literal", value: "drei", "xml:lang": "de" },
    });
  });

  it("finds subtypes unless told not to", async ({ expect }) => {
    const ask = "ASK { ?x a as:Activity }";
    expect((await query(ask)).stdout).toBe("true\n");
    expect(JSON.parse((await query(ask, "--no-inference", "--json")).stdout)).toEqual({
      head: {},
      boolean: false,
    });
  });

  it("names the place of a syntax error", async ({ expect }) => {
    save("bad.rq", "SELECT ?x {\n  ?x a }");
    expect(await query("bad.rq")).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("bad.rq:2:8"),
    });
  });
});
