import assert from "node:assert";
import { as } from "@quadrille/vocab-as";
import { describe, expect, it } from "vitest";
import { createEngine, defineVocabulary, json, text, xsd } from "../index.js";

const AS = "https://www.w3.org/ns/activitystreams";
const EX = "https://ex.example/ns#";
const XSD = "http://www.w3.org/2001/XMLSchema#";
const FOAF = "http://xmlns.com/foaf/0.1/";
const ex = defineVocabulary({
  prefix: "ex",
  namespace: EX,
  types: {
    Thing: {},
    Book: { extends: ["Thing"], requires: ["name"] },
    Format: {},
    Role: { wrapsValues: true },
  },
  properties: {
    name: { range: [text], equivalentTo: [`${FOAF}name`] },
    title: { range: [text], extends: ["name"] },
    subtitle: { range: [text], extends: ["title"] },
    author: { range: ["Thing"] },
    about: { range: ["Thing", text] },
    format: { range: ["Format"] },
    link: { range: [xsd.anyURI] },
    when: { range: [xsd.dateTime], functional: true },
    day: { range: [xsd.date, xsd.gYearMonth, xsd.gYear] },
    opens: { range: [xsd.time] },
    count: { range: [xsd.integer] },
    code: { range: [xsd.string] },
    pages: { range: [xsd.integer], advisory: true },
    data: { range: [json] },
  },
  individuals: { Paper: { type: "Format" } },
});
const engine = createEngine({ vocabularies: [as, ex] });
const context = { "@vocab": EX, xsd: XSD };
const document = (members) => ({ "@context": context, "@id": "urn:a", ...members });
const read = (members, options) => engine.read(document(members), options);
const findings = (diagnostics) =>
  diagnostics.map(({ severity, code, pointer }) => `${severity} ${code} ${pointer}`);
const typed = (value, type) => ({ "@value": value, "@type": `xsd:${type}` });
const expectExactStatements = (node) => expect(engine.toRdf(node)).toEqual(engine.toRdf(engine.write(node)));

describe("a well-formed literal that states its datatype", () => {
  it.each([
    ["when", "2024-03-05", "date", new Date("2024-03-05T00:00:00Z")],
    ["when", "2024-03-05T10:20:30", "dateTime", new Date("2024-03-05T10:20:30Z")],
    ["when", "2024-03-05T10:20:30Z", "dateTimeStamp", new Date("2024-03-05T10:20:30Z")],
    ["count", "+05", "integer", 5],
    ["count", "5", "long", 5],
    ["link", "NONE", "anyURI", "NONE"],
    ["link", "https://a.example/", "anyURI", "https://a.example/"],
  ])("stays in the statements, and %s converts %s", (key, value, type, converted) => {
    const node = read({ [key]: typed(value, type) }, { strict: true, base: undefined });
    expectExactStatements(node);
    expect(node.get(ex[key]).id ?? node.get(ex[key])).toEqual(converted);
    expect(engine.toRdf(engine.write(node, { normalize: true }))).toEqual(engine.toRdf(node));
  });

  it("stays in an ActivityStreams document too", () => {
    const note = engine.read({ type: "Note", published: typed("2024-03-05", "date") });
    expect(note.values(as.published)).toEqual([{ value: "2024-03-05", datatype: `${XSD}date` }]);
    expect(engine.toRdf(note)[1].object).toMatchObject({
      value: "2024-03-05",
      datatype: { value: `${XSD}date` },
    });
  });

  it("is a warning, and no loss, where the range cannot take it", () => {
    const node = read({ when: typed("2024", "gYear") });
    expect([node.get(ex.when), node.values(ex.when)]).toEqual([
      undefined,
      [{ value: "2024", datatype: `${XSD}gYear` }],
    ]);
    expect(findings(node.diagnostics)).toEqual(["warning outside-range /when"]);
    expectExactStatements(node);
  });

  it("is not one if it is ill-formed, and is then repaired", () => {
    const node = read({ when: typed("2024-03-05", "dateTime") });
    expect(findings(node.diagnostics)).toEqual(["info repaired-value /when"]);
    expect(engine.toRdf(node)[0].object.value).toBe("2024-03-05T00:00:00Z");
  });
});

