import type { PubEvent } from "@quadrille/pub";
import { oneLine, printError } from "../output.js";

export type Log = (message: string) => void;

/** A shorter token would match parts of ordinary words and ids. */
const MIN_HIDDEN_LENGTH = 8;

/** Writes a line with the time. No message is given the token, but a careless client may put it in a path. */
export const createLog =
  (token: string): Log =>
  (message) => {
    const shown = token.length < MIN_HIDDEN_LENGTH ? message : message.replaceAll(token, "[token]");
    printError(`${new Date().toISOString()} ${oneLine(shown)}`);
  };

export function describeEvent(event: PubEvent): string {
  switch (event.type) {
    case "received":
      return `received ${event.activity} from ${event.actor}${event.isNew ? "" : " again"}`;
    case "published":
      return `published ${event.activity}${event.warning ? `; warning: ${event.warning}` : ""}`;
    case "delivered":
      return `delivered ${event.activity} to ${event.inbox} (${event.status})`;
    case "refused":
      return `refused ${event.path} (${event.status}): ${event.reason} [${event.code}]`;
    case "failed": {
      const next = event.retryAt ? `next attempt at ${new Date(event.retryAt).toISOString()}` : "given up";
      return `failed to deliver ${event.activity} to ${event.target}: ${event.reason}; ${next}`;
    }
    case "dropped":
      return `dropped ${event.follower}, a follower of ${event.followed} (${event.status})`;
    case "moved":
      return `followed ${event.actor} to ${event.target}`;
    case "error":
      return `error: ${event.reason}`;
  }
}
