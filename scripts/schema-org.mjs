// Makes the terms of @quadrille/vocab-schema from a release of schema.org: its ontology in Turtle, and its JSON-LD context.
// Only facts are taken. The descriptions are under another licence, so a term's doc comment is its URL.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Parser } from "n3";
import { root } from "./pnpm.mjs";

export const RELEASE_FILE = join(root, "packages/vocab-schema/src/release.ts");

const OWN = /^https?:\/\/schema\.org\//;
const localName = (iri) => iri.replace(/.*[#/]/, "");

/**
 * By the class that schema.org gives a kind of literal, the datatypes that read it. A subclass has its parent's.
 * A literal is read by the first datatype that takes it, so the range keeps this order, in which any string comes last.
 */
const DATATYPES = {
  Boolean: ["boolean"],
  Integer: ["xsd.integer"],
  Number: ["xsd.double"],
  DateTime: ["dateTime"],
  Date: ["date"],
  Time: ["time"],
  Duration: ["duration"],
  // Sites give an image's width as a number.
  Quantity: ["xsd.double", "text"],
  // `xsd.string` also reads a number, such as a postcode without its quotes.
  Text: ["text", "xsd.string"],
  URL: ["xsd.string"],
};
const DATATYPE_ORDER = [...new Set(Object.values(DATATYPES).flat())];

/** By name, each term of schema.org's own, with the names of the terms that each predicate relates it to. */
function termsIn(turtle) {
  const terms = new Map();
  for (const { subject, predicate, object } of new Parser().parse(turtle)) {
    if (!OWN.test(subject.value)) continue;
    const name = localName(subject.value);
    if (!terms.has(name)) terms.set(name, {});
    const facts = terms.get(name);
    const key = localName(predicate.value);
    if (OWN.test(object.value)) facts[key] = [...(facts[key] ?? []), localName(object.value)].sort();
    else if (key === "type") facts.kind = localName(object.value);
  }
  return new Map([...terms].sort(([a], [b]) => (a < b ? -1 : 1)));
}

const quote = JSON.stringify;
const keyOf = (name) => (/^[a-z]\w*$/i.test(name) ? name : quote(name));
const list = (items) => (items.length > 0 ? `[${items.join(", ")}]` : undefined);

class Release {
  constructor(turtle, context) {
    this.terms = termsIn(turtle);
    this.context = context;
  }

  /** Some members of an enumeration are subclasses too: `Dermatology` is a specialty, and a kind of business. */
  sectionOf(name) {
    const { kind, subClassOf } = this.terms.get(name);
    return kind === "Property" ? "properties" : kind === "Class" || subClassOf ? "types" : "individuals";
  }

  /** A release still refers to a few terms that it has retired. */
  related(name, predicate) {
    return (this.terms.get(name)[predicate] ?? []).filter((other) => this.terms.has(other));
  }

  datatypesOf(name) {
    const own = Object.hasOwn(DATATYPES, name) && DATATYPES[name];
    const inherited = own || this.related(name, "subClassOf").flatMap((parent) => this.datatypesOf(parent));
    if (inherited.length === 0 && this.related(name, "type").includes("DataType"))
      throw new Error(`${name} is a new datatype; add it to DATATYPES`);
    return inherited;
  }

  rangeOf(name) {
    const members = this.related(name, "rangeIncludes");
    const datatypes = members.flatMap((member) => this.datatypesOf(member));
    return [
      ...members.filter((member) => this.datatypesOf(member).length === 0).map((member) => quote(member)),
      ...DATATYPE_ORDER.filter((datatype) => datatypes.includes(datatype)),
    ];
  }

  coercionOf(name) {
    const type = this.context[name]?.["@type"];
    return type === "@id" ? quote(type) : type && this.datatypesOf(type)[0];
  }

  fieldsOf(name) {
    const names = (predicate) => this.related(name, predicate).map((other) => quote(other));
    if (this.sectionOf(name) !== "properties") {
      const type = this.terms.get(name).kind === "Class" ? undefined : names("type")[0];
      return { extends: list(names("subClassOf")), type, wrapsValues: name === "Role" };
    }
    return {
      domain: list(names("domainIncludes")),
      range: list(this.rangeOf(name)),
      extends: list(names("subPropertyOf")),
      inverseOf: names("inverseOf")[0],
      coerce: this.coercionOf(name),
    };
  }

  entryOf(name) {
    const successors = this.terms.get(name).supersededBy;
    const deprecation = successors ? ` @deprecated Superseded by ${successors.join(" and ")}.` : "";
    const fields = Object.entries(this.fieldsOf(name)).flatMap(([key, value]) =>
      value ? `${key}: ${value}` : [],
    );
    const declaration = fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
    return `  /** https://schema.org/${name}${deprecation} */\n  ${keyOf(name)}: ${declaration},\n`;
  }

  section(title) {
    const names = [...this.terms.keys()].filter((name) => this.sectionOf(name) === title);
    return `export const ${title} = {\n${names.map((name) => this.entryOf(name)).join("")}} as const;\n`;
  }

  /** The context's keywords, prefixes and retired terms. */
  restOfContext() {
    const entries = Object.entries(this.context)
      .filter(([key]) => !this.terms.has(key))
      .map(([key, value]) => `  ${keyOf(key)}: ${quote(value)},\n`);
    return `export const restOfContext: JsonObject = {\n${entries.join("")}};\n`;
  }
}

/** The source of the module that holds a release's terms. */
export function releaseModule(version, turtle, contextDocument) {
  const release = new Release(turtle, contextDocument["@context"]);
  return [
    `// The terms of schema.org ${version}. Made by \`npm run schema-org\`; do not edit.
import { type JsonObject, text, xsd } from "@quadrille/core";
import { boolean, date, dateTime, duration, time } from "./datatypes.js";

export const VERSION = ${quote(version)};
`,
    ...["types", "properties", "individuals"].map((title) => release.section(title)),
    release.restOfContext(),
  ].join("\n");
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [version, ...files] = process.argv.slice(2);
  if (files.length !== 2) {
    console.error("Usage: npm run schema-org -- VERSION ONTOLOGY.ttl CONTEXT.jsonld");
    process.exit(2);
  }
  const [turtle, context] = files.map((file) => readFileSync(file, "utf8"));
  writeFileSync(RELEASE_FILE, releaseModule(version, turtle, JSON.parse(context)));
}
