// What `quadrille vocab` says of vocabularies and terms, as records that print as JSON or as text.
import type { AnyVocabulary, Engine, PropertyToken, Token, TypeToken } from "@quadrille/core";
import { XSD } from "@quadrille/rdf/internal";
import type { NamedNode } from "@rdfjs/types";
import { oneLine } from "../output.js";
import { descriptionOf, disjointTypes, prefixedNames, propertiesOf, typesOf } from "./views.js";

export type Facts = Record<string, string | number | boolean | readonly string[] | undefined>;

const shortDatatype = (iri: string): string =>
  iri.endsWith("#langString") ? "text" : iri.replace(XSD, "xsd:");

export function vocabularyFacts({
  prefix,
  namespace,
  prefixes,
  aliases,
  comment,
  types,
  properties,
  individuals,
}: AnyVocabulary["$"]): Facts {
  const further = Object.entries(prefixes).map(([name, iri]) => `${name}=${iri}`);
  return {
    prefix,
    namespace,
    prefixes: further.length > 0 ? further : undefined,
    aliases,
    comment,
    types: prefixedNames(types),
    properties: prefixedNames(properties),
    individuals: prefixedNames(individuals),
  };
}

function typeFacts(type: TypeToken, engine: Engine): Facts {
  const types = typesOf(engine);
  return {
    parents: prefixedNames(type.parents),
    ancestors: prefixedNames(types.filter((other) => type.extends(other))),
    children: prefixedNames(types.filter((other) => other.parents.some((parent) => parent.equals(type)))),
    disjointWith: prefixedNames(disjointTypes(engine, type)),
    requires: type.requires.length > 0 ? prefixedNames(type.requires) : undefined,
    properties: prefixedNames(propertiesOf(engine, type)),
  };
}

function propertyFacts(property: PropertyToken): Facts {
  const { domain, range, functional, listAs, superproperties, equivalentTo, inverseOf } = property;
  const names = (terms: readonly NamedNode[]) =>
    terms.length > 0 ? terms.map((term) => (term as Partial<Token>).prefixedName ?? term.value) : undefined;
  const members = range.map((member) =>
    member.kind === "type" ? member.prefixedName : shortDatatype(member.value),
  );
  return {
    domain: prefixedNames(domain),
    range: members,
    functional,
    listAs,
    extends: names(superproperties),
    equivalentTo: names(equivalentTo),
    inverseOf: inverseOf && names([inverseOf]),
  };
}

export function termFacts(term: Token, engine: Engine): Facts {
  const common = {
    name: term.prefixedName,
    kind: term.kind,
    iri: term.value,
    aliases: term.aliases,
    comment: descriptionOf(term),
  };
  if (term.kind === "type") return { ...common, ...typeFacts(term, engine) };
  return {
    ...common,
    ...(term.kind === "property" ? propertyFacts(term) : { type: term.type?.prefixedName }),
  };
}

const LABEL_WIDTH = 15;
const WIDTH = 100;

export function formatFacts(facts: Facts): string {
  const lines: string[] = [];
  for (const [key, value] of Object.entries(facts)) {
    const words = Array.isArray(value) ? value : value === undefined ? [] : [String(value)];
    let line = key.replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`).padEnd(LABEL_WIDTH);
    for (const word of words) {
      if (line.length > LABEL_WIDTH && line.length + word.length > WIDTH) {
        lines.push(line);
        line = " ".repeat(LABEL_WIDTH);
      }
      line += `${oneLine(word)} `;
    }
    if (words.length > 0) lines.push(line);
  }
  return lines.map((line) => `${line.trimEnd()}\n`).join("");
}
