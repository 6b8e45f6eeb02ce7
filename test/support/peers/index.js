// The habits of real servers, for the scripted peers of `@quadrille/pub/testing`.
export { gotosocial } from "./gotosocial.js";
export { lemmy } from "./lemmy.js";
export { mastodon } from "./mastodon.js";
export { misskey } from "./misskey.js";
export { peertube } from "./peertube.js";
