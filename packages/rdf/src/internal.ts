// What Quadrille's own packages share. It is no promise to users, and may change in any release.
// It loads no library, since packages that parse no RDF import it too.
export { graphIri, idOfRoot, isDocumentStream, nameOf, rootOf } from "./documents/document.js";
export type { PartQuadsOptions } from "./documents/quads.js";
export { limitError } from "./errors.js";
export { uniqueLabel } from "./labels.js";
export { namespaceOf, OWL, prefixesOf, RDF, RDF_TYPE, RDFS, XSD, XSD_STRING } from "./namespaces.js";
export { writeLines } from "./syntaxes/lines.js";
export { checkWritable, distinctQuads, isWritable, isWritableIri, termKey, tripleKey } from "./terms.js";

export const loadDocumentStream = (): Promise<typeof import("./stream/document-stream.js")> =>
  import("./stream/document-stream.js");
