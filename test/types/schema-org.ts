// Compiled, never run: each `@ts-expect-error` must be one.
import { createEngine, type Duration, type LdNode, type NodeOf } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { fediverse } from "@quadrille/vocab-fediverse";
import { schema } from "@quadrille/vocab-schema";

const engine = createEngine({ vocabularies: [schema] });
const crate = engine.readDocument("{}");
const root = crate.node("./") as LdNode;

export const names: (string | undefined)[] = root.all(schema.hasPart).map((file) => file.get(schema.name));
crate
  .put(root.append(schema.hasPart, "more.csv"))
  .put(engine.create(schema.MediaObject, { id: "more.csv" }))
  .nodes(schema.Person)[0]
  ?.referrers(schema.author);

if (root.is(schema.Recipe)) {
  root satisfies NodeOf<typeof schema.CreativeWork>;
  root.get(schema.cookTime) satisfies Duration | undefined;
  root.get(schema.datePublished) satisfies Date | string | undefined;
  // @ts-expect-error a recipe has no price
  root.get(schema.price);
}
// A Role has the property that holds it.
if (root.is(schema.PerformanceRole)) root.get(schema.actor);

engine.create(schema.Recipe, { name: "Rye", author: "Ann", cookTime: "PT1H", prepTime: { minutes: 20 } });
engine.create(schema.Product, { type: schema.Book, isbn: "9780000000002", sku: "B1" });
engine.create(schema.Movie, {
  actor: {
    type: schema.PerformanceRole,
    characterName: "Venkman",
    actor: { type: schema.Person, name: "Bill" },
  },
  offers: [{ type: schema.Offer, price: 12.5, availability: schema.InStock, validFrom: new Date() }],
});
// @ts-expect-error a misspelt key
engine.create(schema.Recipe, { naem: "Rye" });
// @ts-expect-error a product that is no book has no ISBN
engine.create(schema.Product, { isbn: "9780000000002" });
// @ts-expect-error a duration starts with P
engine.create(schema.Recipe, { cookTime: "an hour" });
// @ts-expect-error a place has no price
engine.create(schema.Event, { location: { type: schema.Place, price: 1 } });

const both = createEngine({ vocabularies: [as, schema, ...fediverse] });
both.create(schema.Event, { name: "Fair", startDate: "2025-06-01" });
both.create(as.Event, { name: "Fair", startTime: new Date(), maximumAttendeeCapacity: 9 });
// @ts-expect-error an event of ActivityStreams has no such property
both.create(as.Event, { startDate: "2025-06-01" });
