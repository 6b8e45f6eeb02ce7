// Documents and contexts over a few names, so that they often meet. A term's name says how it is usually defined and
// what it usually holds, since a random definition and a random value would seldom make a valid document.
import fc from "fast-check";

const { constant, constantFrom: pick, oneof, record } = fc;
const weighted = (weight, arbitrary) => ({ weight, arbitrary });
/** Gives a value once in so many times, and otherwise nothing. */
const oneIn = (times, arbitrary) => oneof(weighted(times - 1, constant(undefined)), weighted(1, arbitrary));
const plain = (value) => JSON.parse(JSON.stringify(value));
const joined = (...parts) => fc.tuple(...parts).map((objects) => Object.assign({}, ...objects));
const members = (member, maxLength) => fc.array(member, { maxLength }).map(Object.fromEntries);
const oneOrSome = (value) => oneof(weighted(2, value), weighted(1, fc.array(value, { maxLength: 2 })));

export const base = "https://base.example/dir/doc";

const iri = pick("https://e.example/p", "https://e.example/q", "https://v.example/r", "ex:s", "ex:t");
const id = pick("https://e.example/1", "https://e.example/2", "ex:3", "_:x", "_:y", "4", "../5", "#6");
const type = pick("T", "U", "T", "U", "ex:V");
const language = pick("en", "de-CH");
const direction = pick("ltr", "rtl");
const container = (...keywords) => record({ "@container": pick(...keywords, [...keywords, "@set"].flat()) });

const coercion = oneof(
  constant({}),
  record({ "@type": pick("@id", "@id", "@vocab", "ex:date", "@none") }),
  record({ "@language": oneIn(2, fc.option(language)), "@direction": oneIn(6, direction) }),
);
const ordinary = joined(coercion, record({ "@container": oneIn(5, constant("@set")) }));

/** What each term's definition has besides its IRI. */
const TERMS = {
  a: ordinary,
  b: ordinary,
  list: joined(coercion, constant({ "@container": "@list" })),
  json: constant({ "@type": "@json" }),
  graph: container("@graph"),
  byLanguage: container("@language"),
  byIndex: joined(coercion, container("@index")),
  byProperty: constant({ "@container": "@index", "@index": "ex:key" }),
  byId: container("@id"),
  byType: joined(container("@type"), record({ "@type": oneIn(3, pick("@id", "@vocab")) })),
  graphById: container(["@graph", "@id"]),
  graphByIndex: container(["@graph", "@index"]),
};

/** `scoped` gives the contexts of terms. Without it they have none. */
function definitions(scoped) {
  const scope = (times) => record({ "@context": scoped ? oneIn(times, scoped) : constant(undefined) });
  const named = record({ "@id": iri, "@protected": oneIn(30, fc.boolean()) });
  const nested = record({ "@nest": oneIn(10, pick("nest", "@nest")) });
  return {
    ...Object.fromEntries(
      Object.entries(TERMS).map(([name, rest]) => [name, joined(named, rest, nested, scope(5))]),
    ),
    reverse: joined(
      record({ "@reverse": iri, "@type": pick("@id"), "@container": oneIn(4, pick("@set", "@index")) }),
      scope(8),
    ),
    T: joined(named, scope(2)),
    U: oneof(iri, joined(named, scope(2))),
  };
}

const settings = record({
  "@vocab": oneIn(4, pick("https://v.example/")),
  "@language": oneIn(5, language),
  "@direction": oneIn(30, direction),
  "@base": oneIn(6, pick("https://b.example/x/y")),
  "@protected": oneIn(20, constant(true)),
});

/** A context that changes a few terms of another. */
function changes(scoped) {
  const all = definitions(scoped);
  const redefinition = oneof(
    ...Object.entries(all).map(([name, definition]) => fc.tuple(constant(name), definition)),
    weighted(4, fc.tuple(pick("a", "b"), all.a)),
    weighted(2, fc.tuple(pick(...Object.keys(TERMS), "reverse"), fc.option(iri, { freq: 3 }))),
  );
  return joined(settings, record({ "@propagate": oneIn(12, fc.boolean()) }), members(redefinition, 3));
}

const innerContext = changes(changes());
const KEYWORD_ALIASES = { id: "@id", type: "@type", nest: "@nest", none: "@none" };

export const context = joined(
  constant({ ex: "https://ex.example/", ...KEYWORD_ALIASES }),
  settings,
  record(definitions(innerContext), { requiredKeys: ["T", "U"] }),
).map(plain);

