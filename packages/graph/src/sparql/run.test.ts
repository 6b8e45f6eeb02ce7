import { createEngine } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import oxigraph from "oxigraph";
import { describe, expect, it } from "vitest";
import { createGraph, inspectQuery, parseRdf } from "../index.js";

const engine = createEngine({ vocabularies: [as] });
const turtle = `PREFIX : <x:> :a :p :b, :c; :n 1; :t "one"@en. :b :p :c; :n 2; :t "two". :c :q :a; :n 3.5. :a:b :n 4; :l (1 2).`;
const graph = createGraph(engine);
graph.add(parseRdf(turtle, "turtle"));

describe("a rewritten query means what Oxigraph takes its text to mean", () => {
  const peer = new oxigraph.Store();
  peer.load(turtle, { format: "text/turtle" });
  const spell = (entries) =>
    entries
      .map(([name, term]) => `${name}=${term.value}@${term.language}`)
      .sort()
      .join();

  it.each([
    "SELECT * { :a:b :n ?n }",
    "BASE <http://h/d/> PREFIX as: <../> SELECT (as:x\\.y AS ?a) (<z> AS ?b) {}",
    "SELECT * { ?s :p/^:p ?o }",
    "SELECT * { ?s ^(:p/:q) ?o }",
    "SELECT * { ?s (:p|^:q)+ ?o }",
    "SELECT * { ?s (^:p)+/:n ?o }",
    "SELECT * { :c :p? ?o }",
    "SELECT * { :a !(:n|:t|^:p) ?o }",
    "SELECT * { :a !^:p ?o }",
    "SELECT * { [ :p [ :n ?n ] ] :t ?t; :n ?m }",
    "SELECT * { ?s :l (?first ?second) }",
    "SELECT * { ?s :n ?n OPTIONAL { ?s :t ?t FILTER (?n > 1) } }",
    "SELECT * { ?s :n ?n OPTIONAL { { ?s :t ?t FILTER (!BOUND(?z)) } } BIND (1 AS ?z) }",
    "SELECT * { ?s :n ?n { FILTER (!BOUND(?n)) } }",
    "SELECT * { ?s :n ?n MINUS { ?x :t ?t } }",
    "SELECT * { { ?s :t ?t } UNION { ?s :q ?o } UNION { SELECT (MAX(?n) AS ?most) { ?s :n ?n } } }",
    "SELECT * { ?s :n ?n } VALUES (?s ?z) { (:a UNDEF) (:b 'z') }",
    "SELECT DISTINCT ?s { ?s :p ?o }",
    "SELECT (COUNT(DISTINCT *) AS ?c) (SUM(DISTINCT ?n) / 2 AS ?h) (AVG(?n) AS ?m) { ?s :n ?n }",
    "SELECT ?k (COUNT(?s) AS ?c) { ?s :n ?n } GROUP BY (?n > 1 AS ?k) HAVING (SUM(?n) > 1)",
    "SELECT ?s { ?s :n ?n } ORDER BY DESC(?n) ?s LIMIT 2",
    "SELECT (?n -1 * 2 AS ?a) (-(?n + 1) AS ?b) (?n * (2 + +3) AS ?c) (?n +1/2 AS ?d) (1e1 AS ?e) { ?s :n ?n }",
    "SELECT * { ?s :n ?n FILTER (?n = 1 || ?n >= 2 && !(?n != 4) || ?n IN ()) }",
    "SELECT * { ?s :t ?t FILTER (langMatches(LANG(?t), 'en') && sameTerm(?s, IRI('x:a')) && isLiteral(?t)) }",
    "SELECT (IF(isNumeric(?n), xsd:string(?n), COALESCE(?z, 0)) AS ?v) (ENCODE_FOR_URI(STR(?s)) AS ?e) { ?s :n ?n }",
    "SELECT (SUBSTR('é😀abc', 2) AS ?a) (REPLACE('aB', 'b', '', 'i') AS ?b) (SHA256(CONCAT('a', '''b\n''')) AS ?c) {}",
  ])("%s", async (text) => {
    const query = `PREFIX : <x:> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#> ${text}`;
    const expected = peer.query(query).map((row) => spell([...row]));
    expect(expected).not.toEqual([]);
    expect((await graph.query(query)).map((row) => spell(Object.entries(row))).sort()).toEqual(
      expected.sort(),
    );
  });
});

