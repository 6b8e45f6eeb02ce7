export { hrefOf } from "./href-of.js";
export { imageUrlOf } from "./image-url-of.js";
export { isActor } from "./is-actor.js";
export { mention } from "./mention.js";
export { as } from "./vocabulary.js";
