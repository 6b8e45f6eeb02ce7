import type { Site } from "../site.js";
import { keyOf } from "../state/names.js";
import type { Delivery } from "./jobs.js";

/** A job's failure that is no fault of this server's. */
export class Failure extends Error {
  readonly isTemporary: boolean;
  /** The earliest time for another attempt. */
  readonly notBefore: number;
  /** What the other server answered, if it did. */
  readonly status: number | undefined;

  constructor(message: string, isTemporary: boolean, notBefore = 0, status?: number) {
    super(message);
    this.isTemporary = isTemporary;
    this.notBefore = notBefore;
    this.status = status;
  }
}

const MAX_FAILURES = 24;
const MAX_DELAY = 6 * 3_600_000;

/** From a second, doubling up to six hours, with up to a quarter more at random: about two and a half days in all. */
export function defaultRetryDelay(failures: number): number | undefined {
  if (failures >= MAX_FAILURES) return undefined;
  return Math.min(1000 * 2 ** (failures - 1), MAX_DELAY) * (1 + Math.random() / 4);
}

/** The time that a `Retry-After` names, in seconds or as a date; 0 for none. */
export function retryTime(header: string | null, now: number): number {
  if (header === null) return 0;
  return /^\d+$/.test(header) ? now + Number(header) * 1000 : Date.parse(header) || 0;
}

/** The text that a delivery sends, which is kept for `maxDeliveryAge`. */
export async function bodyFor(site: Site, delivery: Delivery): Promise<string> {
  const [body] = await site.store.getValues([keyOf.body(delivery.id)]);
  if (body === undefined) throw new Failure("the delivery is older than maxDeliveryAge", false);
  return body;
}
