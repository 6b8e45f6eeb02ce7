import { createEngine } from "@quadrille/core";
import { importOntology } from "@quadrille/owl";
import { DataFactory } from "n3";
import { expect, it } from "vitest";
import { describeShared } from "./support/describe-shared.js";
import { differences } from "./support/json-differences.js";
import { linkedData, linkedDataContext } from "./support/linked-data.js";
import { publishedContext, sharedDocuments, sharedJson, sharedText } from "./support/shared.js";
import { canonicalLines } from "./support/statements.js";
import { builtIn } from "./support/vocabularies.js";

const MARK = "https://mark.example/mark";
const base = "https://base.example/folder/document.json";
const contexts = (url) => linkedDataContext(url) ?? publishedContext(url);
const bare = createEngine({ contexts });
const full = createEngine({ vocabularies: builtIn, contexts });

function expands(text) {
  try {
    return Boolean(bare.expand(text, { base }));
  } catch {
    return false;
  }
}

describeShared("whole documents", () => {
  const outside = linkedData().filter(({ text }) => expands(text));
  const all = [...outside, ...sharedDocuments("corpus")];

  it("are written back equal, and a put changes only its node", () => {
    let puts = 0;
    for (const { name, text } of all) {
      const source = JSON.parse(text);
      const document = full.readDocument(text);
      expect(JSON.stringify(full.write(document)), name).toBe(JSON.stringify(source));
      const nodes = document.nodes();
      for (const node of nodes.filter((_, index) => index % Math.ceil(nodes.length / 6) === 0)) {
        const next = document.put(node.with(MARK, "here"));
        const changed = differences(source, full.write(next));
        expect(
          changed.filter((pointer) => !`${pointer}/`.startsWith(`${node.pointer}/`)),
          name,
        ).toEqual([]);
        expect(
          next
            .nodes()
            .filter((other) => other.has(MARK))
            .map(({ id }) => id),
          name,
        ).toEqual([node.id]);
        puts++;
      }
    }
    expect(outside.length).toBeGreaterThan(460);
    expect(puts).toBeGreaterThan(2500);
  });

  it.each([undefined, base])(
    "from outside the fediverse have their exact statements, with the base %s",
    async (at) => {
      const repaired = [];
      for (const { name, text } of outside) {
        const document = bare.readDocument(text, { base: at });
        const [read, exact] = await Promise.all(
          [bare.toRdf(document), bare.toRdf(text, { base: at ?? null })].map(canonicalLines),
        );
        if (read.join() !== exact.join()) repaired.push([name, document.diagnostics[0].code]);
      }
      // Its addresses of images start with a space, so the exact conversion drops them.
      expect(repaired).toEqual([["schema-org/eg-0448.json", "repaired-value"]]);
    },
  );

  it.each([
    ["no vocabulary", bare],
    ["the fediverse's vocabularies", full],
  ])("from there get no error with %s", (_, engine) => {
    const errors = outside.flatMap(({ name, text }) =>
      engine
        .validate(text)
        .filter(({ severity }) => severity === "error")
        .map(({ code, pointer, message }) => `${name} ${code} ${pointer} ${message}`),
    );
    expect(errors).toEqual([]);
  });
});

/** The ontologies of each folder of documents. Credentials have only their context. */
const ONTOLOGIES = {
  annotation: ["ontologies/annotation.ttl"],
  credentials: ["contexts/credentials-v2.jsonld"],
  croissant: ["ontologies/schema-org.ttl", "ontologies/croissant.ttl"],
  dcat: ["ontologies/dcat.rdf"],
  "ro-crate": ["ontologies/schema-org.ttl"],
  "schema-org": ["ontologies/schema-org.ttl"],
  spdx: ["ontologies/spdx.ttl"],
};

const imported = new Map();

/** Some vocabularies, and after them those of some files. */
function withOntologies(given, files) {
  const vocabularies = [...given];
  for (const file of files) {
    const key = `${vocabularies.length} ${file}`;
    if (!imported.has(key))
      imported.set(key, importOntology(sharedText("linked-data", file), { vocabularies }).vocabulary);
    vocabularies.push(imported.get(key));
  }
  return vocabularies;
}

