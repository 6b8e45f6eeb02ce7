import { createEngine, expand } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { describe, expect, it } from "vitest";
import manifest from "../package.json" with { type: "json" };
import * as exported from "./index.js";

const { fediverse, gotosocial, misskey, schema } = exported;
const engine = createEngine({ vocabularies: [as, ...fediverse] });
const AS = "https://www.w3.org/ns/activitystreams";
const QUOTED = "https://b.example/notes/7";

it("lists, exports and gives a subpath to each vocabulary under its prefix", async () => {
  const prefixes = fediverse.map((vocabulary) => vocabulary.$.prefix);
  expect(Object.keys(exported).sort()).toEqual([...prefixes, "fediverse"].sort());
  expect(Object.keys(manifest.exports)).toEqual([".", ...prefixes.map((prefix) => `./${prefix}`)]);
  for (const vocabulary of fediverse) {
    const { prefix } = vocabulary.$;
    expect({ ...(await import(/* @vite-ignore */ `./${prefix}.ts`)) }).toEqual({ [prefix]: vocabulary });
  }
});

it("gives no term a name that ActivityStreams has, so that its names stay bare in create", () => {
  const terms = fediverse.flatMap(({ $ }) => [...$.types, ...$.properties]);
  expect(terms.filter(({ name }) => name in as).map(String)).toEqual([]);
});

describe("a quote", () => {
  const SPELLINGS = {
    quoteUrl: "as:quoteUrl",
    quoteUri: "http://fedibird.com/ns#quoteUri",
    _misskey_quote: "https://misskey-hub.net/ns#_misskey_quote",
    quote: "https://w3id.org/fep/044f#quote",
  };
  /** What a processor with no repairs finds under each spelling's own IRI. */
  const spelled = (json) => {
    const [expanded] = expand(json, { contexts: (url) => engine.contextFor(url) });
    return Object.values(SPELLINGS).map((iri) => expanded[iri.replace(/^as:/, `${AS}#`)]?.[0]);
  };

  it("is created in all its spellings, each as its readers define it", () => {
    const text = { "@value": QUOTED };
    const note = engine.create(as.Note, { quoteUrl: QUOTED });
    for (const node of [note, engine.create(as.Note).with(misskey.quoteUrl, QUOTED)]) {
      expect(Object.keys(engine.write(node))).toEqual(expect.arrayContaining(Object.keys(SPELLINGS)));
      expect(spelled(engine.write(node))).toEqual([text, text, text, { "@id": QUOTED }]);
    }
    expect(JSON.stringify(note.with(misskey.quoteUrl, `${AS}#other`))).not.toContain(QUOTED);
    expect(JSON.stringify(note.without(misskey.quoteUrl))).not.toContain("quote");
  });

  it("keeps each key, with its own value and IRI, when it is normalized", () => {
    const json = { "@context": [AS, SPELLINGS], type: "Note", quoteUri: QUOTED, quote: `${QUOTED}0` };
    const normalized = engine.write(engine.read(json), { normalize: true });
    expect({ ...normalized, "@context": json["@context"] }).toEqual(json);
    expect(spelled(normalized)).toEqual(spelled(json));
  });

  const quotes = (json) =>
    engine
      .read({ type: "Note", ...json })
      .all(misskey.quoteUrl)
      .map(String);

  it.each(Object.entries(SPELLINGS))("is read from %s, defined or not", (key, iri) => {
    expect(quotes({ "@context": [AS, { [key]: iri }], [key]: QUOTED })).toEqual([QUOTED]);
    expect(quotes({ "@context": AS, [key]: QUOTED })).toEqual([QUOTED]);
  });

  it("is given once where a post has all the spellings", () => {
    const keys = Object.fromEntries(Object.keys(SPELLINGS).map((key) => [key, QUOTED]));
    expect(quotes({ "@context": [AS, SPELLINGS], ...keys })).toEqual([QUOTED]);
  });
});

it.each(["http://schema.org#", "http://schema.org/", "https://schema.org/"])(
  "reads a profile's field under %s",
  (namespace) => {
    const field = engine.read({
      "@context": [AS, { PropertyValue: `${namespace}PropertyValue`, value: `${namespace}value` }],
      type: "PropertyValue",
      value: "they/them",
    });
    expect(field.types).toEqual(["http://schema.org/PropertyValue"]);
    expect(field.get(schema.value)).toBe("they/them");
  },
);

it("reads an interaction policy whose nodes have no types and whose terms are undefined", () => {
  const note = engine.read({ type: "Note", interactionPolicy: { canReply: { always: [as.Public.value] } } });
  const rule = note.get(gotosocial.interactionPolicy).get(gotosocial.canReply);
  expect(rule.has(gotosocial.automaticApproval, as.Public)).toBe(true);
});
