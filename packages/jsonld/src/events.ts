import type { Json } from "@quadrille/core";
import {
  asArray,
  type EventCode,
  eventMessage,
  isObject,
  type Place,
  pointerTo,
} from "@quadrille/core/internal";
import { JsonLdError } from "./errors.js";
import type { EventHandler, EventHandlerFunction, JsonLdEvent, Options } from "./types.js";

/** The events that safe mode refuses, each with the key of `details` that holds what is at fault. */
const UNSAFE: Readonly<Record<EventCode, string>> = {
  "blank node predicate": "property",
  "empty object": "value",
  "free-floating scalar": "value",
  "invalid @language value": "language",
  "invalid IRI": "iri",
  "invalid property": "property",
  "null @value value": "value",
  "object with only @id": "value",
  "object with only @language": "value",
  "object with only @list": "value",
  "object with only @value": "value",
  "rdfDirection not set": "object",
  "relative @id reference": "id",
  "relative @type reference": "type",
  "relative @vocab reference": "vocab",
  "relative graph reference": "graph",
  "relative object reference": "object",
  "relative predicate reference": "predicate",
  "relative subject reference": "subject",
  "reserved @id value": "id",
  "reserved @reverse value": "reverse",
  "reserved term": "term",
};

export function createEvent(code: EventCode, place: Place, value: Json): JsonLdEvent {
  const details: Record<string, unknown> = { [UNSAFE[code]]: value };
  if (code === "invalid property") details.expandedProperty = value;
  if (code === "relative @id reference") details.expandedId = value;
  const message = eventMessage(code, value);
  return { type: ["JsonLdEvent"], code, level: "warning", message, details, pointer: pointerTo(place) };
}

/** Refuses an event that safe mode does, and passes on any other. */
export const safeEventHandler: EventHandlerFunction = ({ event, next }) => {
  // Programs compare the message, so it is jsonld.js's. The event says what is at fault.
  if (event.level === "warning" && Object.hasOwn(UNSAFE, event.code))
    throw new JsonLdError("Safe mode validation error.", "jsonld.ValidationError", { event });
  next();
};

/** Logs an event, and passes it on. */
export const logEventHandler: EventHandlerFunction = ({ event, next }) => {
  console.log(`EVENT: ${event.message}`, { event });
  next();
};

/** Logs a warning, and passes on every event. */
export const logWarningEventHandler: EventHandlerFunction = ({ event, next }) => {
  if (event.level === "warning") console.warn(`WARNING: ${event.message}`, { event });
  next();
};

/** Refuses every event that reaches it. */
export const unhandledEventHandler: EventHandlerFunction = ({ event }) => {
  throw new JsonLdError(`no handler took the event ${event.message}`, "jsonld.UnhandledEvent", { event });
};

let defaultHandler: EventHandler | null | undefined;

/** Sets the handler that comes last in every call of every instance. Without one, it unsets it. */
export function setDefaultEventHandler({ eventHandler }: { eventHandler?: EventHandler | null } = {}): void {
  defaultHandler = eventHandler;
}

/** The handlers of a call, in their turns; nothing where no one listens. */
export function handlersOf({ safe, eventHandler }: Options.Common): EventHandler | undefined {
  if (!(safe || eventHandler || defaultHandler)) return undefined;
  return [safe && safeEventHandler, eventHandler, defaultHandler].filter(Boolean) as EventHandler[];
}

/** Gives an event to each handler for as long as they call `next`, and tells whether the last one did. */
export function dispatch(event: JsonLdEvent, handlers: EventHandler): boolean {
  return asArray(handlers).every((handler) => {
    if (Array.isArray(handler)) return dispatch(event, handler);
    const handle: unknown = isObject(handler) ? handler[event.code] : handler;
    if (handle === undefined && handler !== undefined) return true;
    if (typeof handle !== "function") {
      const message = "an event handler is a function, an object of them by code, or an array of handlers";
      throw new JsonLdError(message, "jsonld.InvalidEventHandler", { event });
    }
    let goesOn = false;
    const next = (): void => {
      goesOn = true;
    };
    handle.call(handler, { event, next });
    return goesOn;
  });
}
