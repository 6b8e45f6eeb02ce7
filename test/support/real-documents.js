// The fediverse's documents and those from outside it, with the contexts that they name, for us and for jsonld.js.
import { linkedData, linkedDataContext } from "./linked-data.js";
import { publishedContext, sharedDocuments } from "./shared.js";

/** Each gives `{ name, text }` for its documents. */
export const DOCUMENT_SETS = { corpus: () => sharedDocuments("corpus"), "linked data": linkedData };

export const contexts = (url) => linkedDataContext(url) ?? publishedContext(url);

/** jsonld.js changes the contexts that it is given. */
const copies = new Map();

/** The tag lets jsonld.js cache a context. */
export async function documentLoader(url) {
  if (!copies.has(url)) copies.set(url, structuredClone(contexts(url)));
  const document = copies.get(url);
  if (!document) throw new Error(`No published context for ${url}`);
  return { document, documentUrl: url, contextUrl: null, tag: "static" };
}
