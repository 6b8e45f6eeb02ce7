export { exportContext } from "./export/context.js";
export { exportMarkdown, type MarkdownOptions } from "./export/markdown.js";
export { exportModule, type ModuleOptions } from "./export/module.js";
export { exportOntology } from "./export/ontology.js";
export { exportShapes } from "./export/shapes.js";
export type { DescribeOptions } from "./export/tokens.js";
export { importOntology } from "./import/import.js";
export type { ImportedOntology, ImportOptions, OntologyDiagnostic } from "./import/options.js";
