import { as } from "@quadrille/vocab-as";
import { toot } from "@quadrille/vocab-toot";
import { describe, expect, it } from "vitest";
import { createEngine, defineVocabulary, xsd } from "../index.js";

const AS = "https://www.w3.org/ns/activitystreams";
const NS = `${AS}#`;
const engine = createEngine({ vocabularies: [as, toot] });
const read = (fields, ...contexts) =>
  engine.read({ "@context": [AS, ...contexts], id: "https://a.example/notes/1", type: "Note", ...fields });
const findings = (node) => node.diagnostics.map(({ code, pointer }) => `${code} ${pointer}`);
const withCode = (code, more) => expect.objectContaining({ name: "QuadrilleError", code, ...more });

describe("one document in any spelling", () => {
  const spelled = (context, key, value = (iri) => ({ "@id": iri })) => ({
    "@context": context,
    "@type": key("Create"),
    [key("actor")]: value("https://a.example/wren"),
    [key("object")]: {
      "@type": key("Note"),
      [key("content")]: "Hi",
      [key("published")]: "2024-03-05T10:20:30Z",
    },
  });
  const renamed = Object.fromEntries(
    ["Create", "Note", "actor", "object", "content", "published"].map((name) => [`my${name}`, NS + name]),
  );

  it.each([
    [
      "bare terms",
      spelled(
        AS,
        (name) => name,
        (iri) => iri,
      ),
    ],
    ["the as prefix", spelled(AS, (name) => `as:${name}`)],
    ["full IRIs", spelled({}, (name) => NS + name)],
    ["a prefix of its own", spelled({ act: NS }, (name) => `act:${name}`)],
    ["renamed terms", spelled(renamed, (name) => `my${name}`)],
    [
      "a default vocabulary",
      spelled(
        { "@vocab": NS },
        (name) => name,
        (iri) => iri,
      ),
    ],
    ["the http namespace", spelled({ old: NS.replace("https", "http") }, (name) => `old:${name}`)],
    ["a prefix that is never defined", spelled({ x: "https://x.example/" }, (name) => `as:${name}`)],
  ])("reads the same with %s", (_, document) => {
    const activity = engine.read(document);
    const note = activity.get(as.object);
    expect([activity.types, note.types]).toEqual([[`${NS}Create`], [`${NS}Note`]]);
    expect(activity.get(as.actor)).toMatchObject({ id: "https://a.example/wren", isReference: true });
    expect([note.get(as.content), note.get(as.published)]).toEqual([
      "Hi",
      new Date(Date.UTC(2024, 2, 5, 10, 20, 30)),
    ]);
    expect([activity.unknown, note.unknown]).toEqual([{}, {}]);
  });
});

describe("contexts", () => {
  it("reports nothing for the implied one", () => {
    expect(engine.read({ type: "Note", to: "as:Public" }, { strict: true }).has(as.to, as.Public)).toBe(true);
  });

  it("drops a broken definition alone", () => {
    const node = read(
      { mood: "damp", later: "x", content: "Hi" },
      { content: 5, mood: { "@id": "ex:mood", "@container": "@bag" }, later: "as:summary" },
    );
    expect(findings(node)).toEqual([
      "invalid-context /@context/1/content",
      "invalid-context /@context/1/mood",
    ]);
    expect([node.get(as.content), node.get(as.summary), node.unknown]).toEqual(["Hi", "x", { mood: "damp" }]);
  });

  it("falls back on nothing where the only context was skipped", () => {
    const node = engine.read({ "@context": "https://schema.org", type: "Person", name: "Wren" });
    expect([node.types, node.unknown]).toEqual([[], { type: "Person", name: "Wren" }]);
    expect(findings(node)).toEqual(["context-skipped /@context", "foreign-context /@context"]);
  });

  it("fetches what load's contexts name in turn, each once", async () => {
    const asked = [];
    const documents = {
      "https://c.example/a": { "@context": ["b", { body: "ex:content" }] },
      "https://c.example/b": { "@context": { ex: NS } },
    };
    const loader = async (url) => asked.push(url) && (documents[url] ?? Promise.reject(new Error("down")));
    const node = await engine.load(
      { "@context": [AS, "https://c.example/a", "https://down.example/"], body: "Hi" },
      loader,
    );
    expect(node.with(as.name, "x").get(as.content)).toBe("Hi");
    expect(findings(node)).toEqual(["context-skipped /@context/2"]);
    expect(asked.sort()).toEqual(["https://c.example/a", "https://c.example/b", "https://down.example/"]);
  });
});