describe("a plain string", () => {
  it.each(["https://a.example/", "/a", "./a", "../a", "#a"])(
    "%s is an IRI where the range has only nodes",
    (author) => {
      const node = read({ author });
      expect([node.get(ex.author).id, findings(node.diagnostics)]).toEqual([
        author,
        ["info string-as-iri /author"],
      ]);
    },
  );

  it.each(["Ann", "a/b", "Ann: a life"])("%s is a literal there", (author) => {
    const node = read({ author });
    expect([node.get(ex.author), node.values(ex.author), node.properties]).toEqual([
      undefined,
      [{ value: author }],
      [ex.author],
    ]);
    expect(findings(node.diagnostics)).toEqual(["warning outside-range /author"]);
    expectExactStatements(node);
  });

  it("is text where the range has text too, unless the context coerces it", () => {
    expect(read({ about: "https://a.example/" }).get(ex.about)).toBe("https://a.example/");
    const coerced = read({
      "@context": { about: { "@id": `${EX}about`, "@type": "@id" } },
      about: "https://a.example/",
    });
    expect(coerced.get(ex.about).id).toBe("https://a.example/");
  });

  it("names a member of the enumeration that is expected, but a relative id does not", () => {
    expect(read({ format: "Paper" }).has(ex.format, ex.Paper)).toBe(true);
    expect(read({ format: { "@id": "Paper" }, author: { "@id": "Public" } }).diagnostics).toEqual([]);
  });

  it("outside the range is an error, but stays in the statements", () => {
    const node = read({ count: "many" });
    expect([node.all(ex.count), findings(node.diagnostics)]).toEqual([[], ["error invalid-value /count"]]);
    expectExactStatements(node);
  });

  it("under an advisory range is converted or warned of, and never rewritten", () => {
    const node = read({ pages: ["224", "many"] });
    expect(node.all(ex.pages)).toEqual([224]);
    expect(findings(node.diagnostics)).toEqual([
      "info repaired-value /pages/0",
      "warning outside-range /pages/1",
    ]);
    expectExactStatements(node);
  });
});

it("reads dates and times that are no instants as their ISO strings", () => {
  const day = ["2024-02-29", "2024-03", "2024", "2024-03-05+01:00", 1999, "2023-02-29", "2024-13", "24"];
  const node = read({ day, opens: ["09:30:00", "09:30", "25:00:00"] });
  expect(node.all(ex.day)).toEqual([...day.slice(0, 4), "1999"]);
  expect(node.all(ex.opens)).toEqual(["09:30:00", "09:30:00"]);
});

it("keeps JSON whole, through reading, an edit and creation", () => {
  const node = engine.read({ "@context": ex.$.context, data: [{ a: 1 }] });
  expect([node.get(ex.data), node.diagnostics]).toEqual([[{ a: 1 }], []]);
  expectExactStatements(node);
  expect(engine.write(node.with(ex.data, [[], null])).data).toEqual([[], null]);
  expect(engine.create(ex.Thing, { data: [{ a: 1 }] }).all(ex.data)).toEqual([[{ a: 1 }]]);
  const elsewhere = read({ code: { "@value": [{ a: 1 }], "@type": "@json" } });
  expect(elsewhere.values(ex.code)[0].value).toEqual([{ a: 1 }]);
  expectExactStatements(elsewhere);
});

it("reads the literal inside a node that may stand around any value", () => {
  const node = read({
    "@type": "Thing",
    count: { "@type": "Role", count: 3 },
    author: { "@type": "Role", author: { "@id": "urn:b" } },
  });
  expect([node.get(ex.count), node.get(ex.author).get(ex.author).id]).toEqual([3, "urn:b"]);
  expect(engine.validate(node)).toEqual([]);
  expectExactStatements(node);
});

describe("a number that a double cannot hold", () => {
  it.each([
    ['{"type": "Note", "id64": 111234567890123457}', "/id64"],
    ['{"@context": {"a": null}, "a": [{"b": -9007199254740993}]}', "/a/0/b"],
    [`{"${EX}code": 111234567890123457}`, "/https:~1~1ex.example~1ns#code"],
    [`{"@context": {"@vocab": "${EX}"}, "count": "9007199254740993"}`, "/count"],
  ])("is reported in %s, with no advice to write it rounded", (source, pointer) => {
    expect(findings(engine.read(source).diagnostics)).toEqual([`warning imprecise-number ${pointer}`]);
  });

  it("keeps the digits of its numeral in the statements and the normal form", () => {
    const node = read({ count: "9007199254740993" });
    expect(engine.toRdf(node)[0].object.value).toBe("9007199254740993");
    expect(engine.write(node, { normalize: true }).count).toBe("9007199254740993");
  });

  it("is not one that it holds", () => {
    expect(read({ count: [9_007_199_254_740_991, 6.02e23], other: 0.1 + 0.2 }).diagnostics).toEqual([]);
  });

  it("is found in a fraction by validate, which has the text", () => {
    const source = `{"${EX}x": [0.30000000000000004, 3.14159265358979323846]}`;
    expect(engine.validate(source).filter(({ code }) => code === "imprecise-number")).toMatchObject([
      { pointer: expect.stringMatching(/x\/1$/) },
    ]);
  });
});

