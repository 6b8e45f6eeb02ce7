// Which of an ontology's subjects become terms, under which names, and what its references lead to.
import type { Engine, Token, VocabularyDeclaration } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { namespaceOf, OWL, RDF, RDF_TYPE, RDFS, XSD } from "@quadrille/rdf/internal";
import type { Term } from "@rdfjs/types";
import { isBuiltIn, localName, QUADRILLE } from "../namespaces.js";
import { PROPERTY_AXIOMS, type TermKind } from "../ontology/kinds.js";
import { COMMENTS, RANGES } from "../ontology/predicates.js";
import type { ParsedOntology, Statements } from "../ontology/statements.js";
import { FoundTerms } from "./found-terms.js";
import { identify, type VocabularyIdentity } from "./identity.js";
import { isOfActivityStreams } from "./kinship.js";
import { type Applicant, assignNames } from "./names.js";
import { Namespaces } from "./namespaces.js";
import type { ImportOptions, OntologyDiagnostic } from "./options.js";

export type TermDeclaration<Key extends "types" | "properties" | "individuals"> = NonNullable<
  VocabularyDeclaration[Key]
>[string];

interface OwnTerm {
  readonly kind: TermKind;
  readonly name: string;
  /** Its prefix, where that is not the vocabulary's own. */
  readonly prefix: string | undefined;
  /** Its IRI, in a given vocabulary's spelling of its namespace. */
  readonly iri: string;
}

const STANDARD_PREFIXES = new Map([
  [OWL, "owl"],
  [RDFS, "rdfs"],
  [RDF, "rdf"],
  [XSD, "xsd"],
]);

export class TermIndex {
  readonly statements: Statements;
  readonly found: FoundTerms;
  readonly identity: VocabularyIdentity;
  readonly namespaces: Namespaces;
  /** The terms to declare, by their IRIs in the ontology. */
  readonly own = new Map<string, OwnTerm>();
  /** The terms that a given vocabulary has already. */
  readonly skipped = new Set<string>();
  readonly diagnostics: OntologyDiagnostic[] = [];

  constructor(
    readonly source: ParsedOntology,
    readonly engine: Engine,
    readonly options: ImportOptions,
  ) {
    this.statements = source.statements;
    this.found = new FoundTerms(source.statements);
    this.namespaces = new Namespaces(engine, source.prefixes, !options.redefine);
    this.identity = identify(source, this.found, this.namespaces, engine, options);

    const all = [...this.found.kinds];
    const terms = all.filter(([iri, kind]) => kind !== "individual" && this.shouldDeclare(iri, kind));
    for (const [iri] of terms) if (!this.isLodger(iri)) this.namespaces.add(namespaceOf(iri));
    // An individual in none of these namespaces is data about something else, such as the ontology's author.
    for (const [iri, kind] of all)
      if (kind === "individual" && this.shouldDeclare(iri, kind)) terms.push([iri, kind]);
    this.name(terms);
  }

  report(code: string, subject: string, message: string, severity: "warning" | "info" = "warning"): void {
    this.diagnostics.push({ code, severity, subject, message: `${this.show(subject)} ${message}` });
  }

