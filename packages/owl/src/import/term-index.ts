// Which of an ontology's subjects become terms, under which names, and what its references lead to.
import type { Engine, Token, VocabularyDeclaration } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { namespaceOf, OWL, RDF, RDF_TYPE, RDFS, XSD } from "@quadrille/rdf/internal";
import type { Term } from "@rdfjs/types";
import { localName, QUADRILLE } from "../namespaces.js";
import { isClass } from "../ontology/classes.js";
import type { ParsedOntology } from "../ontology/parse.js";
import { COMMENTS, DOMAINS, EQUIVALENTS, RANGES } from "../ontology/predicates.js";
import type { Statements } from "../ontology/statements.js";
import { identify, type VocabularyIdentity } from "./identity.js";
import type { ImportOptions, OntologyDiagnostic } from "./options.js";

export type TermKind = Token["kind"];
export type TermDeclaration<Key extends "types" | "properties" | "individuals"> = NonNullable<
  VocabularyDeclaration[Key]
>[string];

const isPropertyClass = (iri: string): boolean =>
  iri === `${RDF}Property` || (iri.startsWith(OWL) && iri.endsWith("Property"));
export const isBuiltIn = (iri: string): boolean =>
  [RDF, RDFS, OWL, XSD, QUADRILLE].some((start) => iri.startsWith(start));

function kindOf(statements: Statements, iri: string): TermKind | undefined {
  const types = statements.all(iri, RDF_TYPE).map(({ value }) => value);
  if (isBuiltIn(iri) || statements.isA(iri, `${RDFS}Datatype`, `${OWL}Ontology`)) return undefined;
  if (types.some(isPropertyClass)) return "property";
  if (isClass(statements, iri)) return "type";
  if (statements.get(iri, ...DOMAINS, ...RANGES, `${RDFS}subPropertyOf`)) return "property";
  return types.some((type) => type === `${OWL}NamedIndividual` || !isBuiltIn(type))
    ? "individual"
    : undefined;
}

export class TermIndex {
  readonly statements: Statements;
  readonly identity: VocabularyIdentity;
  /** The namespace to declare: a given vocabulary's spelling of it, where the new terms join that one's. */
  readonly namespace: string;
  /** The terms to declare, by their IRIs in the ontology. */
  readonly own = new Map<string, { readonly kind: TermKind; readonly name: string }>();
  /** The terms that a given vocabulary has already. */
  readonly skipped = new Set<string>();
  readonly diagnostics: OntologyDiagnostic[] = [];
  /** The keys of the derived context, and the aliases, that are taken. */
  private readonly taken = new Set<string>();

  constructor(
    private readonly source: ParsedOntology,
    readonly engine: Engine,
    readonly options: ImportOptions,
  ) {
    const { statements } = source;
    this.statements = statements;
    const found = statements.subjects.flatMap(({ termType, value: iri }) => {
      const kind = termType === "NamedNode" && kindOf(statements, iri);
      return kind ? { iri, kind } : [];
    });
    const defining = found.filter(({ kind }) => kind !== "individual").map(({ iri }) => iri);
    this.identity = identify(source, defining, engine, options);
    this.namespace = (!options.redefine && this.identity.existing?.namespace) || this.identity.namespace;
    // Terms in the namespace have the first claim on their names.
    const ours = found.filter(({ iri, kind }) => this.shouldDeclare(iri, kind));
    const byClaim = [true, false].flatMap((inside) =>
      ours.filter(({ iri }) => this.isInNamespace(iri) === inside),
    );
    const names = new Map(byClaim.map(({ iri, kind }) => [iri, this.nameFor(iri, kind)]));
    for (const { iri, kind } of ours) this.own.set(iri, { kind, name: names.get(iri) as string });
  }

  report(code: string, subject: string, message: string, severity: "warning" | "info" = "warning"): void {
    this.diagnostics.push({ code, severity, subject, message: `${this.show(subject)} ${message}` });
  }

  /** An IRI as a message shows it. */
  show(iri: string): string {
    const name = localName(iri);
    const namespace = namespaceOf(iri);
    const prefix = new Map([
      [OWL, "owl"],
      [RDFS, "rdfs"],
      [RDF, "rdf"],
      [XSD, "xsd"],
      [this.identity.namespace, this.identity.prefix],
    ]).get(namespace);
    return prefix && /^[\w-]{1,80}$/.test(name)
      ? `${prefix}:${name}`
      : (this.engine.term(iri)?.prefixedName ?? quote(iri));
  }

  /** The IRI that a value refers to. JSON-LD whose context coerces nothing gives it as a string. */
  iriOf({ termType, value }: Term): string | undefined {
    if (termType !== "Literal") return termType === "NamedNode" ? value : undefined;
    const colon = value.indexOf(":");
    const namespace = colon < 0 ? this.identity.namespace : this.source.prefixes.get(value.slice(0, colon));
    return namespace === undefined ? value : namespace + value.slice(colon + 1);
  }