it("reports a key that is given twice, however it is escaped", () => {
  const source = String.raw`{"type": "Note", "name": "\"name\\", "tag": [{}, {"name": "a", "n\u0061me": "b"}], "name": "c", "name": "d"}`;
  expect(findings(engine.validate(source))).toEqual([
    "warning duplicate-key /tag/1/name",
    "warning duplicate-key /name",
  ]);
});

it.each([
  ["summary", { en: "Hello" }, "Hello"],
  ["published", "2024-03-05T10:20:30+01:00[Europe/Paris]", new Date("2024-03-05T09:20:30Z")],
  ["published", "2024-03-05 10:20:30.5 +0000 UTC", new Date("2024-03-05T10:20:30.500Z")],
  ["published", "2024-03-05T10:20:30[Europe/Paris]", undefined],
  ["duration", "00:03:20", { minutes: 3, seconds: 20 }],
])("gives what the %s %j means, and still calls it an error", (key, value, meant) => {
  const note = engine.read({ type: "Note", [key]: value });
  expect([note.get(as[key]), findings(note.diagnostics)]).toEqual([meant, [`error invalid-value /${key}`]]);
});

describe("relative ids", () => {
  const source = document({ "@id": "https://a.example/x", author: [{ "@id": "ann" }, { "@id": "" }] });
  const ids = (node) => node.all(ex.author).map(({ id }) => id);

  it("are no error, and stay relative until there is a base", () => {
    expect([engine.validate(source), ids(engine.read(source))]).toEqual([[], ["ann", ""]]);
    for (const options of [{ base: "https://b.example/y" }, { documentUrl: "https://b.example/y" }])
      expect(ids(engine.read(source, options))).toEqual(["https://b.example/ann", "https://b.example/y"]);
  });

  it("can be written", () => {
    const node = engine.create(ex.Thing, { id: "./", author: "#ann" }).append(ex.author, "bo");
    expect([node.id, ids(node)]).toEqual(["./", ["#ann", "bo"]]);
    expect(() => node.withId("not an id")).toThrow(/no id/);
  });

  it("in ActivityStreams resolve against the root's id before the document's URL", () => {
    const note = engine.read({ id: "https://a.example/x", url: "y" }, { documentUrl: "file:///note.json" });
    expect([note.get(as.url).id, findings(note.diagnostics)]).toEqual([
      "https://a.example/y",
      ["error relative-iri /url"],
    ]);
  });
});

describe("a document from outside ActivityStreams", () => {
  const person = {
    "@context": { name: `${FOAF}name`, Person: `${FOAF}Person` },
    "@type": "Person",
    name: "Ann",
    id: "7",
    summary: "x",
  };

  it.each([
    ["with its own context", person],
    ["with no type", { ...person, "@type": undefined }],
    ["in expanded form", { "@id": "ann", [`${FOAF}name`]: [{ "@value": "Ann" }] }],
  ])("%s gets none of its habits", (_, source) => {
    const node = engine.read(source);
    expect([node.diagnostics, node.properties]).toEqual([[], []]);
    expectExactStatements(node);
    expect(JSON.stringify(engine.write(node, { normalize: true }))).not.toContain(AS);
  });

  it("is created without its context and its short keys", () => {
    const created = engine.write(engine.create(ex.Thing, { id: "urn:a", code: "x" }));
    expect(created).toEqual({
      "@context": { ex: EX, Thing: "ex:Thing", code: "ex:code" },
      "@id": "urn:a",
      "@type": "Thing",
      code: "x",
    });
    expect(engine.write(engine.create(ex.Thing).with(as.to, as.Public))["@context"][0]).toBe(AS);
  });

  it("gains no key for a language map", () => {
    const edited = engine.write(read({}).with(ex.name, { value: "Moos", language: "de" }));
    expect(edited).toEqual(document({ name: { "@value": "Moos", "@language": "de" } }));
  });

  it("is told how to get an unknown context, and not to add another", () => {
    const messages = engine
      .validate({ "@context": "https://c.example/", "@type": "Person" })
      .map(({ message }) => message)
      .join();
    expect(messages).toMatch(/"https:\/\/c.example\/".*--context-file/);
    expect(messages).not.toContain(AS);
  });
});

