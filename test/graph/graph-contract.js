import { Readable } from "node:stream";
import { readStream } from "@quadrille/core/stream";
import { parseRdf } from "@quadrille/rdf";
import { expect, it } from "vitest";
import { cases, EX, engine, linesOf } from "./query-cases.js";

/** The tests that a graph passes wherever it is kept. `current()` gives one that holds the cases' documents. */
export function itIsAGraph(current) {
  it.each(cases)("$name", async ({ query, expected, options }) => {
    expect(linesOf(query, await current().query(query, options))).toEqual(expected);
  });

  it("takes a blank node of one result as a binding of the next", async () => {
    const [{ tag }] = await current().query(`SELECT ?tag { <${EX}note1> as:tag ?tag }`);
    const rows = await current().query("SELECT ?x { ?x as:tag ?tag }", { bindings: { tag } });
    expect(rows.map(({ x }) => x.value)).toEqual([`${EX}note1`]);
  });

  const outbox = JSON.stringify({
    "@context": "https://www.w3.org/ns/activitystreams",
    id: `${EX}stream`,
    type: "OrderedCollection",
    orderedItems: [
      { id: `${EX}first`, type: "Article", context: "_:topic" },
      { id: `${EX}second`, type: "Article", context: { id: "_:topic", name: "Moss" } },
    ],
  });

  it.each([
    ["text", () => Readable.from(outbox.match(/.{1,7}/g)), ["first", "second"]],
    ["bytes on the web", () => new Response(outbox).body, ["first", "second"]],
    ["quads", () => Readable.from(engine.toRdf(outbox)), ["first", "second"]],
    ["nodes", () => readStream(engine, [outbox]), []],
  ])("takes a stream of %s as one document", async (_, open, listed) => {
    const graph = current();
    const lines = async (query) => linesOf(query, await graph.query(query));
    await graph.add(engine.read({ id: `${EX}old`, type: "Article", context: { name: "Moss" } }), {
      name: "stream",
    });
    const name = await graph.add(open(), { name: "stream" });
    expect(await lines("SELECT ?x { ?x a as:Article; as:context/as:name 'Moss' }")).toEqual([
      "first",
      "second",
    ]);
    expect(await lines(`SELECT ?x { <${EX}stream> as:items/rdf:rest*/rdf:first ?x }`)).toEqual(listed);
    expect(await graph.delete(name)).toBe(true);
  });

  it("keeps a language tag that RDF allows and BCP 47 does not", async () => {
    const graph = current();
    const name = await graph.add(parseRdf(`<${EX}odd> <${EX}says> "1"@a, "2"@en-x .`, "turtle"));
    const rows = await graph.query(`SELECT ?text { <${EX}odd> ?p ?text }`);
    await graph.delete(name);
    expect(rows.map(({ text }) => text.language).sort()).toEqual(["a", "en-x"]);
  });

  it("warns of a term that its namespace lacks, with the nearest one", async () => {
    const found = [];
    const query =
      "ASK { ?x a as:Activty, as:Note;\n as:orderedItems/as:zzzzzz as:Public; <urn:other> rdf:nil }";
    await current().query(query, {
      onDiagnostic: ({ line, column, message }) => found.push([line, column, message]),
    });
    expect(found).toEqual([
      [1, 12, 'the vocabulary as has no term "Activty"; did you mean as:Activity?'],
      [2, 2, 'the vocabulary as has no term "orderedItems"; it is read as as:items'],
      [2, 18, 'the vocabulary as has no term "zzzzzz"'],
    ]);
  });

  it("keeps a shared statement until its last document goes", async () => {
    const graph = current();
    const place = { id: `${EX}pond`, type: "Place", name: "Pond", radius: 5.5 };
    const visit = (id, location) => engine.read({ id: EX + id, type: "Arrive", location, tag: { name: id } });
    const lines = async (query) => linesOf(query, await graph.query(query));
    const pond = () => lines(`SELECT ?o { <${EX}pond> as:name|as:radius ?o }`);
    const homes = () => lines(`SELECT DISTINCT ?g { GRAPH ?g { <${EX}pond> ?p ?o } }`);
    const before = await lines("SELECT (COUNT(*) AS ?n) { ?s ?p ?o }");

    expect(await graph.add(visit("first", place))).toBe(`${EX}first`);
    await graph.add(visit("second", place));
    expect([await pond(), await homes()]).toEqual([
      ["5.5", "Pond"],
      ["first", "second"],
    ]);
    await graph.add(visit("first", { ...place, name: "Lake" }));
    expect(await pond()).toEqual(["5.5", "Lake", "Pond"]);
    expect(await graph.delete(`${EX}second`)).toBe(true);
    expect([await pond(), await homes()]).toEqual([["5.5", "Lake"], ["first"]]);
    await graph.delete(`${EX}first`);
    expect(await graph.delete(`${EX}first`)).toBe(false);
    expect([await pond(), await homes()]).toEqual([[], []]);
    expect(await lines("SELECT (COUNT(*) AS ?n) { ?s ?p ?o }")).toEqual(before);
  });

  it("takes a whole document, infers subproperties and inverses, and reads aliases", async () => {
    const graph = current();
    const to = (id) => ({ "@id": id.startsWith("_:") ? id : EX + id });
    const members = [
      { ...to("pie"), "@type": "Dessert", basedOn: to("_:dough"), garnish: to("cream"), uses: to("cream") },
      { ...to("_:dough"), uses: to("flour") },
      { ...to("sugar"), usedIn: to("pie") },
    ];
    const name = await graph.add(
      engine.readDocument({ "@context": { "@vocab": "https://cook.example/ns#" }, "@graph": members }),
    );
    const lines = async (pattern, options) =>
      linesOf(
        "",
        await graph.select(`SELECT ?x { ${pattern} FILTER (STRSTARTS(STR(?x), "${EX}")) }`, options),
      );
    expect(await lines(`<${EX}pie> cook:uses ?x`)).toEqual(["cream", "sugar"]);
    expect(await lines(`<${EX}pie> cook:uses ?x`, { inference: false })).toEqual(["cream"]);
    expect(await lines(`<${EX}cream> cook:usedIn ?x`)).toEqual(["pie"]);
    expect(await lines(`<${EX}pie> cook:uses/cook:uses ?x`)).toEqual(["flour"]);
    expect(await lines(`<${EX}pie> <http://cook.example/ns#garnish> ?x`, { inference: false })).toEqual([
      "cream",
    ]);
    expect(await graph.ask(`ASK { <${EX}pie> a <http://cook.example/ns#Recipe> }`)).toBe(true);
    expect(await graph.ask("ASK { ?x ?p <http://www.w3.org/ns/activitystreams#Public> }")).toBe(
      await graph.ask("ASK { ?x ?p as:Public }"),
    );
    await graph.delete(name);
  });

  it("refuses a query of another form than its method's", async () => {
    await expect(current().select("ASK { ?s ?p ?o }")).rejects.toThrow(/no SELECT query/);
    expect(await current().construct(`DESCRIBE <${EX}ann>`)).not.toEqual([]);
  });

  it("holds values that a store would refuse", async () => {
    const xsd = "http://www.w3.org/2001/XMLSchema#";
    const turtle = `<odd> <p> "soon"^^<${xsd}dateTime>, "many"^^<${xsd}integer>, "PT5S"^^<${xsd}duration>, "x"@a-b .`;
    const name = await current().add(parseRdf(turtle, "turtle", { base: EX }));
    const rows = await current().query(`SELECT ?o { ?s <${EX}p> ?o }`);
    await current().delete(name);
    expect(rows.map(({ o }) => o.datatype.value)).toContain(`${xsd}duration`);
    expect(linesOf("", rows)).toEqual(["PT5S", "many", "soon", "x@a-b"]);
    expect(await current().query(`ASK { ?s <${EX}p> ?o }`)).toBe(false);
  });

  it.each(["SERVICE", "SERVICE SILENT"])("refuses %s", async (keyword) => {
    const query = `SELECT * { FILTER EXISTS { ${keyword} <https://b.example/sparql> { ?s ?p ?o } } }`;
    await expect(current().query(query)).rejects.toMatchObject({ code: "service-refused" });
  });

  it("refuses a result past maxRows", async () => {
    const query = "SELECT ?x { ?x a as:Note }";
    expect(await current().query(query, { maxRows: 3 })).toHaveLength(3);
    await expect(current().query(query, { maxRows: 2 })).rejects.toMatchObject({
      code: "limit-exceeded",
      option: "maxRows",
    });
  });
}
