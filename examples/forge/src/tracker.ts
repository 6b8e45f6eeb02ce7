// What a repository does with the activities that it is sent. Each handler runs in its activity's transaction.
import { type Engine, type LdNode, QuadrilleError } from "@quadrille/core";
import type { Pub } from "@quadrille/pub";
import { as } from "@quadrille/vocab-as";
import { forgefed } from "@quadrille/vocab-forgefed";

export function trackTickets(pub: Pub, engine: Engine, origin: string): void {
  /** A local repository that the activity reached. */
  async function repositoryAmong(recipients: readonly string[], named: LdNode | undefined) {
    const found = named?.id && recipients.includes(named.id) ? await pub.get(named) : undefined;
    return found?.is(forgefed.Repository) ? found : undefined;
  }

  // To open a ticket is to offer it. The repository hosts it, and its Accept says where.
  pub.inbox.on(as.Offer, async (offer, { actor, recipients }) => {
    const offered = offer.get(as.object);
    const repository = await repositoryAmong(recipients, offer.get(as.target));
    if (!repository || !offered?.is(forgefed.Ticket)) return;
    if (!offered.get(as.summary) || !offered.has(as.attributedTo, actor)) {
      await pub.publish(repository, engine.create(as.Reject, { object: offer.id }));
      return;
    }
    const fields = { summary: offered.get(as.summary), content: offered.get(as.content), to: [as.Public] };
    const draft = engine
      .create(forgefed.Ticket, { ...fields, attributedTo: actor, context: repository.id })
      .with(forgefed.isResolved, false);
    const ticket = String((await pub.publish(repository, draft)).get(as.object));
    await pub.ensureCollection(ticket, as.followers);
    await pub.ensureCollection(ticket, as.replies);

    const tickets = await pub.ensureCollection(repository, "tickets");
    await pub.publish(repository, engine.create(as.Add, { object: ticket, target: tickets.id }));
    const watchers = { to: [as.Public], cc: repository.all(as.followers) };
    await pub.publish(
      repository,
      engine.create(as.Accept, { object: offer.id, result: ticket, ...watchers }),
    );
  });

  pub.inbox.on(forgefed.Resolve, async (resolve, { actor, recipients }) => {
    const ticket = await pub.get(resolve.get(as.object));
    const repository = await repositoryAmong(recipients, ticket?.get(as.context));
    // Another server's ticket can name a repository here, which has not hosted it for all that.
    if (!repository || !ticket?.is(forgefed.Ticket) || !ticket.id?.startsWith(`${origin}/`)) return;
    if (!ticket.has(as.attributedTo, actor) && !repository.has(as.attributedTo, actor)) {
      throw new QuadrilleError("forbidden", "only its author or the repository's owner may resolve a ticket");
    }
    const resolved = ticket.with(forgefed.isResolved, true).with(forgefed.resolvedBy, actor);
    await pub.publish(repository, engine.create(as.Update, { object: resolved }));
    const cc = ticket.all(as.followers);
    await pub.publish(repository, engine.create(as.Accept, { object: resolve.id, to: [as.Public], cc }));
  });

  // Whoever opens a ticket follows it, once the repository has said where it is.
  pub.inbox.on(as.Accept, async (accept, { actor, recipients }) => {
    const offer = await pub.get(accept.get(as.object));
    const author = offer?.is(as.Offer) && offer.has(as.target, actor) ? offer.get(as.actor)?.id : undefined;
    const ticket = accept.get(as.result)?.id;
    if (author && ticket && recipients.includes(author)) {
      await pub.publish(author, engine.create(as.Follow, { object: ticket }));
    }
  });
}
