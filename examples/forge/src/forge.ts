// What the people on a forge can do, with repositories here or on another forge.
import { createEngine, type LdNode, QuadrilleError } from "@quadrille/core";
import { createPub, type PubOptions } from "@quadrille/pub";
import { as } from "@quadrille/vocab-as";
import { forgefed } from "@quadrille/vocab-forgefed";
import { trackTickets } from "./tracker.js";

export const engine = createEngine({ vocabularies: [as, forgefed] });

export interface Pushed {
  readonly branch: string;
  readonly before: string;
  /** Newest first, as `git log` lists them. */
  readonly commits: readonly { readonly hash: string; readonly message: string }[];
}

/** `summary` and `content` are HTML. */
const html = (text: string) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const missing = (what: string) => new QuadrilleError("not-found", `there is no ${what}`);

export function createForge(options: Omit<PubOptions, "engine">) {
  // With a proof, a comment that a repository forwards needs no fetch from its author's server.
  const pub = createPub({ ...options, engine, social: false, documentSignatures: ["proof"] });
  const { origin } = new URL(options.origin);
  trackTickets(pub, engine, origin);

  const find = async (target: string) =>
    target.startsWith(`${origin}/`) ? pub.get(target) : pub.lookup(target);

  async function ticketAt(url: string) {
    const ticket = await find(url);
    if (ticket?.is(forgefed.Ticket)) return ticket;
    throw missing(`ticket at ${url}`);
  }

  async function repositoryNamed(name: string) {
    const repository = await pub.getActor(name);
    if (repository?.is(forgefed.Repository)) return repository;
    throw missing(`repository ${name}`);
  }

  const personNamed = (name: string) => pub.ensureActor(name, engine.create(as.Person, { name }));
  const publishAs = async (name: string, document: LdNode) => pub.publish(await personNamed(name), document);

  return {
    pub,

    /** A repository is an actor, and tracks its own tickets. */
    async createRepository(owner: string, name: string) {
      const { id } = await personNamed(owner);
      const repository = await pub.ensureActor(
        name,
        engine.create(forgefed.Repository, { name, attributedTo: id }),
      );
      if (repository.has(as.attributedTo, id)) return repository;
      throw new QuadrilleError("forbidden", `the name ${name} is taken`);
    },

    /** Follows a repository, given by its handle or its id, or a ticket. */
    async watch(person: string, target: string) {
      return publishAs(person, engine.create(as.Follow, { object: (await find(target))?.id ?? target }));
    },

    async openTicket(person: string, target: string, title: string, text: string) {
      const repository = await find(target);
      if (!repository?.is(forgefed.Repository)) throw missing(`repository at ${target}`);
      const tracker = String(repository.get(forgefed.ticketsTrackedBy) ?? repository);
      const { id } = await personNamed(person);
      const fields = { attributedTo: id, summary: html(title), content: `<p>${html(text)}</p>` };
      const object = engine.create(forgefed.Ticket, fields);
      return pub.publish(id, engine.create(as.Offer, { object, target: tracker, to: [tracker] }));
    },

    /** The repository lists a comment among the ticket's `replies`, and forwards it to the ticket's followers. */
    async comment(person: string, url: string, text: string) {
      const ticket = await ticketAt(url);
      const addressing = { to: [as.Public, ...ticket.all(as.context)], cc: ticket.all(as.followers) };
      const content = `<p>${html(text)}</p>`;
      return publishAs(
        person,
        engine.create(as.Note, { content, context: url, inReplyTo: url, ...addressing }),
      );
    },

    async resolve(person: string, url: string) {
      const to = (await ticketAt(url)).all(as.context);
      return publishAs(person, engine.create(forgefed.Resolve, { object: url, to }));
    },

    /** Tells a repository's followers of a push, as its `post-receive` hook would. */
    async push(name: string, { branch, before, commits }: Pushed) {
      const repository = await repositoryNamed(name);
      const items = commits.map(({ hash, message }) =>
        engine.create(forgefed.Commit, { hash, summary: html(message), context: repository.id }),
      );
      const push = engine.create(forgefed.Push, {
        attributedTo: repository.all(as.attributedTo),
        context: repository.id,
        target: engine.create(forgefed.Branch, {
          name: branch,
          ref: `refs/heads/${branch}`,
          context: repository.id,
        }),
        hashBefore: before,
        hashAfter: commits[0]?.hash,
        object: engine.create(as.OrderedCollection, { totalItems: items.length, items }),
        to: [as.Public],
        cc: repository.all(as.followers),
      });
      return pub.publish(repository, push);
    },

    /** A repository's newest tickets, each with its newest comments. */
    async tickets(name: string) {
      const { items } = await pub.page(await pub.ensureCollection(await repositoryNamed(name), "tickets"));
      const isPublic = (note: LdNode) => note.has(as.to, as.Public) || note.has(as.cc, as.Public);
      return Promise.all(
        items.map(async (ticket) => ({
          ticket,
          comments: (await pub.page(ticket.get(as.replies))).items.filter(isPublic),
        })),
      );
    },

    /** What has happened to all that a person watches. */
    async feed(person: string, cursor?: string) {
      return pub.page((await pub.getActor(person))?.get(as.inbox), { cursor });
    },
  };
}