it("reads the exact expansion with repair: false", () => {
  const source = {
    "@context": AS,
    type: "Note",
    to: "Public",
    sensitive: "true",
    "as:published": "2024-03-05",
    content: "Hi",
  };
  const note = engine.read(source, { repair: false });
  expect([note.is(as.Note), note.get(as.content), note.get(as.to).id]).toEqual([true, "Hi", "Public"]);
  expect([note.get(as.sensitive), note.get(as.published)]).toEqual([undefined, undefined]);
  expect(engine.toRdf(note)).toEqual(engine.toRdf(source));
  expect(note.with(as.content, "Ho").get(as.to).id).toBe("Public");
  expect(engine.read({ type: "Note" }, { repair: false }).types).toEqual([]);
  expect(() => engine.read({ "@id": 5 }, { repair: false })).toThrow(
    expect.objectContaining({ code: "invalid @id value" }),
  );
});

describe("options", () => {
  const URL = "https://c.example/";
  const contexts = (url) => (url === URL ? { "@context": context } : undefined);
  const source = JSON.stringify({ "@context": URL, "@type": "Book", name: "Moss" });

  it("give contexts to an engine, or to one validation", () => {
    const knowing = createEngine({ contexts }).extend(ex);
    expect([knowing.read(source).get(ex.name), knowing.toRdf(source).length]).toEqual(["Moss", 2]);
    expect(engine.validate(source, { contexts })).toEqual([]);
  });

  it("change a code's severity, or turn it off", () => {
    const lenient = createEngine({
      vocabularies: [as],
      severity: { alias: "error", "invalid-value": "off" },
    }).extend(ex);
    const note = { to: "Public", published: "soon" };
    expect(findings(lenient.validate(note))).toEqual(["error alias /to"]);
    expect(lenient.read({ published: "soon" }, { strict: true }).diagnostics).toEqual([]);
    expect(() => createEngine({ severity: { alias: "fatal" } })).toThrow(/"fatal"/);
  });

  it("name the cause when a loader fails, and end with its abort", async () => {
    const node = await engine.load(source, () => Promise.reject(new Error("the disk is full")));
    expect(node.diagnostics[0].message).toContain("the disk is full");
    expect(engine.read(source).diagnostics[0].message).toContain("not available offline");
    await expect(engine.load(source, async () => AbortSignal.abort().throwIfAborted())).rejects.toMatchObject(
      { name: "AbortError" },
    );
  });
});

it("takes an array to validate and to load", async () => {
  const members = [document({ count: 1 }), document({ "@id": "urn:b", count: "many" })];
  expect(findings(engine.validate(members))).toEqual(["error invalid-value /1/count"]);
  expect((await engine.load(members.slice(0, 1), async () => undefined)).get(ex.count)).toBe(1);
  const both = await engine.load(members, async () => undefined);
  expect([engine.write(both), engine.toRdf(both)]).toEqual([members, engine.toRdf(members)]);
});

it("tells of the nodes that reading one node does not reach", () => {
  const member = { "@id": "urn:b", name: "Moss" };
  expect(findings(read({ "@graph": [member] }).diagnostics)).toEqual(["info out-of-reach "]);
  expect(findings(read({ author: { "@included": [member] } }).diagnostics)).toEqual([
    "info out-of-reach /author",
  ]);
  expect(
    read({ "@reverse": { author: member } })
      .referrers(ex.author)
      .map((node) => node.get(ex.name)),
  ).toEqual(["Moss"]);
});

it("gives a property the values of those that extend it or are equivalent, and renames no statement", () => {
  const node = read({ subtitle: "c", [`${FOAF}name`]: "b", name: "a" });
  expect([node.all(ex.name).toSorted(), node.all(ex.title), node.all(`${FOAF}name`).length]).toEqual([
    ["a", "b", "c"],
    ["c"],
    3,
  ]);
  expect(node.get(ex.name)).toBe("a");
  expectExactStatements(node);
});

it("reports a required property that is missing", () => {
  expect(findings(engine.validate(document({ "@type": "Book" })))).toEqual(["error missing-property "]);
  expect(engine.validate(document({ "@type": "Book", title: "Moss" }))).toEqual([]);
});

it("does not let two nodes or documents that differ pass for deeply equal", () => {
  for (const method of ["read", "readDocument"]) {
    assert.deepStrictEqual(engine[method]({ type: "Note" }), engine[method]({ type: "Note" }));
    expect(() =>
      assert.deepStrictEqual(engine[method]({ type: "Note" }), engine[method]({ type: "Person" })),
    ).toThrow();
    expect(engine[method]({ type: "Note" })).not.toEqual(engine[method]({ type: "Person" }));
  }
});
