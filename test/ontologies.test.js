import { createEngine, defineDatatype, defineVocabulary, json, text, xsd } from "@quadrille/core";
import { createGraph } from "@quadrille/graph";
import { exportContext, exportMarkdown, exportModule, exportOntology, importOntology } from "@quadrille/owl";
import { as } from "@quadrille/vocab-as";
import { forgefed } from "@quadrille/vocab-forgefed";
import { sec } from "@quadrille/vocab-security";
import { toot } from "@quadrille/vocab-toot";
import { build } from "esbuild";
import fc from "fast-check";
import jsonld from "jsonld";
import { Parser } from "n3";
import { describe, expect, it } from "vitest";
import { cook } from "../examples/cook-vocabulary/src/index.js";
import { describeShared } from "./support/describe-shared.js";
import { root } from "./support/run.js";
import { documentLoader, sharedDocuments, sharedText } from "./support/shared.js";
import { builtIn } from "./support/vocabularies.js";
import { factsOf } from "./support/vocabulary-facts.js";

const everything = createEngine({ vocabularies: builtIn });
const load = (file, vocabularies) => importOntology(sharedText("ontologies", file), { vocabularies });
const names = (tokens) =>
  tokens
    .map(({ name }) => name)
    .sort()
    .join(" ") || "nothing";

/** Where an imported hierarchy is not ours: a missing type, other parents, or other disjoint types. */
function differences({ $: theirs }, ours) {
  const shared = theirs.types.filter(({ name }) => ours[name]);
  return theirs.types.flatMap((type) => {
    const own = ours[type.name];
    if (!own) return `${type.name} is not ours`;
    const disjoint = (of, twin) => names(shared.filter((other) => of.isDisjointWith(twin(other))));
    return [
      [`extends ${names(type.parents)}`, `extends ${names(own.parents)}`],
      [`lacks ${names(type.without)}`, `lacks ${names(own.without)}`],
      [disjoint(type, (other) => other), disjoint(own, ({ name }) => ours[name])],
    ].flatMap(([a, b]) => (a === b ? [] : `${type.name} ${a}, but ours ${b}`));
  });
}

describeShared("published ontologies", () => {
  it.each([
    [
      "activitystreams.jsonld",
      as,
      54,
      {
        "OrderedCollection lacks items, but ours lacks nothing":
          "go-fed makes orderedItems a second property; ours is a key of items",
        "OrderedCollectionPage lacks items, but ours lacks nothing": "the same",
      },
    ],
    [
      "activitystreams2.owl",
      as,
      55,
      {
        "OrderedItems is not ours": "the file's own name for a list, which the Recommendation lacks",
        "Page extends Object, but ours extends Document":
          "the Recommendation says Document, and the file is not normative",
      },
    ],
    ["toot.jsonld", toot, 2, {}],
    ["forgefed.jsonld", forgefed, 6, {}],
    ["security-v1.jsonld", sec, 1, {}],
  ])("%s has our hierarchy, but for the differences listed", (file, ours, types, reasons) => {
    const { vocabulary } = load(file, ours === as ? [] : [as]);
    expect(vocabulary.$.types).toHaveLength(types);
    expect(differences(vocabulary, ours)).toEqual(Object.keys(reasons));
  });

  it.each(["activitystreams.jsonld", "toot.jsonld", "forgefed.jsonld", "security-v1.jsonld"])(
    "%s has no term that the built-in vocabularies lack",
    (file) => {
      const { vocabulary, diagnostics } = load(file, builtIn);
      expect(Object.keys(vocabulary)).toEqual(["$"]);
      expect(new Set(diagnostics.map(({ code }) => code))).toEqual(new Set(["known-term"]));
    },
  );

  it.each(["activitystreams.jsonld", "activitystreams2.owl"])("%s gives its properties", (file) => {
    const { vocabulary: v } = load(file, []);
    expect([v.Like, v.Arrive].map((type) => v.object.appliesTo(type))).toEqual([true, false]);
    expect(v.content.range).toEqual([text]);
    expect(v.published).toMatchObject({ functional: true, range: [xsd.dateTime], domain: [v.Object] });
    expect(names(v.actor.range)).toBe("Link Object");
    expect(v.Mention.isDisjointWith(v.Note)).toBe(true);
  });

  it("lets a document of go-fed's sample extension be read, validated, dispatched and queried", async () => {
    const { vocabulary: fake, diagnostics } = load("example_custom_spec.jsonld", builtIn);
    expect([diagnostics, fake.customproperty.superproperties]).toEqual([[], [as.target]]);
    const engine = everything.extend(fake);
    const document = {
      "@context": ["https://www.w3.org/ns/activitystreams", "https://example.com/fake-vocabulary"],
      id: "https://a.example/1",
      type: "CustomType",
      customproperty: { type: "Update", summary: "Not the Update of ActivityStreams" },
    };
    const activity = engine.read(document);
    const inner = activity.get(fake.customproperty);
    expect([inner.is(fake.Update), inner.is(as.Update)]).toEqual([true, false]);
    expect(engine.validate(activity)).toEqual([]);
    expect(engine.validate({ ...document, type: "Note" })).toMatchObject([{ code: "outside-domain" }]);
    const resolver = engine.resolver().on(as.Activity, () => "activity");
    expect(resolver.resolve(document)).toBe("activity");
    expect(resolver.on(fake.CustomType, () => "custom").resolve(document)).toBe("custom");
    const graph = createGraph(engine);
    graph.add(activity);
    const rows = await graph.query("SELECT ?x { ?x a as:Activity; fakeVocabulary:customproperty [] }");
    expect(rows.map(({ x }) => x.value)).toEqual([document.id]);
  });
});

