import { createEngine } from "@quadrille/core";
import { expect, it } from "vitest";
import { parseRdf, writeRdf } from "../index.js";

const document = (body) =>
  `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:ex="urn:ex:">${body}</rdf:RDF>`;

it("reads RDF/XML, with a base, languages and blank nodes", () => {
  const text = document(`<rdf:Description rdf:about="#a">
    <ex:name xml:lang="de">Moos <![CDATA[&]]> Farn</ex:name><ex:part rdf:nodeID="lid"/></rdf:Description>`);
  const quads = parseRdf(text, "rdfxml", { base: "https://a.example/", blankPrefix: "" });
  expect(writeRdf(createEngine(), quads, "ntriples")).toBe(
    '<https://a.example/#a> <urn:ex:name> "Moos & Farn"@de .\n<https://a.example/#a> <urn:ex:part> _:lid .\n',
  );
  const labels = [0, 1].map(() => parseRdf(text, "rdfxml", { base: "https://a.example/" })[1].object.value);
  expect(labels[0]).not.toBe(labels[1]);
});

it.each([
  ["XML", "\n<a></b>"],
  ["RDF", '\n<rdf:Description rdf:about="urn:a" rdf:nodeID="b"/>'],
])("names the line of a fault in its %s", (_, body) => {
  expect(() => parseRdf(document(body), "rdfxml")).toThrow(
    expect.objectContaining({ code: "invalid-rdf", line: 2 }),
  );
});

it("reads a node that stands without rdf:RDF", () => {
  const text =
    '<Moss xmlns="urn:ex:" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" rdf:about="urn:a"/>';
  expect(parseRdf(text, "rdfxml").map(({ subject, object }) => [subject.value, object.value])).toEqual([
    ["urn:a", "urn:ex:Moss"],
  ]);
});