describe("falling back on a registered name", () => {
  it("takes a property only in its domain", () => {
    expect(read({ type: "Question", votersCount: 3 }).get(toot.votersCount)).toBe(3);
    expect(read({ votersCount: 3 }).unknown).toEqual({ votersCount: 3 });
  });

  it("judges a node with no type by the range that holds it", () => {
    const node = read({ inReplyTo: { sensitive: true }, other: { sensitive: true } });
    expect(findings(node)).toEqual(["undefined-term /inReplyTo/sensitive"]);
  });

  it.each([
    [{ sensitive: "https://x.example/s" }],
    [{ sensitive: null }],
    [{ "@vocab": "https://x.example/" }],
  ])("never overrides %j", (context) => {
    expect(read({ sensitive: true }, context).has(as.sensitive)).toBe(false);
  });

  it("takes neither of two candidates", () => {
    const [a, b] = ["a", "b"].map((prefix) =>
      defineVocabulary({
        prefix,
        namespace: `https://${prefix}.example/ns#`,
        types: { Fern: {} },
        properties: { mood: { domain: [as.Note], range: [xsd.string] } },
      }),
    );
    const node = createEngine({ vocabularies: [b, a] }).read({ type: ["Note", "Fern"], mood: "damp" });
    expect(findings(node)).toEqual(["ambiguous-term /type/1", "ambiguous-term /mood"]);
    expect([node.is(a.Fern), node.get(a.mood), node.get(b.mood)]).toEqual([false, undefined, undefined]);
  });
});

describe("values", () => {
  it.each([
    ["2024-03-05T10:20:30.123456+01:30", "2024-03-05T08:50:30.123Z"],
    ["0099-12-31T24:00:00Z", "0100-01-01T00:00:00.000Z"],
    ["2024-03-05T10:20Z", "2024-03-05T10:20:00.000Z", "repaired-value"],
    ["2024-03-05 10:20:30", "2024-03-05T10:20:30.000Z", "repaired-value"],
    ["2024/3/5", "2024-03-05T00:00:00.000Z", "repaired-value"],
    ["20240305T102030-0200", "2024-03-05T12:20:30.000Z", "repaired-value"],
    ["Tue, 05 Mar 2024 10:20:30 GMT", "2024-03-05T10:20:30.000Z", "repaired-value"],
    ["05/03/2024", undefined, "invalid-value"],
    ["2023-02-29T00:00:00Z", undefined, "invalid-value"],
    [1_709_634_030, undefined, "invalid-value"],
  ])("reads the date %j", (published, instant, code) => {
    const node = read({ published });
    expect(node.get(as.published)?.toISOString()).toBe(instant);
    expect(findings(node)).toEqual(code ? [`${code} /published`] : []);
  });

  it.each([
    [
      "P1Y2M3DT4H5M6.5S",
      { years: 1, months: 2, days: 3, hours: 4, minutes: 5, seconds: 6, milliseconds: 500 },
    ],
    ["-PT90M", { minutes: -90 }],
    [125, { seconds: 125 }],
    ["PT", undefined],
  ])("reads the duration %j", (duration, record) => {
    expect(read({ duration }).get(as.duration)).toEqual(record);
  });

  it("gives the value meant by a string, and leaves out one outside the range", () => {
    const node = read(
      { type: "Collection", sensitive: "true", totalItems: ["5", -1, "1,000", 2.5] },
      { sensitive: "as:sensitive" },
    );
    expect([node.get(as.sensitive), node.all(as.totalItems)]).toEqual([true, [5]]);
    expect(findings(node)).toHaveLength(5);
  });

  it("resolves a relative IRI against the option base, else the root's id", () => {
    const document = { id: "https://a.example/users/wren", icon: { url: "../face.png" } };
    const urlOf = (options) => engine.read(document, options).get(as.icon).get(as.url).id;
    expect([urlOf(), urlOf({ base: "https://b.example/x/y/" })]).toEqual([
      "https://a.example/face.png",
      "https://b.example/x/face.png",
    ]);
  });

  it("chooses a text by RFC 4647 lookup, and else the plain key", () => {
    const node = read({ contentMap: { de: "Hallo", "en-GB": "Hello", und: "?" }, content: "Hello" });
    const inLanguage = (language) => node.get(as.content, { language });
    expect([inLanguage("DE-ch-1996"), inLanguage("en-gb"), inLanguage(["fr", "de"])]).toEqual([
      "Hallo",
      "Hello",
      "Hallo",
    ]);
    expect([node.get(as.content), inLanguage("fr")]).toEqual(["Hello", "Hello"]);
    expect(node.texts(as.content)).toEqual([
      { value: "Hallo", language: "de" },
      { value: "Hello", language: "en-GB" },
      { value: "?" },
    ]);
  });

  it("gives a node only the diagnostics at and below it, with pointers from the root", () => {
    const node = read({ published: "soon", tag: ["https://a.example/t", { "a/b": { id: 4 } }] });
    expect(findings(node.all(as.tag)[1])).toEqual(["invalid-value /tag/1/a~1b/id"]);
    expect(findings(node)).toHaveLength(2);
  });
});

