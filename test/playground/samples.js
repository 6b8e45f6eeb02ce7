export const AS = "https://www.w3.org/ns/activitystreams";
export const XSD = "http://www.w3.org/2001/XMLSchema#";

export const NOTE = {
  id: "https://a.example/note",
  type: "Note",
  contentMap: { de: "Guten Tag" },
  published: "2015-02-10T15:04:55Z",
};
export const CREATE = {
  "@context": AS,
  id: "https://a.example/create",
  type: "Create",
  actor: "https://a.example/sally",
  object: NOTE,
};
export const ONTOLOGY = `@prefix bird: <https://bird.example/ns#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
bird:Sighting rdfs:subClassOf <${AS}#Event>; rdfs:comment "A bird was seen." .
bird:flock rdfs:domain bird:Sighting; rdfs:range <${XSD}integer> .`;

export const SHAPES = `@prefix sh: <http://www.w3.org/ns/shacl#> .
[] sh:targetClass <${AS}#Note>; sh:property [ sh:path <${AS}#content>; sh:maxLength 5 ] .`;

/** A collection of references, under `items` or `orderedItems`. */
export const collectionOf = (length, key = "items") => ({
  "@context": AS,
  id: "https://a.example/outbox",
  type: "Collection",
  [key]: Array.from({ length }, (_, index) => `https://a.example/${index}`),
});