describe("inspectQuery", () => {
  it.each([
    ["SELECT ?b (1 AS ?a) { ?b ?p ?o }", "select", ["b", "a"]],
    [
      "select * { ?z as:tag [ ?p ?a ] MINUS { ?m ?n ?o } GRAPH ?g { SELECT ?s { ?s ?q ?r } } }",
      "select",
      ["z", "p", "a", "g", "s"],
    ],
    ["\uFEFF# SELECT\nASK {}", "ask", []],
    ["CONSTRUCT WHERE { ?s ?p ?o }", "construct", []],
    ["DESCRIBE as:Public", "describe", []],
  ])("%j", async (query, form, variables) => {
    expect(await inspectQuery(engine, query)).toEqual({ form, variables });
  });

  it.each([
    ["SELECT ?x {\n  ?x a }", 2, 8, '"}" is not expected'],
    ["SELECT ?x {\r\n\r\n ?x a foaf:Person }", 3, 7, '"foaf" is unknown'],
    ["ASK { ?x a constructor:Note }", 1, 12, '"constructor" is unknown'],
    ["ASK { ?x ~ }", 1, 10, '"~" is not expected'],
    ["ASK { <note> ?p ?o }", 1, 7, "no full IRI"],
    ["ASK { ?x a ?y\n", 1, 14, "ends too soon"],
    ["SELCT * {}", 1, 1, '"SELCT" is not expected'],
    ["ASK { ?x about ?y }", 1, 10, '"about" is not expected'],
  ])("places the fault of %j", async (query, line, column, words) => {
    const message = expect.stringContaining(words);
    await expect(inspectQuery(engine, query)).rejects.toMatchObject({
      code: "invalid-query",
      line,
      column,
      message,
    });
  });

  it.each(["", "LOAD <https://a.example/>", "CLEAR ALL", "SELECT ?y { ?x a ?y } GROUP BY ?x"])(
    "refuses %j",
    async (query) => {
      await expect(graph.query(query)).rejects.toMatchObject({ code: "invalid-query" });
    },
  );
});

describe("options", () => {
  it("fetches nothing for FROM", async () => {
    expect(await graph.query("SELECT * FROM <https://a.example/> { ?s ?p ?o }")).toEqual([]);
  });

  it("has ordinary variables named like the members of an object", async () => {
    const bindings = JSON.parse('{ "__proto__": "p" }');
    const [row] = await graph.query("SELECT ?__proto__ ?constructor {}", { bindings });
    expect([Object.keys(row), row.constructor]).toEqual([["__proto__"], undefined]);
  });

  it.each([
    { o: { termType: "NamedNode", value: "x:a> . ?s ?p <x:b" } },
    { o: { termType: "Literal", value: "x", language: "en } #", datatype: as.name } },
    { o: undefined },
    { o: Number.NaN },
    { typo: 1 },
    { one: 1 },
  ])("refuses the bindings %j", async (bindings) => {
    const result = graph.query("SELECT (1 AS ?one) { ?s ?p ?o }", { bindings });
    await expect(result).rejects.toMatchObject({ code: "invalid-binding" });
  });

  const nest = (open, inner, close, depth) => open.repeat(depth) + inner + close.repeat(depth);
  it.each(
    [
      ["maxQueryLength", `ASK {} #${"x".repeat(100_000)}`],
      ["maxQueryLength", `PREFIX p: <x:${"x".repeat(50_000)}> ASK { VALUES ?x { ${"p: ".repeat(10_000)} } }`],
      ["maxQueryLength", `ASK { FILTER ${nest("isBlank(", "?x", ")", 25)} }`],
      ["maxQueryDepth", `ASK ${nest("{", "", "}", 33)}`],
      ["maxQueryDepth", `ASK { FILTER ${nest("(", "1", ")", 40_000)} }`],
      ["maxQueryDepth", `ASK { FILTER (${"1 + ".repeat(20_000)} 1) }`],
      ["maxQueryTriples", `ASK { ?s ${"as:tag/".repeat(100)}as:tag ?o }`],
      ["maxQueryParts", `ASK { FILTER (?x IN (${"1,".repeat(20_000)} 1)) }`],
      [
        "maxRows",
        `SELECT * { ${[..."abcdefghijkl"].map((name) => `?${name}s ?${name}p ?${name}o .`).join(" ")} }`,
      ],
    ].map(([option, query]) => ({ option, query })),
  )("refuses a query past $option, and answers the next", async ({ option, query }) => {
    await expect(graph.query(query, { maxRows: 100 })).rejects.toMatchObject({
      code: "limit-exceeded",
      option,
    });
    expect(await graph.query("ASK { ?s ?p ?o }")).toBe(true);
  });

  it("raises a limit for a graph", async () => {
    expect(await createGraph(engine, { maxQueryDepth: 40 }).query(`ASK ${nest("{", "", "}", 33)}`)).toBe(
      true,
    );
  });
});
