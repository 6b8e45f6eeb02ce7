// The default side effects that ActivityPub itself does not have. They do not keep `otherwise` from running.
import type { LdNode, TypeToken } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { answerQuoteRequest, takeQuoteAnswer, takeRevocation } from "../quotes/inbox.js";
import type { Arrival, Reception } from "./arrival.js";
import { queueMove } from "./moves.js";
import { queueRelayed } from "./relays.js";
import { countVotes } from "./votes.js";

type Extension = (
  activity: LdNode,
  reception: Reception & Arrival,
  recipients: readonly string[],
) => Promise<void>;

const EXTENSIONS: readonly (readonly [TypeToken, Extension])[] = [
  [as.Create, countVotes],
  [as.Move, queueMove],
  [as.Announce, queueRelayed],
  [as.Accept, takeQuoteAnswer],
  [as.Reject, takeQuoteAnswer],
  [as.Delete, takeRevocation],
  // Only the application's engine may know the type QuoteRequest.
  [as.Activity, answerQuoteRequest],
];

export const runExtensions: Extension = async (activity, reception, recipients) => {
  for (const [type, extension] of EXTENSIONS)
    if (activity.is(type)) await extension(activity, reception, recipients);
};