  /** An IRI as a message shows it. */
  show(iri: string): string {
    const name = localName(iri);
    const namespace = namespaceOf(iri);
    const prefix = STANDARD_PREFIXES.get(namespace) ?? this.namespaces.prefixOf(namespace);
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
    if (!("value" in term)) return term.name;
    // A token would make the vocabulary an extension of ActivityStreams.
    const isUsable =
      this.identity.buildsOnActivityStreams || this.identity.isExported || !isOfActivityStreams(term);
    return isUsable ? (term as Extract<Token, { kind: K }>) : undefined;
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
  commonFields(subject: string, aliases: readonly string[] = []): TermDeclaration<"individuals"> {
    const { statements } = this;
    const { name, prefix, iri } = this.own.get(subject) as OwnTerm;
    const stated = statements.all(subject, `${QUADRILLE}alias`).map(({ value }) => value);
    return {
      prefix,
      iri: iri === this.namespaces.declaredFor(prefix) + name ? undefined : iri,
      aliases: [...new Set([...aliases, ...stated])],
      writeIri: statements.get(subject, `${QUADRILLE}writeIri`)?.value,
      comment: statements.text(subject, ...COMMENTS),
    };
  }

  /** Whether an IRI is no term here nor in a given vocabulary, and so could be an alias. */
  isFree(iri: string): boolean {
    return !this.own.has(iri) && !isBuiltIn(iri) && (!this.known(iri) || this.isRedefined(iri));
  }

  /** Whether the ontology says that a term is its own. */
  private isClaimed(iri: string): boolean {
    return iri.startsWith(this.identity.namespace) || this.isLodger(iri);
  }

  /** Whether a term goes under the vocabulary's own prefix although it is of another namespace, as `as:inbox` does. */
  private isLodger(iri: string): boolean {
    const { statements, identity } = this;
    return identity.isExported && statements.get(iri, `${RDFS}isDefinedBy`)?.value === identity.ontology;
  }

  private known(iri: string): Token | undefined {
    const { existing, namespace } = this.identity;
    const token = this.engine.term(iri);
    return (
      token ??
      (existing && namespace === namespaceOf(iri)
        ? this.engine.term(`${existing.prefix}:${localName(iri)}`)
        : undefined)
    );
  }

  private isRedefined(iri: string): boolean {
    const { existing, namespace } = this.identity;
    return !!this.options.redefine && (iri.startsWith(namespace) || this.known(iri)?.vocabulary === existing);
  }

  /** Whether a subject becomes a term. One that a given vocabulary has already is reported, and skipped. */
  private shouldDeclare(iri: string, kind: TermKind): boolean {
    const { statements, identity, found } = this;
    const known = this.known(iri);
    const isDefinedHere = statements.get(iri, `${RDFS}isDefinedBy`)?.value === identity.ontology;
    const isClaimed = this.isClaimed(iri) || isDefinedHere;
    if (!known) {
      if (isClaimed || found.needed.has(iri) || kind === "type" || this.source.isContext) return true;
      if (kind === "individual") return this.namespaces.around(iri) !== undefined;
      // Ontology editors declare each foreign property that is mentioned, and say no more of it.
      return (
        iri.startsWith(identity.ontology) || statements.predicates(iri).some((each) => each !== RDF_TYPE)
      );
    }
    const isOnlyMentioned = known.prefixedName !== `${known.vocabulary.prefix}:${known.name}`;
    const standsApart = identity.standalone && isOfActivityStreams(known);
    if (isClaimed && (isOnlyMentioned || standsApart || this.isRedefined(iri))) return true;
    if (
      !isClaimed &&
      (kind === "individual" || !statements.get(iri, `${RDFS}subClassOf`, ...PROPERTY_AXIOMS))
    )
      return false;
    this.skipped.add(iri);
    const message = `is declared already, by the vocabulary ${known.vocabulary.prefix}, whose declaration stands`;
    this.report("known-term", iri, message, isClaimed || this.source.isContext ? "info" : "warning");
    return false;
  }

  private name(terms: readonly (readonly [iri: string, kind: TermKind])[]): void {
    const { statements, identity, namespaces, engine, options } = this;
    const applicants = terms.map(([iri, kind]): Applicant & Omit<OwnTerm, "name"> & { spelled: string } => {
      const { prefix, spelled } = this.isLodger(iri)
        ? { prefix: undefined, spelled: iri }
        : namespaces.place(iri);
      const type = this.found.enumerations.get(iri)?.[0] ?? this.classesOf(iri)[0]?.value;
      const isText = statements
        .operands(statements.all(iri, ...RANGES), `${OWL}unionOf`)
        .some((member) => this.iriOf(member) === `${RDF}langString`);
      // An enumeration may have a namespace of its own below the vocabulary's, as each of SPDX's has.
      const isNested = kind === "individual" && !namespaces.prefixOf(namespaceOf(iri));
      return {
        iri,
        kind,
        prefix,
        spelled,
        wanted: statements.text(iri, `${QUADRILLE}name`) ?? localName(iri),
        rank: isNested ? 2 : prefix ? 1 : 0,
        yields: isNested,
        qualifier: isNested && type ? localName(type) : prefix,
        hasMap: isText && identity.languageMaps,
      };
    });
    const mayRepeat = options.redefine || identity.standalone;
    const names = assignNames(applicants, (name) => {
      const other = mayRepeat ? undefined : engine.term(`${identity.prefix}:${name}`);
      return other?.vocabulary.prefix === identity.prefix;
    });
    for (const { iri, kind, prefix, spelled, wanted, qualifier } of applicants) {
      const name = names.get(iri) as string;
      this.own.set(iri, { kind, name, prefix, iri: spelled });
      const severity = name === `${qualifier}_${wanted}` ? "info" : "warning";
      if (name !== wanted)
        this.report("renamed", iri, `cannot have its own name here, and is called ${quote(name)}`, severity);
    }
  }

  /** The classes that an individual is said to be a member of. */
  classesOf(iri: string): Term[] {
    return this.statements.all(iri, RDF_TYPE).filter(({ value }) => !isBuiltIn(value));
  }
}
