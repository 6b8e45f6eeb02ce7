// Writes Turtle for people to read, with the prefixes of the vocabularies that it names.
import { QuadrilleError, type Token } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { isWritableIri, namespaceOf, OWL, RDF, RDFS, XSD } from "@quadrille/rdf/internal";
import { localName, QUADRILLE, SCHEMA, SH, VANN } from "../namespaces.js";
import type { VocabularyInfo } from "./tokens.js";

/** A predicate's IRI and its objects, in Turtle. */
export type Row = readonly [predicate: string, objects: readonly string[]];

const STANDARD = { owl: OWL, rdf: RDF, rdfs: RDFS, xsd: XSD, sh: SH, vann: VANN, quadrille: QUADRILLE };

// JSON's escapes are all Turtle's too.
export const strings = (...values: readonly (string | undefined)[]): string[] =>
  values.flatMap((value) => (value === undefined ? [] : JSON.stringify(value)));

export const flag = (value: boolean | undefined): string[] => (value ? ["true"] : []);

export class TurtleWriter {
  private readonly prefixes = new Map(
    Object.entries(STANDARD).map(([prefix, namespace]) => [namespace, prefix]),
  );
  private readonly offered = new Set(Object.keys(STANDARD));
  private readonly used = new Map<string, string>();

  constructor(info: VocabularyInfo) {
    this.offerPrefix(info);
    for (const [prefix, namespace] of Object.entries(info.prefixes)) this.offerPrefix({ prefix, namespace });
    this.offerPrefix({ prefix: "schema", namespace: SCHEMA });
  }

  /** Puts the prefixes that some blocks have used before them. */
  protected document(blocks: readonly string[]): string {
    const header = [...this.used].map(([name, iri]) => `@prefix ${name}: <${iri}> .\n`);
    return [header.sort().join(""), ...blocks].join("\n");
  }

  private offerPrefix({ prefix, namespace }: Pick<VocabularyInfo, "prefix" | "namespace">): void {
    if (this.prefixes.has(namespace) || this.offered.has(prefix) || !/^[a-z][\w-]*$/i.test(prefix)) return;
    this.prefixes.set(namespace, prefix);
    this.offered.add(prefix);
  }

  protected readonly iri = (
    term: string | { readonly value: string; readonly vocabulary?: VocabularyInfo },
  ): string => {
    if (typeof term !== "string" && term.vocabulary) this.offerPrefix(term.vocabulary);
    const iri = typeof term === "string" ? term : term.value;
    if (!isWritableIri(iri))
      throw new QuadrilleError("invalid-term", `Turtle cannot hold the IRI ${quote(iri)}; percent-encode it`);
    const name = localName(iri);
    const namespace = namespaceOf(iri);
    const prefix = /^\w[\w-]*$/.test(name) && this.prefixes.get(namespace);
    if (!prefix) return `<${iri}>`;
    this.used.set(prefix, namespace);
    return `${prefix}:${name}`;
  };

  private pairs(rows: readonly Row[]): string[] {
    return rows.flatMap(([predicate, objects]) =>
      objects.length > 0 ? `${this.iri(predicate)} ${objects.join(", ")}` : [],
    );
  }

  protected block(subject: string, types: readonly (string | Token)[], rows: readonly Row[]): string {
    return `${[`${this.iri(subject)} a ${types.map(this.iri).join(", ")}`, ...this.pairs(rows)].join(" ;\n  ")} .\n`;
  }

  protected blank(type: string | undefined, rows: readonly Row[]): string {
    return `[ ${[...(type ? [`a ${this.iri(type)}`] : []), ...this.pairs(rows)].join(" ; ")} ]`;
  }
}
