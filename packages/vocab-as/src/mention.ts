import { type LdNode, QuadrilleError } from "@quadrille/core";
import { as } from "./vocabulary.js";

/** The handle that servers show for an actor, where its node has a name. */
function handleOf(actor: LdNode): string | undefined {
  const name = actor.get(as.preferredUsername);
  const host = /^https?:\/\/([^/?#]+)/i.exec(actor.id ?? "")?.[1];
  return name && host && `@${name}@${host}`;
}

/**
 * A post that mentions some actors, given as nodes or ids, and is addressed to them: in `cc` if it is public, and
 * otherwise in `to`. Most servers show a direct post only to those whom it mentions.
 *
 * @example
 * await pub.publish(ada, mention(engine.create(as.Note, { content: "Hello?" }), bob));
 */
export function mention<Post extends LdNode>(post: Post, ...actors: readonly (LdNode | string)[]): Post {
  let result: LdNode = post;
  const addressing = result.has(as.to, as.Public) || result.has(as.cc, as.Public) ? as.cc : as.to;
  for (const actor of actors) {
    const href = typeof actor === "string" ? actor : actor?.id;
    if (href === undefined)
      throw new QuadrilleError("invalid-argument", "give an actor that has an id, or that id");
    if (!result.all(as.tag).some((tag) => tag.is(as.Mention) && tag.has(as.href, href))) {
      const name = typeof actor === "string" ? undefined : handleOf(actor);
      result = result.append(as.tag, { type: as.Mention, href, name });
    }
    if (!result.has(as.to, href) && !result.has(as.cc, href)) result = result.append(addressing, href);
  }
  return result as Post;
}
