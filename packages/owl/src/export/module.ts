import { type AnyVocabulary, type Datatype, json, type Token, text } from "@quadrille/core";
import type { NamedNode } from "@rdfjs/types";
import { localName } from "../namespaces.js";
import {
  derivedContextUrls,
  furtherPrefixOf,
  isToken,
  isUsualIri,
  otherDatatypes,
  ownForms,
  type VocabularyInfo,
} from "./tokens.js";

export interface ModuleOptions {
  /** By prefix, the module that exports each vocabulary referred to, under that name. The default is `./PREFIX.js`. */
  readonly imports?: Readonly<Record<string, string>>;
}

const WIDTH = 110;
const IDENTIFIER = /^[a-z_$][\w$]*$/i;
const RESERVED =
  `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof undefined var void while with yield
  defineDatatype defineVocabulary json text xsd`.split(/\s+/);

/** A string literal in which no character is invisible or ends a line. */
const quote = (value: string): string =>
  JSON.stringify(value).replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** A key of an object literal. Unless computed, `__proto__` would set the prototype. */
const key = (name: string): string =>
  name === "__proto__" ? `[${quote(name)}]` : IDENTIFIER.test(name) ? name : quote(name);

/** A description's first sentence, as a comment that it can neither end nor add a tag to. */
function docComment(comment: string | undefined, indent: string): string {
  const line = comment?.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, " ").trim();
  if (!line) return "";
  const [sentence = line] = line.split(/(?<=\.) (?=\p{Lu})/u, 1);
  return `${indent}/** ${sentence.replaceAll("*/", "*\\/").replaceAll("@", "\\@")} */\n`;
}

const list = (items: readonly string[]): string | undefined =>
  items.length > 0 ? `[${items.join(", ")}]` : undefined;
const optional = (value: string | undefined): string | undefined =>
  value === undefined ? undefined : quote(value);

const flag = (value: boolean | undefined): string | undefined => (value ? "true" : undefined);

type Fields = Record<string, string | undefined>;

const pairs = (fields: Fields): string[] =>
  Object.entries(fields).flatMap(([name, value]) => (value ? `${name}: ${value}` : []));
const lines = (fields: Fields, indent: string): string =>
  `{\n${pairs(fields)
    .map((pair) => `${indent}  ${pair},\n`)
    .join("")}${indent}}`;

class ModuleWriter {
  private readonly identifiers = new Set(RESERVED);
  private readonly fromCore = new Set(["defineVocabulary"]);
  private readonly imported = new Map<VocabularyInfo, string>();
  private readonly datatypes = new Map<string, string>();

  constructor(private readonly info: VocabularyInfo) {}

  write({ imports = {} }: ModuleOptions): string {
    const { info } = this;
    const name = this.identifier(info.prefix);
    const datatypes = otherDatatypes(info).map((datatype) => this.datatype(datatype));
    const prefixes = Object.entries(info.prefixes).map(([prefix, iri]) => [key(prefix), quote(iri)]);
    const declaration = lines(
      {
        prefix: quote(info.prefix),
        namespace: quote(info.namespace),
        prefixes: prefixes.length > 0 ? lines(Object.fromEntries(prefixes), "  ") : undefined,
        aliases: list(info.aliases.map(quote)),
        comment: optional(info.comment),
        standalone: flag(info.standalone),
        languageMaps: info.languageMaps ? undefined : "false",
        contexts: list(derivedContextUrls(info).map(quote)),
        types: this.section(info.types),
        properties: this.section(info.properties),
        individuals: this.section(info.individuals),
      },
      "",
    );
    const header = [...this.imported].map(([{ prefix }, local]) => {
      const from = Object.hasOwn(imports, prefix) ? (imports[prefix] as string) : `./${prefix}.js`;
      const exported = new ModuleWriter(info).identifier(prefix);
      return `import { ${exported === local ? local : `${exported} as ${local}`} } from ${quote(from)};\n`;
    });
    return [
      `import { ${[...this.fromCore].sort().join(", ")} } from "@quadrille/core";\n${header.sort().join("")}`,
      ...datatypes,
      `export const ${name} = defineVocabulary(${declaration});\n`,
    ].join("\n");
  }

