// What Quadrille's own packages share. It is no promise to users, and may change in any release.
export { originOfStore } from "./state/origin.js";