const reimport = (vocabulary) =>
  importOntology(exportOntology(vocabulary), { vocabularies: builtIn, redefine: true });

/** Runs an exported module, with its imports as parameters. */
function evaluate(source) {
  const body = source.replace(/^import .*\n/gm, "").replace(/^export const \w+ =/m, "return");
  const imports = { defineDatatype, defineVocabulary, json, text, xsd, as };
  return new Function(...Object.keys(imports), body)(...Object.values(imports));
}

describe("export", () => {
  it.each([cook, ...builtIn].map((vocabulary) => [vocabulary.$.prefix, vocabulary]))(
    "then import gives %s again",
    (_, vocabulary) => {
      const { vocabulary: again, diagnostics } = reimport(vocabulary);
      expect(factsOf(again)).toEqual(factsOf(vocabulary));
      expect(diagnostics.filter(({ code }) => code !== "unknown-datatype")).toEqual([]);
    },
  );

  it("then import keeps a lone reference to an extension's property", () => {
    const types = { Shelf: { has: [toot.featured], requires: [toot.featured] } };
    const shop = defineVocabulary({ prefix: "shop", namespace: "https://shop.example/ns#", types });
    expect(factsOf(reimport(shop).vocabulary)).toEqual(factsOf(shop));
  });

  const pieces = [
    "*/",
    "\n",
    '"',
    "\\",
    "`",
    "$",
    "{",
    "\u2028",
    "\0",
    "<script>",
    "[a](b)",
    "# ",
    "@",
    " ",
    "é",
    "x",
  ];
  const prose = fc.string({ unit: fc.constantFrom(...pieces), minLength: 1 });
  const name = fc.constantFrom(
    "__proto__",
    "constructor",
    "toString",
    "a-b",
    "1st",
    "café",
    "it's",
    "a.",
    "x*",
  );
  const hostile = fc
    .record({
      prefix: fc.constantFrom("class", "xsd", "a-b", "é", "owl"),
      terms: fc.uniqueArray(name, { minLength: 2, maxLength: 2 }),
      comment: prose,
    })
    .map(({ prefix, terms: [type, property], comment }) =>
      defineVocabulary({
        prefix,
        namespace: "https://a.example/ns#",
        comment,
        types: { [type]: { extends: [as.Note], comment } },
        properties: { [property]: { domain: [type], range: [xsd.boolean], comment } },
      }),
    );

  it("keeps any name and text as it is, in OWL and in a module", () => {
    const survives = (vocabulary) => {
      expect(factsOf(reimport(vocabulary).vocabulary)).toEqual(factsOf(vocabulary));
      expect(factsOf(evaluate(exportModule(vocabulary)))).toEqual(factsOf(vocabulary));
    };
    fc.assert(fc.property(hostile, survives), { seed: 5, numRuns: 100 });
  });

  it("keeps text from becoming Markdown", () => {
    const isInert = (vocabulary) => {
      const page = exportMarkdown(vocabulary);
      expect(page).not.toMatch(/<script|(?<!\\)\[a\]/);
      expect(page.match(/^#+ /gm)).toEqual(["# ", "## ", "### ", "## ", "### "]);
    };
    fc.assert(fc.property(hostile, isInert), { seed: 5, numRuns: 100 });
  });

  it("takes descriptions from the caller, and else from the comments", () => {
    const describe = (term) => (term === cook.Dessert ? "A `sweet` dish." : undefined);
    const page = exportMarkdown(cook, { title: "Recipes", describe });
    expect(page).toMatch(/^# Recipes\n/);
    expect(page).toContain("### Recipe\n\nA dish and how to make it.\n");
    expect(page).toContain("### Dessert\n\nA `sweet` dish.\n");
    expect(page).toContain("- Extends: [`Recipe`](#recipe)\n");
    const { vocabulary } = importOntology(exportOntology(cook, { describe }), { vocabularies: [as] });
    expect(vocabulary.Dessert.comment).toBe("A `sweet` dish.");
  });

  it("bundles for a browser, without the graph's engines", async () => {
    const { metafile } = await build({
      entryPoints: [`${root}packages/owl/dist/index.js`],
      bundle: true,
      platform: "browser",
      write: false,
      metafile: true,
    });
    const files = Object.keys(metafile.inputs);
    expect(files.filter((file) => /node_modules\/(?:oxigraph|jsonld|@traqula)\//.test(file))).toEqual([]);
  });
});

describeShared("an exported context", () => {
  it("lets jsonld.js read a created document", async () => {
    const engine = createEngine({ vocabularies: [as, cook] });
    const created = engine.create(cook.Dessert, {
      servings: 6,
      steps: ["Whisk.", "Bake."],
      tip: { value: "Langsam.", language: "de" },
      bakeAt: { degrees: 110, scale: "C" },
      suits: cook.Vegetarian,
    });
    const written = engine.write(created);
    expect(written["@context"]).toEqual(["https://www.w3.org/ns/activitystreams", "https://cook.example/ns"]);
    const loader = (url) =>
      url === "https://cook.example/ns"
        ? { document: exportContext(cook), documentUrl: url }
        : documentLoader(url);
    const ns = cook.$.namespace;
    expect(await jsonld.expand(written, { documentLoader: loader })).toEqual([
      {
        "@type": [`${ns}Dessert`],
        [`${ns}servings`]: [{ "@type": xsd.nonNegativeInteger.value, "@value": 6 }],
        [`${ns}steps`]: [{ "@list": [{ "@value": "Whisk." }, { "@value": "Bake." }] }],
        [`${ns}tip`]: [{ "@language": "de", "@value": "Langsam." }],
        [`${ns}bakeAt`]: [{ "@type": `${ns}temperature`, "@value": "110 °C" }],
        [`${ns}suits`]: [{ "@id": `${ns}Vegetarian` }],
      },
    ]);
  });
});

describeShared("ontologies from outside the fediverse", () => {
  const textOf = (file) => sharedText("linked-data", file);
  const imported = new Map();
  const vocabularyOf = (file) => {
    if (!imported.has(file)) imported.set(file, importOntology(textOf(file)).vocabulary);
    return imported.get(file);
  };
  const TURTLE = ["annotation", "croissant", "dcat", "schema-org", "spdx"].map(
    (name) => `ontologies/${name}.ttl`,
  );
  const CONTEXTS = ["annotation", "credentials-v2", "ro-crate-1.1", "spdx-3.0.1"].map(
    (name) => `contexts/${name}.jsonld`,
  );

  it.each(TURTLE)("%s keeps every class, sub-property and inverse that it states", (file) => {
    const engine = createEngine({ vocabularies: [vocabularyOf(file)] });
    let checked = 0;
    for (const { subject, predicate, object } of new Parser().parse(textOf(file))) {
      if (subject.termType !== "NamedNode") continue;
      const term = engine.term(subject.value);
      if (/#type$/.test(predicate.value) && /#Class$/.test(object.value))
        expect(term?.kind, subject.value).toBe("type");
      else if (/#subPropertyOf$/.test(predicate.value))
        expect(term.superproperties.map(({ value }) => value)).toContain(object.value);
      else if (/[#/]inverseOf$/.test(predicate.value)) expect(term.inverseOf.value).toBe(object.value);
      else continue;
      checked++;
    }
    expect(checked).toBeGreaterThan(10);
  });

  it.each([...TURTLE, ...CONTEXTS])(
    "%s comes back from its OWL and its module, and joins the built-in ones",
    (file) => {
      const vocabulary = vocabularyOf(file);
      const facts = factsOf(vocabulary);
      expect(factsOf(importOntology(exportOntology(vocabulary)).vocabulary)).toEqual(facts);
      expect(factsOf(evaluate(exportModule(vocabulary)))).toEqual(facts);
      expect(exportMarkdown(vocabulary).match(/^### /gm)).toHaveLength(facts.terms.length);
      const engine = everything.extend(vocabulary);
      expect(facts.terms.filter(({ iri }) => !engine.term(iri))).toEqual([]);
    },
    30_000,
  );

  it("DCAT is the same in RDF/XML as in Turtle", () => {
    const sorted = (file) =>
      factsOf(vocabularyOf(file))
        .terms.map((term) => ({
          ...term,
          comment: undefined,
          superproperties: term.superproperties?.toSorted(),
        }))
        .sort((a, b) => a.iri.localeCompare(b.iri));
    expect(sorted("ontologies/dcat.rdf")).toEqual(sorted("ontologies/dcat.ttl"));
  });

  it("SPDX has its namespaces under their prefixes, its required properties and its enumerations", async () => {
    const spdx = vocabularyOf("ontologies/spdx.ttl");
    expect([spdx.$.types.length, spdx.Element.prefixedName, spdx.Package.prefixedName]).toEqual([
      90,
      "ns1:Element",
      "ns3:Package",
    ]);
    expect(names(spdx.Relationship.requires)).toBe("from relationshipType to");
    expect(spdx.$.individuals.filter(({ type }) => type === spdx.RelationshipType)).toHaveLength(59);
    expect(spdx.HashAlgorithm_other.value).toBe("https://spdx.org/rdf/3.0.1/terms/Core/HashAlgorithm/other");
    expect(exportMarkdown(spdx)).toContain("- Requires: `creationInfo`\n");

    const engine = createEngine({ vocabularies: [spdx] });
    const graph = createGraph(engine);
    graph.add(
      engine.read({ "@context": exportContext(spdx)["@context"], "@id": "urn:a", "@type": "AIPackage" }),
    );
    expect(await graph.query("ASK { <urn:a> a ns3:Package, ns1:Element }")).toBe(true);
  });

  it("schema.org's datatypes are literals, and its ranges advice", () => {
    const schema = vocabularyOf("ontologies/schema-org.ttl");
    const engine = createEngine({ vocabularies: [schema] });
    const fields = { cookTime: "PT1H", datePublished: "2009", url: "https://a.example/", author: "Ann" };
    const recipe = engine.read({
      "@context": "http://schema.org/",
      "@type": "Recipe",
      ...fields,
      image: { "@id": "urn:a" },
    });
    expect(["cookTime", "datePublished", "url"].map((name) => recipe.get(schema[name]))).toEqual([
      { hours: 1 },
      "2009",
      fields.url,
    ]);
    expect(recipe.values(schema.author)).toEqual([{ value: "Ann" }]);
    expect(engine.validate(recipe)).toMatchObject([
      { code: "outside-range", severity: "warning", pointer: "/author" },
    ]);
    expect([schema.Role.wrapsValues, schema.$.context.nameMap]).toEqual([true, undefined]);
    expect(engine.read({ "@type": "http://www.w3.org/ns/dcat#Dataset" }).is(schema.Dataset)).toBe(true);
  });

  it("schema.org, then DCAT, change no document of the fediverse", () => {
    const vocabularies = [...builtIn];
    for (const file of ["ontologies/schema-org.ttl", "ontologies/dcat.ttl"])
      vocabularies.push(importOntology(textOf(file), { vocabularies }).vocabulary);
    const engine = createEngine({ vocabularies });
    expect(engine.term("dcat:Dataset")).toMatchObject({ name: "Dataset", vocabulary: { prefix: "dcat" } });
    const corpus = sharedDocuments("corpus");
    const view = (reader, text) => reader.readAll(text).map((node) => reader.expand(node));
    for (const { name, text } of corpus) expect(view(engine, text), name).toEqual(view(everything, text));
    expect(corpus.length).toBeGreaterThan(450);
  }, 30_000);
});