  private identifier(wanted: string): string {
    const base = wanted.replace(/\W/g, "_").replace(/^(?=\d|$)/, "_");
    let name = base;
    for (let serial = 2; this.identifiers.has(name); serial++) name = `${base}${serial}`;
    this.identifiers.add(name);
    return name;
  }

  private datatype({ value, expected, plain }: Datatype): string {
    const name = this.identifier(localName(value));
    this.datatypes.set(value, name);
    this.fromCore.add("defineDatatype");
    const fields = {
      iri: quote(value),
      expected: quote(expected),
      parse: "(literal) => literal",
      format: '(value) => (typeof value === "object" ? undefined : value)',
      plain: flag(plain),
    };
    return `// Takes any literal. Narrow it in \`parse\`.\nconst ${name} = defineDatatype(${lines(fields, "")});\n`;
  }

  private readonly reference = (member: Token | Datatype): string => {
    if (member.kind === "datatype") {
      const own = this.datatypes.get(member.value);
      if (own) return own;
      const imported = member.equals(text) ? "text" : member.equals(json) ? "json" : "xsd";
      this.fromCore.add(imported);
      return imported === "xsd" ? `xsd.${localName(member.value)}` : imported;
    }
    const { vocabulary, name } = member;
    if (vocabulary === this.info) return quote(name);
    if (!this.imported.has(vocabulary)) this.imported.set(vocabulary, this.identifier(vocabulary.prefix));
    return this.imported.get(vocabulary) + (IDENTIFIER.test(name) ? `.${name}` : `[${quote(name)}]`);
  };

  private section(terms: readonly Token[]): string | undefined {
    const entries = terms.map((term) => {
      const fields = {
        prefix: optional(furtherPrefixOf(term)),
        iri: isUsualIri(term) ? undefined : quote(term.value),
        aliases: list(term.aliases.map(quote)),
        writeIri: optional(term.writeIri),
        ...this.fieldsOf(term),
        comment: optional(term.comment),
      };
      const inline = `${key(term.name)}: { ${pairs(fields).join(", ")} }`.replace(/\{ {2}\}$/, "{}");
      const entry = inline.length + 5 <= WIDTH ? inline : `${key(term.name)}: ${lines(fields, "    ")}`;
      return `${docComment(term.comment, "    ")}    ${entry},\n`;
    });
    return entries.length > 0 ? `{\n${entries.join("")}  }` : undefined;
  }

  private fieldsOf(term: Token): Fields {
    const references = (members: readonly (Token | Datatype)[]) => list(members.map(this.reference));
    if (term.kind === "individual") return { type: term.type && this.reference(term.type) };
    if (term.kind === "type") {
      const forms = ownForms(term).map(([iri, form]) => `${quote(iri)}: ${quote(form)}`);
      return {
        extends: references(term.parents),
        disjointWith: references(term.disjointWith),
        type: term.type && this.reference(term.type),
        without: references(term.without),
        has: references(term.has),
        requires: references(term.requires),
        wrapsValues: flag(term.wrapsValues),
        writeAs: forms.length > 0 ? `{ ${forms.join(", ")} }` : undefined,
      };
    }
    const { coerce } = term;
    const related = (other: NamedNode): string =>
      isToken(other) ? this.reference(other) : quote(other.value);
    return {
      domain: references(term.domain),
      range: references(term.range),
      functional: flag(term.functional),
      extends: list(term.superproperties.map(related)),
      equivalentTo: list(term.equivalentTo.map(related)),
      inverseOf: term.inverseOf && related(term.inverseOf),
      advisory: flag(term.advisory),
      listAs: optional(term.listAs),
      writeAs: optional(term.writeAs),
      coerce: typeof coerce !== "object" ? optional(coerce) : coerce ? this.reference(coerce) : "null",
      container: optional(term.container),
    };
  }
}

/**
 * The source of a module that declares a vocabulary, which gives an imported ontology static types. It is both
 * JavaScript and TypeScript.
 *
 * @example
 * exportModule(importOntology(turtle, { vocabularies: [as] }).vocabulary, { imports: { as: "@quadrille/vocab-as" } });
 */
export function exportModule(vocabulary: AnyVocabulary, options: ModuleOptions = {}): string {
  return new ModuleWriter(vocabulary.$).write(options);
}