/** Canonical lines, with one spelling for each namespace that is published under two. */
function statementsOf(quads) {
  const respelled = (term) =>
    term.termType === "NamedNode"
      ? DataFactory.namedNode(
          term.value.replace(/^https(?=:\/\/(?:schema\.org\/|www\.w3\.org\/ns\/activitystreams#))/, "http"),
        )
      : term;
  return canonicalLines(
    quads.map(({ subject, predicate, object, graph }) =>
      DataFactory.quad(...[subject, predicate, object, graph].map(respelled)),
    ),
  );
}

/** A document's JSON, in which each reported repair of an IRI is made as its author would make it. */
function mended(text, diagnostics) {
  const json = JSON.parse(text);
  for (const { code, pointer } of diagnostics) {
    const path = pointer
      .split("/")
      .slice(1)
      .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
    const key = path.pop();
    const holder = path.reduce((parent, step) => parent[step], json);
    const value = holder[key];
    if (code === "string-as-iri")
      holder[key] = { "@id": /^\w+$/.test(value) ? `http://schema.org/${value}` : value.trim() };
    else if (code === "iri-as-literal") holder[key] = { "@value": value };
    else if (code === "repaired-value" && /^\s+http/.test(value)) holder[key] = value.trim();
  }
  return json;
}

describeShared("documents from outside the fediverse, with their imported ontologies", () => {
  it.each([
    ["alone", []],
    ["beside the fediverse's vocabularies", builtIn],
  ])(
    "%s have their exact statements but for reported repairs, and no error",
    async (_, given) => {
      const repaired = new Set();
      let compared = 0;
      for (const [folder, files] of Object.entries(ONTOLOGIES)) {
        const engine = createEngine({ vocabularies: withOntologies(given, files), contexts });
        for (const { name, text } of linkedData()) {
          if (!name.startsWith(`${folder}/`) || !expands(text)) continue;
          const document = engine.readDocument(text, { base });
          const json = mended(text, document.diagnostics);
          if (JSON.stringify(json) !== JSON.stringify(JSON.parse(text))) repaired.add(folder);
          expect(await statementsOf(engine.toRdf(document)), name).toEqual(
            await statementsOf(bare.toRdf(json, { base })),
          );
          expect(
            engine.validate(document).filter(({ severity }) => severity === "error"),
            name,
          ).toEqual([]);
          compared++;
        }
      }
      expect(compared).toBeGreaterThan(460);
      // Only schema.org's examples give an IRI as a plain string.
      expect([...repaired]).toEqual(["schema-org"]);
    },
    60_000,
  );

  it("let a user list an SBOM's packages with their licences and creation dates", () => {
    const [spdx] = withOntologies([], ONTOLOGIES.spdx);
    const engine = createEngine({ vocabularies: [spdx], contexts });
    const source = sharedJson("linked-data/documents/spdx/example8__examplemaven-0.0.1.spdx3.json");
    const sbom = engine.readDocument(source);
    const rows = sbom.nodes(spdx.Package).map((found) => [
      found.get(spdx.name),
      ...found
        .referrers(spdx.from)
        .filter((relationship) => relationship.has(spdx.relationshipType, spdx.hasConcludedLicense))
        .flatMap((relationship) => relationship.all(spdx.to))
        .map((licence) => licence.get(spdx.licenseExpression)),
      found.get(spdx.creationInfo).get(spdx.created),
    ]);
    const created = new Date("2022-10-23T15:44:16Z");
    expect(rows).toHaveLength(source["@graph"].filter(({ type }) => type === "software_Package").length);
    expect(rows[0]).toEqual(["examplemaven", "Apache-2.0", created]);
    expect(rows.at(-1)).toEqual(["JUnit", "NOASSERTION", created]);

    const [first, second] = sbom.nodes(spdx.Package);
    const fields = { id: "urn:link", to: second, relationshipType: "other", startTime: created };
    const link = engine.create(spdx.Relationship, { ...fields, creationInfo: first.get(spdx.creationInfo) });
    expect(engine.validate(sbom.put(link))).toMatchObject([
      { code: "missing-property", message: expect.stringMatching(/requires \w+:from/) },
    ]);
    expect(engine.write(sbom.put(link))["@graph"].at(-1)).toEqual({
      spdxId: "urn:link",
      type: "Relationship",
      to: second.id,
      relationshipType: "other",
      startTime: "2022-10-23T15:44:16Z",
      creationInfo: "_:creationInfo_0",
    });
  });

  it("let a user add a file to an RO-Crate, and save it", () => {
    const [schema] = withOntologies([], ONTOLOGIES["ro-crate"]);
    const engine = createEngine({ vocabularies: [schema], contexts });
    const source = sharedJson(
      "linked-data/documents/ro-crate/1.2__examples__rainfall-1.2.0__ro-crate-metadata.json",
    );
    const crate = engine.readDocument(source);
    const root = crate.node("./");
    const fields = {
      id: "wind.csv",
      name: "Wind",
      dateCreated: "2024-03-05",
      license: root.get(schema.license),
    };
    const next = crate
      .put(root.append(schema.hasPart, "wind.csv"))
      .put(engine.create(schema.MediaObject, fields));

    const expected = structuredClone(source);
    const dataset = expected["@graph"].find((member) => member["@id"] === "./");
    dataset.hasPart.push({ "@id": "wind.csv" });
    // RO-Crate wants a flat graph, and its own name for the type.
    expected["@graph"].push({
      "@id": "wind.csv",
      "@type": "File",
      name: "Wind",
      dateCreated: "2024-03-05",
      license: dataset.license,
    });
    const saved = JSON.stringify(engine.write(next), null, 2);
    expect(JSON.parse(saved)).toEqual(expected);
    expect(engine.validate(saved)).toEqual([]);

    // A description that differs from the document's is no copy, and stays.
    const own = engine.create(schema.MediaObject, {
      ...fields,
      license: fields.license.with(schema.name, "Mine"),
    });
    expect(engine.write(crate.put(own))["@graph"].at(-1).license.name).toBe("Mine");
  });
});
