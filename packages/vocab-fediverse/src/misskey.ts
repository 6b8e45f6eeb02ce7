import { defineVocabulary, xsd } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { ACTOR, count, flag, one, string } from "./support/shapes.js";
import { NAMESPACES } from "./support/terms.js";

const NAMESPACE = "https://misskey-hub.net/ns#";
const OLD_NAMESPACE = "https://misskey.io/ns#";
const SHARKEY = "https://joinsharkey.org/ns#";
const FEP_QUOTE = "https://w3id.org/fep/044f#quote";
const FEDIBIRD_QUOTE = `${NAMESPACES.fedibird}quoteUri`;
const MISSKEY_QUOTE = `${NAMESPACE}_misskey_quote`;

/**
 * The terms of Misskey and its forks, and the quote property in all its spellings.
 *
 * @example
 * const quoted = note.get(misskey.quoteUrl)?.id;
 */
export const misskey = defineVocabulary({
  prefix: "misskey",
  namespace: NAMESPACE,
  aliases: [OLD_NAMESPACE],
  types: {
    /** The terms on which an emoji may be used; documents leave this type unsaid. */
    License: {},
  },
  properties: {
    /** The post that this one quotes, whether given as `quoteUrl`, `quoteUri`, `_misskey_quote` or `quote`. `create` writes all four. */
    quoteUrl: {
      iri: `${NAMESPACES.as}quoteUrl`,
      aliases: [FEP_QUOTE, FEDIBIRD_QUOTE, MISSKEY_QUOTE, `${OLD_NAMESPACE}_misskey_quote`, "quoteURL"],
      domain: [as.Object],
      range: [as.Object],
      // Servers define it as a plain string, and Fedify reads nothing else.
      coerce: null,
      writeAs: "id",
      writeAlso: {
        quote: { "@id": FEP_QUOTE, "@type": "@id" },
        quoteUri: FEDIBIRD_QUOTE,
        _misskey_quote: MISSKEY_QUOTE,
      },
    },
    /** The post as its author typed it, in Misskey's markup. */
    _misskey_content: string([as.Object]),
    /** The profile's text as its owner typed it, in Misskey's markup. */
    _misskey_summary: string(ACTOR),
    /** The emoji of a reaction. */
    _misskey_reaction: string([as.Activity]),
    /** How many votes this choice of a poll has. */
    _misskey_votes: count([as.Object]),
    /** Whether the post is a chat message. */
    _misskey_talk: flag([as.Object]),
    /** What the actor says to each new follower. */
    _misskey_followedMessage: string(ACTOR),
    /** Whether the actor's posts are to be shown only to those who are signed in. */
    _misskey_requireSigninToViewContents: flag(ACTOR),
    /** Posts before this Unix time, or older than this many seconds if negative, are for followers only. */
    _misskey_makeNotesFollowersOnlyBefore: one(ACTOR, xsd.integer),
    /** Posts before this Unix time, or older than this many seconds if negative, are hidden. */
    _misskey_makeNotesHiddenBefore: one(ACTOR, xsd.integer),
    /** The terms on which the emoji may be used. */
    _misskey_license: one([as.Object], "License"),
    /** The licence in words. */
    freeText: string(["License"]),
    /** Whether the avatar is shown with cat's ears. */
    isCat: flag(ACTOR),
    /** Whether the actor's posts are shown in cat speech. */
    speakAsCat: { ...flag(ACTOR), iri: "https://joinfirefish.org/ns#speakAsCat" },
    /** The picture behind the actor's profile. */
    backgroundUrl: { ...one(ACTOR, as.Image), iri: `${SHARKEY}backgroundUrl` },
    /** The actor's user name at ListenBrainz. */
    listenbrainz: { ...string(ACTOR), iri: `${SHARKEY}listenbrainz` },
  },
});
