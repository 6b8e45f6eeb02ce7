// These belong to `@quadrille/owl`, and stay here for the programs that import them from this package.
export {
  exportContext,
  exportMarkdown,
  exportModule,
  exportOntology,
  type ImportedOntology,
  type ImportOptions,
  importOntology,
  type MarkdownOptions,
  type ModuleOptions,
  type OntologyDiagnostic,
} from "@quadrille/owl";
