export { type ExtractOptions, extractJsonLd } from "./extract.js";
export { loadPage, type Page, type ReadPageOptions, readPage } from "./page.js";
export { scriptElement } from "./script-element.js";
