import { QuadrilleError } from "@quadrille/core";
import { discard } from "../bytes.js";
import { ExpiringCache } from "../expiring-cache.js";
import type { SigningKey } from "../keys/source.js";
import type { Scheme } from "./message.js";
import { signRequest } from "./sign.js";

export interface DoubleKnockOptions {
  /** The scheme to try first. The default is `"cavage"`: some servers answer 202 to RFC 9421, then drop it. */
  readonly first?: Scheme;
  /** How many origins are remembered, each for a day. The default is 10,000. */
  readonly maxOrigins?: number;
  /** The clock, in milliseconds. The default is `Date.now`. */
  readonly now?: () => number;
}

/**
 * Calls `send` until a signature is accepted or none is left to try, and gives the accepted response or else the
 * first refusal. `send` makes the request afresh each time, and passes it, and each redirect, through `sign`.
 */
export type DoubleKnock = (
  key: SigningKey,
  send: (sign: (request: Request) => Promise<Request>) => Promise<Response>,
) => Promise<Response>;

interface Form {
  readonly scheme: Scheme;
  readonly query?: boolean;
  readonly challenge?: string;
}

/** The forms left to try on one origin, the current one first. */
interface Door {
  readonly origin: string;
  readonly forms: Form[];
  hasRefused?: boolean;
  hasChallenged?: boolean;
}

const CAVAGE: Form = { scheme: "cavage", query: true };
const CAVAGE_PATH: Form = { scheme: "cavage", query: false };
const RFC_9421: Form = { scheme: "rfc9421" };

const DAY = 86_400_000;
/** Three forms and one challenge, however many origins the redirects lead to. */
const MAX_KNOCKS = 4;

/**
 * Sends signed requests, falling back between cavage with the query, cavage without it and RFC 9421, and
 * remembers what each origin took. Make one and share it.
 *
 * @example
 * const knock = createDoubleKnock();
 * const response = await knock(key, (sign) => client(inbox, { method: "POST", headers, body, sign }));
 */
export function createDoubleKnock(options: DoubleKnockOptions = {}): DoubleKnock {
  const { first = "cavage", maxOrigins = 10_000, now = Date.now } = options;
  const usual = first === "cavage" ? [CAVAGE, CAVAGE_PATH, RFC_9421] : [RFC_9421, CAVAGE, CAVAGE_PATH];
  const accepted = new ExpiringCache<Form>(maxOrigins, DAY, now);

  function formsFor({ origin, search }: URL): Form[] {
    const known = accepted.get(origin);
    const forms = known ? [known, ...usual.filter((form) => form !== known)] : [...usual];
    // Without a query the two cavage forms are one.
    const needless = known === CAVAGE_PATH ? CAVAGE : CAVAGE_PATH;
    return search ? forms : forms.filter((form) => form !== needless);
  }

  function isRefusal({ status }: Response, { origin, forms }: Door): boolean {
    if (status === 400 || status === 401 || status === 403) return true;
    // A server that knows only cavage may fail outright on the other's syntax.
    return status === 500 && forms[0] === RFC_9421 && accepted.get(origin) !== RFC_9421;
  }

  return async (key, send) => {
    const doors = new Map<string, Door>();
    let door: Door | undefined;
    let refusal: Response | undefined;

    async function sign(request: Request): Promise<Request> {
      const url = new URL(request.url);
      door = doors.get(url.origin) ?? { origin: url.origin, forms: formsFor(url) };
      doors.set(url.origin, door);
      const [form] = door.forms;
      try {
        return await signRequest(request, key, { ...form, now });
      } catch (error) {
        if (form?.challenge === undefined || !(error instanceof QuadrilleError)) throw error;
        // The challenge is broken or cannot be met; the plain form may still be taken.
        return signRequest(request, key, { ...RFC_9421, now });
      }
    }

    for (let knocks = 1; ; knocks++) {
      const response = await send(sign).catch((error: unknown) => {
        discard(refusal?.body ?? null);
        throw error;
      });
      if (!door || !isRefusal(response, door)) {
        const [form] = door?.hasRefused && response.status < 400 ? door.forms : [];
        if (door && form) accepted.set(door.origin, form.scheme === "rfc9421" ? RFC_9421 : form);
        discard(refusal?.body ?? null);
        return response;
      }
      if (refusal) discard(response.body);
      refusal ??= response;
      moveOn(door, response.headers.get("accept-signature"));
      if (door.forms.length === 0 || knocks === MAX_KNOCKS) return refusal;
    }
  };
}

/** Drops the form that was refused. An origin's first challenge is answered next, in place of plain RFC 9421. */
function moveOn(door: Door, challenge: string | null): void {
  door.hasRefused = true;
  door.forms.shift();
  if (!challenge || door.hasChallenged) return;
  door.hasChallenged = true;
  const others = door.forms.splice(0).filter((form) => form !== RFC_9421);
  door.forms.push({ scheme: "rfc9421", challenge }, ...others);
}