  /** A term as a declaration refers to it: by name, or by another vocabulary's token. */
  find<K extends TermKind>(kind: K, iri: string): string | Extract<Token, { kind: K }> | undefined {
    const term = this.own.get(iri) ?? this.known(iri);
    if (term?.kind !== kind) return undefined;
    return "value" in term ? (term as Extract<Token, { kind: K }>) : term.name;
  }

  /** The terms among some values. The others are reported. */
  findAll<K extends TermKind>(kind: K, values: readonly Term[], subject: string, relation: string) {
    const found = values.flatMap((value) => {
      const iri = this.iriOf(value);
      const term = iri && this.find(kind, iri);
      if (term) return [term];
      if (iri) this.reportUnknown(subject, relation, iri, "that is left out");
      else this.report("unsupported", subject, `${relation} a class expression, which is left out`);
      return [];
    });
    return [...new Set(found)];
  }

  reportUnknown(subject: string, relation: string, iri: string, outcome: string): void {
    const message = `${relation} ${this.show(iri)}, which neither the ontology nor a given vocabulary declares; ${outcome}`;
    this.report("unknown-term", subject, message);
  }

  /** What terms of every kind declare. */
  commonFields(iri: string): TermDeclaration<"individuals"> {
    const { statements, identity, namespace } = this;
    const own = this.isInNamespace(iri) ? namespace + iri.slice(identity.namespace.length) : iri;
    const aliases = statements.all(iri, ...EQUIVALENTS).flatMap(({ termType, value }) => {
      const isFree = !this.own.has(value) && (!this.known(value) || this.isRedefined(value));
      if (termType === "NamedNode" && isFree && !isBuiltIn(value) && this.claim(value)) return value;
      const other = termType === "NamedNode" ? this.show(value) : "a class expression";
      if (value !== iri) this.report("unsupported", iri, `is equivalent to ${other}, but the two stay apart`);
      return [];
    });
    return {
      iri: own === namespace + this.own.get(iri)?.name ? undefined : own,
      aliases: [...aliases, ...statements.all(iri, `${QUADRILLE}alias`).map(({ value }) => value)],
      writeIri: statements.get(iri, `${QUADRILLE}writeIri`)?.value,
      comment: statements.text(iri, ...COMMENTS),
    };
  }

  private isInNamespace(iri: string): boolean {
    return iri.startsWith(this.identity.namespace);
  }

  private known(iri: string): Token | undefined {
    const { existing } = this.identity;
    const token = this.engine.term(iri);
    return (
      token ??
      (existing && this.isInNamespace(iri)
        ? this.engine.term(`${existing.prefix}:${localName(iri)}`)
        : undefined)
    );
  }

  private isRedefined(iri: string): boolean {
    return (
      !!this.options.redefine &&
      (this.isInNamespace(iri) || this.known(iri)?.vocabulary === this.identity.existing)
    );
  }

  /** Whether a subject becomes a term. One that a given vocabulary has already is reported, and skipped. */
  private shouldDeclare(iri: string, kind: TermKind): boolean {
    const { statements } = this;
    const known = this.known(iri);
    const isClaimed =
      this.isInNamespace(iri) || statements.get(iri, `${RDFS}isDefinedBy`)?.value === this.identity.ontology;
    // Ontology editors declare each foreign term that is mentioned, with no parent, domain or range. That defines nothing.
    if (
      !isClaimed &&
      (kind === "individual" || !statements.get(iri, `${RDFS}subClassOf`, ...DOMAINS, ...RANGES))
    )
      return false;
    if (!known || (isClaimed && this.isRedefined(iri))) return true;
    this.skipped.add(iri);
    const message = `is declared already, by the vocabulary ${known.vocabulary.prefix}, whose declaration stands`;
    this.report("known-term", iri, message, isClaimed ? "info" : "warning");
    return false;
  }

  /** Takes some keys, unless any of them is taken, and tells whether it did. */
  private claim(...keys: string[]): boolean {
    if (keys.some((key) => this.taken.has(key))) return false;
    for (const key of keys) this.taken.add(key);
    return true;
  }

  private nameFor(iri: string, kind: TermKind): string {
    const { statements } = this;
    const wanted = statements.text(iri, `${QUADRILLE}name`) ?? localName(iri);
    const isText = statements
      .operands(statements.all(iri, ...RANGES), `${OWL}unionOf`)
      .some((member) => this.iriOf(member) === `${RDF}langString`);
    const base = wanted.replace(/^@|[:/\s]/g, "_").replace(/^(?:\$|id|type|)$/, "$&_");
    const isFree = (name: string): boolean =>
      (this.options.redefine || !this.engine.term(`${this.identity.prefix}:${name}`)) &&
      this.claim(name, ...(kind === "property" && isText ? [`${name}Map`] : []));
    let name = base;
    // Counting on from the number of names keeps many terms of one name from taking quadratic time.
    for (let serial = 2; !isFree(name); serial = Math.max(serial + 1, this.taken.size))
      name = `${base}_${serial}`;
    if (name !== wanted)
      this.report("renamed", iri, `cannot have its own name here, and is called ${quote(name)}`);
    return name;
  }
}
