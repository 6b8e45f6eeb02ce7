import type { AnyVocabulary, Datatype, Diagnostic, ReadOptions } from "@quadrille/core";

export interface ImportOptions extends Pick<ReadOptions, "base" | "contexts"> {
  /** The vocabularies whose terms the ontology may refer to. The result can join an engine that has them. */
  readonly vocabularies?: readonly AnyVocabulary[];
  /** Datatypes to use where the ontology names their IRIs. */
  readonly datatypes?: readonly Datatype[];
  /** The default is the one that the ontology prefers or declares, or else is made from its name. */
  readonly prefix?: string;
  /** The default is the one that the ontology prefers, or else the one that most of its terms have. */
  readonly namespace?: string;
  /** Whether to declare the terms that `vocabularies` has already. The result then stands in for their vocabulary. */
  readonly redefine?: boolean;
}

/** Something in an ontology that its vocabulary leaves out or only approximates. */
export interface OntologyDiagnostic extends Omit<Diagnostic, "pointer"> {
  /** The IRI of the term or ontology that it is about. */
  readonly subject: string;
}

export interface ImportedOntology {
  /** Its tokens have no static types. `engine.term`, and strings such as `"cook:Recipe"`, work with them. */
  readonly vocabulary: AnyVocabulary & Readonly<Record<string, unknown>>;
  readonly diagnostics: readonly OntologyDiagnostic[];
}
