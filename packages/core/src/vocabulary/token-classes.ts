import type { NamedNode } from "@rdfjs/types";
import { NONE } from "../json/values.js";
import { LANG_STRING, Term } from "../jsonld/rdf/terms.js";
import type { Datatype } from "./datatypes/datatype.js";
import { JSON_LITERAL } from "./datatypes/text.js";
import { ANY_URI } from "./datatypes/xsd.js";
import type {
  ContextDeclaration,
  PropertyDeclaration,
  Rule,
  TermDeclaration,
  VocabularyDeclaration,
} from "./declaration.js";
import type { IndividualToken, PropertyToken, TypeToken, VocabularyInfo, WriteAs } from "./tokens.js";

/** A vocabulary's `$`, with what only an engine needs. */
export interface DeclaredVocabulary
  extends VocabularyInfo,
    Required<Pick<VocabularyDeclaration, "spellings" | "typeKeys">>,
    Pick<VocabularyDeclaration, "impliedType"> {
  readonly types: Type[];
  readonly properties: Property[];
  readonly individuals: Individual[];
  readonly contexts: readonly ContextDeclaration[];
  readonly rules: { readonly on: readonly Type[] | undefined; readonly check: Rule["check"] }[];
  /** The vocabularies whose terms it refers to. */
  readonly uses: Set<DeclaredVocabulary>;
}

abstract class VocabularyTerm extends Term<"NamedNode"> {
  readonly name: string;
  readonly prefixedName: string;
  readonly aliases: readonly string[];
  readonly comment: string | undefined;
  readonly writeIri: string | undefined;
  /** Whether its IRI is just its vocabulary's namespace and its name, so that nothing need index or check it. */
  readonly isUsual: boolean;
  readonly #vocabulary: DeclaredVocabulary;

  constructor(vocabulary: DeclaredVocabulary, name: string, declaration: TermDeclaration) {
    const { prefix } = declaration;
    const namespace = prefix ? (vocabulary.prefixes[prefix] ?? "") : vocabulary.namespace;
    super("NamedNode", declaration.iri ?? namespace + name);
    this.name = name;
    this.prefixedName = `${prefix ?? vocabulary.prefix}:${name}`;
    this.aliases = declaration.aliases ?? NONE;
    this.comment = declaration.comment;
    this.writeIri = declaration.writeIri;
    this.isUsual = !prefix && declaration.iri === undefined;
    this.#vocabulary = vocabulary;
  }

  get vocabulary(): DeclaredVocabulary {
    return this.#vocabulary;
  }

  override toString(): string {
    return this.value;
  }

  // Tokens refer to each other in cycles.
  toJSON(): { termType: string; value: string } {
    return { termType: this.termType, value: this.value };
  }
}

const NO_ENTRIES = /* @__PURE__ */ new Map<string, never>();

export class Type extends VocabularyTerm implements TypeToken {
  readonly kind = "type";
  parents: readonly Type[] = NONE;
  disjointWith: readonly Type[] = NONE;
  without: readonly Property[] = NONE;
  has: readonly Property[] = NONE;
  requires: readonly Property[] = NONE;
  wrapsValues = false;
  type: Type | undefined = undefined;
  /** The type and its ancestors by IRI, so that two installed copies of a vocabulary agree. */
  readonly lineage = new Map<string, Type>();
  /** By property IRI: whether the nearest `has` or `without` gives or takes it. */
  exceptions: ReadonlyMap<string, boolean> = NO_ENTRIES;
  /** By property IRI: the nearest `writeAs`. */
  writeAs: ReadonlyMap<string, WriteAs> = NO_ENTRIES;

  extends(other: TypeToken): boolean {
    return other.value !== this.value && this.isOrExtends(other);
  }

  isExtendedBy(other: TypeToken): boolean {
    return other.extends(this);
  }

  isOrExtends(other: TypeToken): boolean {
    return this.lineage.has(other.value);
  }

  isDisjointWith(other: TypeToken): boolean {
    return this.excludes(other) || (other as Type).excludes(this);
  }

  private excludes(other: TypeToken): boolean {
    for (const ancestor of this.lineage.values()) {
      if (ancestor.disjointWith.some((type) => other.isOrExtends(type))) return true;
    }
    return false;
  }
}

export class Property extends VocabularyTerm implements PropertyToken {
  readonly kind = "property";
  readonly functional: boolean;
  readonly advisory: boolean;
  readonly listAs: string | undefined;
  readonly writeAs: WriteAs | undefined;
  readonly writeAlso: PropertyDeclaration["writeAlso"];
  readonly coerce: PropertyDeclaration["coerce"];
  readonly container: PropertyDeclaration["container"];
  domain: readonly Type[] = NONE;
  range: readonly (Type | Datatype)[] = NONE;
  rangeTypes: readonly Type[] = NONE;
  datatypes: readonly Datatype[] = NONE;
  takesNodes = true;
  takesText = false;
  takesJson = false;
  superproperties: readonly NamedNode[] = NONE;
  equivalentTo: readonly NamedNode[] = NONE;
  inverseOf: NamedNode | undefined = undefined;

  constructor(vocabulary: DeclaredVocabulary, name: string, declaration: PropertyDeclaration) {
    super(vocabulary, name, declaration);
    this.functional = declaration.functional ?? false;
    this.advisory = declaration.advisory ?? false;
    this.listAs = declaration.listAs;
    this.writeAs = declaration.writeAs;
    this.writeAlso = declaration.writeAlso;
    this.coerce = declaration.coerce;
    this.container = declaration.container;
  }

  setRange(range: readonly (Type | Datatype)[]): void {
    this.range = range;
    const types: Type[] = [];
    const datatypes: Datatype[] = [];
    for (const member of range) {
      if (member.kind === "type") types.push(member);
      else if (member.value !== ANY_URI) datatypes.push(member);
      this.takesText ||= member.value === LANG_STRING;
      this.takesJson ||= member.value === JSON_LITERAL;
    }
    // Most ranges are of one kind, and need no second array.
    this.rangeTypes = types.length === range.length ? (range as Type[]) : types;
    this.datatypes = datatypes.length === range.length ? (range as Datatype[]) : datatypes;
    this.takesNodes = range.length === 0 || range.length > datatypes.length;
  }

  appliesTo(type: TypeToken): boolean {
    return (
      (type as Type).exceptions.get(this.value) ??
      (this.domain.length === 0 || this.domain.some((member) => type.isOrExtends(member)))
    );
  }
}

export class Individual extends VocabularyTerm implements IndividualToken {
  readonly kind = "individual";
  type: Type | undefined;
}

export type KnownTerm = Type | Property | Individual;

/** Whether a term is a member of an enumeration that a property takes. */
export const isMemberFor = (property: Property | undefined, term: KnownTerm): boolean =>
  term.kind !== "property" && !!property?.rangeTypes.some((type) => term.type?.isOrExtends(type));

export const termsOf = ({ types, properties, individuals }: DeclaredVocabulary): KnownTerm[] => [
  ...types,
  ...properties,
  ...individuals,
];

/** Some vocabularies, and all that they refer to. */
export function withUsed(given: readonly DeclaredVocabulary[]): Set<DeclaredVocabulary> {
  const all = new Set(given);
  for (const vocabulary of all) for (const used of vocabulary.uses) all.add(used);
  return all;
}
