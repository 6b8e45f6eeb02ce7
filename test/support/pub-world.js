// The server a.test with Ada and Ann, beside a scripted server with Pat and Sam.
import { createEngine } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { fediverse } from "@quadrille/vocab-fediverse";
import { toot } from "@quadrille/vocab-toot";
import { expect } from "vitest";
import { ADA, createFediverse, PUBLIC } from "./fediverse.js";

export const fullEngine = createEngine({ vocabularies: [as, toot, ...fediverse] });

export const idsIn = ({ items }) => items.map(({ id }) => id);

export async function createWorld(options) {
  const net = createFediverse();
  const a = await net.server("a", options);
  const remote = net.peer();
  const [pat, sam] = [remote.actor("pat", { name: "Pat" }), remote.actor("sam")];
  let serial = 0;

  /** Delivers an activity to Ada, where it must be taken, and runs the jobs. */
  async function tell(actor, activity, inbox = `${ADA}/inbox`) {
    const sent = await actor.send(inbox, activity);
    expect(sent.status, JSON.stringify(a.events.at(-1))).toBe(202);
    await net.settle();
    return sent;
  }
  return {
    ...net,
    a,
    remote,
    pat,
    sam,
    tell,
    /** Delivers a public Note, and gives it. */
    async write(actor, fields, inbox) {
      const note = {
        id: `${actor.id}/notes/${++serial}`,
        type: "Note",
        attributedTo: actor.id,
        to: PUBLIC,
        ...fields,
      };
      await tell(actor, { type: "Create", object: note, to: note.to }, inbox);
      return note;
    },
    /** Publishes as Ada, and runs the jobs. */
    async say(document, actor = ADA) {
      const activity = await net.publish(actor, document);
      await net.settle();
      return activity;
    },
    events: (type) => a.events.filter((event) => event.type === type),
    fetchesOf: (id) => net.traffic.filter(({ method, url }) => method === "GET" && url === id).length,
  };
}