describe("the input", () => {
  const text = '{"type":"Note",\r\n"name":"Mousse é 🌿"}';
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");

  it.each([
    ["text with a byte order mark", `\ufeff${text}`],
    ["UTF-8", new TextEncoder().encode(`\ufeff${text}`).buffer],
    ["UTF-16LE", utf16],
    ["UTF-16BE with no mark", Buffer.from(utf16.subarray(2)).swap16()],
  ])("may be %s", (_, input) => {
    expect(engine.read(input).get(as.name)).toBe("Mousse é 🌿");
  });

  it("is refused at the line and column of its fault", () => {
    expect(() => engine.read('{\r\n  "a": [1,\r\n  2,]\r\n}')).toThrow(
      withCode("invalid-json", { line: 3, column: 5 }),
    );
    expect(() => engine.read("[]")).toThrow(withCode("not-an-object"));
  });

  it("is copied in, and copied out", () => {
    const document = { type: "Note", to: ["https://a.example/1"], extra: { a: 1 } };
    const node = engine.read(document);
    document.to.push("https://a.example/2");
    engine.write(node).to.pop();
    node.unknown.extra.a = 2;
    expect(engine.write(node)).toEqual({ type: "Note", to: ["https://a.example/1"], extra: { a: 1 } });
  });

  it("under strict is refused for its first repair", () => {
    expect(() => engine.read({ type: "Note", to: ["Public"] }, { strict: true })).toThrow(
      withCode("alias", { pointer: "/to/0" }),
    );
  });

  it("gives readAll the members of an array or a graph, each writable alone", () => {
    const notes = [1, 2].map((n) => ({ id: `https://a.example/${n}`, type: "Note" }));
    expect(engine.readAll(notes).map((node) => engine.write(node))).toEqual(notes);
    expect(engine.readAll({ "@context": AS, "@graph": notes }).map((node) => engine.write(node))).toEqual(
      notes.map((note) => ({ "@context": AS, ...note })),
    );
  });

  it.each(["__proto__", "constructor", "toString"])(
    "may use %s as a key, term, prefix, id and language",
    (name) => {
      const source = `{"@context":["${AS}",{"${name}":"https://x.example/"}],"id":"${name}:1","type":"${name}","${name}":{"${name}":1},"${name}:k":2,"nameMap":{"${name}":"x"}}`;
      const node = engine.read(source);
      expect([node.id, node.types, node.get(as.name), node.get("https://x.example/k")]).toEqual([
        "https://x.example/1",
        ["https://x.example/"],
        "x",
        2,
      ]);
      expect(JSON.stringify(engine.write(node))).toBe(source);
      expect(Object.keys(engine.write(node, { normalize: true }))).toContain(name);
      const context = JSON.parse(source)["@context"];
      expect(engine.expand(engine.compact(source, context))).toEqual(engine.expand(source));
    },
  );
});

it.each([" https://b.example/x", "https://b.example/x\n"])("reads the IRI %j without its space", (url) => {
  const note = read({ url });
  expect(note.get(as.url).id).toBe("https://b.example/x");
  expect(findings(note)).toEqual(["repaired-value /url"]);
});

it.each([
  [Promise.resolve({}), ""],
  [new Response("{}"), ""],
  [{ to: new Set(["https://b.example/"]) }, "/to"],
])("does not take %o for an empty object", (input, pointer) => {
  expect(() => engine.read(input)).toThrow(withCode("invalid-json", { pointer }));
});

it("keeps the options that a node was read with", () => {
  const options = { base: "https://a.example/" };
  const note = engine.read({ type: "Note", url: "x" }, options);
  options.base = "https://b.example/";
  expect(note.with(as.name, "n").get(as.url).id).toBe("https://a.example/x");
});

it("takes a language as a database or a locale gives it", () => {
  const note = read({ content: "Hi", contentMap: { "pt-BR": "Oi" } });
  const languages = [null, [undefined, "pt-BR"], "pt_BR"];
  expect(languages.map((language) => note.get(as.content, { language }))).toEqual(["Hi", "Oi", "Oi"]);
  expect(note.has(as.content, { value: "Hi", language: null })).toBe(true);
});

it("has a value that is given as its literal", () => {
  const note = read({ published: "2024-03-05T10:00:00Z" });
  expect(note.has(as.published, "2024-03-05T11:00:00+01:00")).toBe(true);
  expect(note.has(as.published, "2024-03-05T11:00:00Z")).toBe(false);
});

it("refuses a declaration with a lone term for an array", () => {
  const declare = (terms) => () =>
    defineVocabulary({ prefix: "x", namespace: "https://x.example/", ...terms });
  expect(declare({ types: { X: { extends: as.Note } } })).toThrow(withCode("invalid-vocabulary"));
  expect(declare({ properties: { x: { range: xsd.string } } })).toThrow(withCode("invalid-vocabulary"));
});
