export { gotosocial } from "./gotosocial.js";
export { lemmy } from "./lemmy.js";
export { mastodon } from "./mastodon.js";
export { misskey } from "./misskey.js";
export { mountPeer } from "./mount.js";
export { peertube } from "./peertube.js";
