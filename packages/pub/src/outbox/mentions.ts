// GoToSocial shows a direct post only to those whom it mentions, and Mastodon tells nobody else of it.
import type { LdNode } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { idOf, idsOf, OPEN_ADDRESSING, objectsOf, PUBLIC } from "../nodes.js";
import { findLocal, isAudience } from "../state/objects.js";
import type { Draft } from "./draft.js";

async function isDirect({ site, tx }: Draft, post: LdNode): Promise<boolean> {
  for (const id of idsOf(post, ...OPEN_ADDRESSING)) {
    if (id === PUBLIC || isAudience(await findLocal(site, tx, id))) return false;
  }
  return true;
}

/** A warning if a Create has a direct Note or poll that a recipient on another server would not see. */
export async function mentionWarning(draft: Draft, activity: LdNode): Promise<string | undefined> {
  for (const post of activity.is(as.Create) ? objectsOf(activity) : []) {
    if (!(post.is(as.Note) || post.is(as.Question)) || !(await isDirect(draft, post))) continue;
    const mentions = post.all(as.tag).filter((tag) => tag.is(as.Mention));
    const mentioned = new Set(mentions.map(idOf));
    // What is directly below a mentioned actor's id is taken for its collection of followers.
    const isCovered = (id: string) => mentioned.has(id) || mentioned.has(id.slice(0, id.lastIndexOf("/")));
    const missed = idsOf(post, as.to, as.cc).find((id) => !draft.site.isLocal(id) && !isCovered(id));
    if (missed === undefined) continue;
    return `the direct post has no Mention of ${quote(missed)}, whose server may not show it; use mention from @quadrille/vocab-as`;
  }
  return undefined;
}