const text = pick("x", "y", "T");
const scalar = oneof(text, id, pick(1, 0, 2.5, true));
const literal = oneof(
  record({ "@value": text, "@language": language, "@direction": oneIn(8, direction) }),
  record({ "@value": scalar, "@type": oneIn(2, pick("ex:date", "ex:time")), "@index": oneIn(8, text) }),
);

/** Every node has this property, with a text that no other has. */
export const SERIAL = "urn:serial";

/** The nodes that have up to so many levels of others below them. */
function nodes(levels) {
  const below = levels > 0 ? nodes(levels - 1) : undefined;
  const reference = record({ "@id": id });
  const node = below ? oneof(weighted(1, reference), weighted(4, below.node)) : reference;
  const keyed = below?.unnamed ?? constant({});
  const member = oneof(scalar, literal, weighted(2, node));
  const list = fc.array(oneof(weighted(6, member), fc.array(scalar, { maxLength: 2 })), { maxLength: 2 });
  const graph = record({ "@id": oneIn(2, id), "@graph": oneOrSome(node) });
  const value = oneof(
    weighted(12, oneOrSome(member)),
    weighted(2, record({ "@list": list })),
    graph,
    oneof(record({ "@set": fc.array(member, { maxLength: 2 }) }), constant(null)),
  );
  const map = (keys, values) => members(fc.tuple(oneof(weighted(6, keys), pick("@none", "none")), values), 2);
  const under = (name, values) => fc.tuple(constant(name), values);
  const property = oneof(
    weighted(10, fc.tuple(oneof(weighted(3, pick("a", "b")), iri), value)),
    under("list", oneof(list, member)),
    under("json", pick({ "@id": 1, b: [null] }, [2, 1], "x", null)),
    under("graph", oneOrSome(below?.node ?? member)),
    under("byLanguage", map(language, oneOrSome(text))),
    under("byIndex", map(text, oneOrSome(member))),
    under("byProperty", map(text, oneOrSome(node))),
    under("byId", map(id, oneof(weighted(5, keyed), node))),
    under("byType", map(type, oneOrSome(oneof(id, weighted(3, node))))),
    under("graphById", map(id, oneOrSome(below?.node ?? graph))),
    under("graphByIndex", map(text, oneOrSome(below?.node ?? graph))),
    under("reverse", oneOrSome(oneof(id, node))),
  );
  const properties = members(
    oneof(
      weighted(21, property),
      weighted(2, fc.tuple(pick("nest", "@nest"), oneOrSome(members(property, 2)))),
      under("@reverse", members(fc.tuple(oneof(pick("a", "reverse"), iri), oneOrSome(node)), 2)),
      ...(below ? [fc.tuple(pick("@included", "@included", "@graph"), oneOrSome(below.node))] : []),
    ),
    levels + 2,
  );
  const unnamed = joined(
    record({ "@context": oneIn(8, innerContext), [SERIAL]: constant("") }),
    members(
      fc.tuple(
        pick("@type", "type"),
        oneof(weighted(3, type), constant("relative"), fc.array(type, { minLength: 1, maxLength: 2 })),
      ),
      1,
    ),
    properties,
  );
  return { unnamed, node: joined(members(fc.tuple(pick("@id", "id"), id), 1), unnamed) };
}

const { node } = nodes(2);
const several = fc.array(nodes(1).node, { minLength: 1, maxLength: 3 });

function numbered(document) {
  let count = 0;
  return JSON.parse(JSON.stringify(document, (key, value) => (key === SERIAL ? `n${count++}` : value)));
}

export const document = oneof(
  weighted(
    4,
    fc.tuple(context, node).map(([local, root]) => ({ ...root, "@context": local })),
  ),
  weighted(2, record({ "@context": context, "@graph": several })),
  fc.tuple(context, several).map(([local, roots]) => roots.map((root) => ({ ...root, "@context": local }))),
).map(numbered);

/** A context to write a document in. With none, it is written in its own. */
export const otherContext = oneIn(2, context);

const fullIri = iri.map((name) => name.replace(/^ex:/, "https://ex.example/"));
const flags = record({
  "@embed": oneIn(3, pick("@always", "@once", "@never")),
  "@explicit": oneIn(4, fc.boolean()),
  "@requireAll": oneIn(4, fc.boolean()),
  "@omitDefault": oneIn(4, fc.boolean()),
});

/** A frame with no context. */
export const frameOfIris = joined(
  flags,
  record({ "@type": oneIn(3, oneof(fullIri, pick({}, []))) }),
  members(fc.tuple(oneof(fullIri, constant(SERIAL)), oneof(flags, pick([], { "@default": "z" }))), 2),
).map(plain);
