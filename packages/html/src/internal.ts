// What Quadrille's own packages share. It is no promise to users, and may change in any release.
export { PageJson } from "./page-json.js";
export { baseOfPage } from "./scripts.js";
