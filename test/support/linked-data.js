import { sharedDocuments, sharedJson } from "./shared.js";

/** The 468 documents from outside the fediverse. */
export const linkedData = () => sharedDocuments("linked-data/documents");

const contexts = new Map();

/** The published context document that one of them names, or `undefined`. */
export function linkedDataContext(url) {
  if (contexts.size === 0) {
    for (const [at, file] of Object.entries(sharedJson("linked-data/contexts/index.json")))
      contexts.set(at, sharedJson("linked-data/contexts", file));
  }
  return contexts.get(url);
}
