// Writes the outbox of a Mastodon archive, of any size.
import { appendFileSync, writeFileSync } from "node:fs";
import { publishedContext } from "../../test/support/shared.js";

/** A post with the keys that Mastodon's export has. */
function post(n) {
  const actor = "https://social.example/users/garden";
  const id = `${actor}/statuses/${n}`;
  const published = new Date(1.6e12 + n * 1e6).toISOString();
  const audience = {
    published,
    to: ["https://www.w3.org/ns/activitystreams#Public"],
    cc: [`${actor}/followers`],
  };
  const content = `<p>Post ${n}: the moss on the north wall is back after the rain. <a href="https://social.example/tags/t${n % 50}">#t${n % 50}</a></p>`;
  const object = {
    ...{
      id,
      type: "Note",
      summary: null,
      inReplyTo: n % 3 ? null : `${actor}/statuses/${n >> 1}`,
      url: `https://social.example/@garden/${n}`,
    },
    ...{
      attributedTo: actor,
      ...audience,
      sensitive: false,
      atomUri: id,
      conversation: `tag:social.example,2024:objectId=${n}`,
    },
    ...{
      content,
      contentMap: { en: content },
      attachment: [],
      tag: [{ type: "Hashtag", href: `https://social.example/tags/t${n % 50}`, name: `#t${n % 50}` }],
    },
    replies: {
      id: `${id}/replies`,
      type: "Collection",
      first: { type: "CollectionPage", next: `${id}/replies?page=true`, partOf: `${id}/replies`, items: [] },
    },
  };
  return { id: `${id}/activity`, type: "Create", actor, ...audience, object };
}

const TERMS = {
  ostatus: "http://ostatus.org#",
  atomUri: "ostatus:atomUri",
  conversation: "ostatus:conversation",
  sensitive: "as:sensitive",
  Hashtag: "as:Hashtag",
};

/** The context stands inline, since Oxigraph loads none. `posts` is a multiple of 1,000. */
export function writeOutbox(file, posts) {
  const context = [publishedContext("https://www.w3.org/ns/activitystreams")["@context"], TERMS];
  const root = { "@context": context, id: "https://social.example/outbox.json", type: "OrderedCollection" };
  writeFileSync(file, `${JSON.stringify(root).slice(0, -1)},"orderedItems":[`);
  for (let start = 0; start < posts; start += 1000) {
    const some = Array.from({ length: 1000 }, (_, n) => post(start + n));
    appendFileSync(file, (start > 0 ? "," : "") + JSON.stringify(some).slice(1, -1));
  }
  appendFileSync(file, "]}");
}
