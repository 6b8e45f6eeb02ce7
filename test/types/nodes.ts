// Compiled, never run: each `@ts-expect-error` must be one, and `same` compiles only for equal types.
import {
  createEngine,
  type Duration,
  defineVocabulary,
  type Engine,
  type EngineOf,
  type LdNode,
  type NodeOf,
  text,
  xsd,
} from "@quadrille/core";
import { as, isActor } from "@quadrille/vocab-as";
import { toot } from "@quadrille/vocab-toot";

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<Expected>(): <Actual>(
  actual: Actual,
  ...proof: Equal<Actual, Expected> extends true ? [] : [never]
) => void;

const cook = defineVocabulary({
  prefix: "cook",
  namespace: "https://cook.example/ns#",
  types: {
    Recipe: { extends: [as.Article], disjointWith: [as.Activity], without: [as.replies] },
    Dessert: { extends: ["Recipe"], has: [as.latitude] },
  },
  properties: {
    servings: { domain: ["Recipe"], range: [xsd.nonNegativeInteger], functional: true },
    tip: { domain: ["Recipe"], range: [text] },
    pairsWith: { domain: ["Recipe"], range: ["Recipe", as.Link] },
    mood: { domain: [as.Note], range: [xsd.string, xsd.boolean] },
  },
});

const engine = createEngine({ vocabularies: [as, toot, cook] });
const node = engine.read("{}");

// A range gives the value's type.
same<string | undefined>()(node.get(as.content, { language: "de" }));
same<Date | undefined>()(node.get(as.published));
same<Duration | undefined>()(node.get(as.duration));
same<LdNode | undefined>()(node.get(as.object));
same<LdNode[]>()(node.all(cook.pairsWith));
same<number | undefined>()(node.get(cook.servings));
same<string | boolean | undefined>()(node.get(cook.mood));
node.get("as:content");
node.get("https://www.w3.org/ns/activitystreams#content");
// @ts-expect-error a bare name is no IRI
node.get("content");
// @ts-expect-error a type is no property
node.get(as.Note);

if (node.is(as.Create)) {
  const activity: NodeOf<typeof as.Activity> = node;
  activity.get(as.actor);
  node.get(as.published);
  // @ts-expect-error an activity has no inbox
  node.get(as.inbox);
  // @ts-expect-error an edit keeps the type
  node.with(as.summary, "CW").all(as.href);
  // @ts-expect-error a Create is no Follow
  const follow: NodeOf<typeof as.Follow> = node;
  follow.get(as.object);
} else {
  // What is not a Create may still be anything else.
  node.get(as.inbox);
}

if (node.is(as.Question)) {
  node.get(toot.votersCount);
  // @ts-expect-error an intransitive activity has no object
  node.get(as.object);
}

if (node.is(as.Note)) {
  node.get(cook.mood);
  node
    .with(as.content, { value: "Hallo", language: "de" })
    .append(as.to, [as.Public, "https://a.example/", node]);
  // @ts-expect-error a date is a Date
  node.with(as.published, "today");
  // @ts-expect-error a number is no node
  node.append(as.to, 5);
  // @ts-expect-error a node is no text
  node.with(as.content, node);
  // @ts-expect-error a note is no recipe
  node.has(cook.servings);
  if (node.is(cook.Recipe)) node.has(cook.servings);
}

if (node.is(cook.Dessert)) {
  node.get(cook.tip);
  node.get(as.name);
  node.get(as.latitude);
  // @ts-expect-error a recipe does not inherit it
  node.get(as.replies);
}

for (const emoji of node.all(as.tag).filter((tag) => tag.is(toot.Emoji)))
  same<NodeOf<typeof toot.Emoji>>()(emoji);

same<NodeOf<typeof as.Note>>()(
  engine.create(as.Note, { id: "https://a.example/1", content: "Hi", to: [as.Public] }),
);
engine.create(cook.Dessert, { name: "Flan", "cook:servings": 4 });
// @ts-expect-error a note has no inbox
engine.create(as.Note, { inbox: "https://a.example/inbox" });
// @ts-expect-error servings are a number
engine.create(cook.Recipe, { servings: "4" });
// @ts-expect-error a misspelt key
engine.create(as.Note, { contnet: "Hi" });

const small: EngineOf<[typeof as]> = createEngine({ vocabularies: [as] });
// @ts-expect-error this engine has no such vocabulary
small.create(as.Note, { mood: "damp" });
small.extend(cook).create(as.Note, { mood: "damp" });
const fewer: EngineOf<[typeof as, typeof toot]> = engine;
const any: Engine = fewer;
any.create(as.Note, { content: "Hi" });

const resolver = engine
  .resolver<{ user: string }>()
  .on(as.Create, (create, { user }) => `${user} ${create.get(as.actor)}`)
  .on(as.Follow, { when: (follow) => follow.has(as.object) }, async () => 1)
  // @ts-expect-error a handler's node is narrowed
  .on(as.Like, (like) => like.has(as.href));
same<string | boolean | Promise<number>>()(resolver.resolve(node, { user: "wren" }));
engine
  .resolver()
  .otherwise(() => 0)
  .resolve(node);

// Nested fields are checked at any depth, by their type where they have one.
const endpoints = { sharedInbox: "https://a.example/inbox" };
engine.create(as.Person, {
  endpoints,
  icon: [{ type: as.Image, url: { type: as.Link, href: new URL("https://a.example/"), width: 48 } }, node],
  attachment: {
    type: "https://ex.example/Field",
    name: { value: "Hallo", language: "de" },
    "https://ex.example/x": 1,
  },
  duration: { minutes: 5 },
  summary: null,
  url: Math.random() > 0.5 ? undefined : node.all(as.url),
});
// @ts-expect-error a misspelt key
engine.create(as.Person, { icon: { type: as.Image, urll: "https://a.example/" } });
// @ts-expect-error a misspelt key, with no type and in an array
engine.create(as.Person, { icon: [node, { url: { hreff: "https://a.example/" } }] });
// @ts-expect-error a width is a number
engine.create(as.Person, { url: { type: as.Link, width: "wide" } });
// @ts-expect-error an image has no inbox
engine.create(as.Person, { icon: { type: as.Image, inbox: "https://a.example/inbox" } });
// @ts-expect-error a bare name is no type
engine.create(as.Person, { icon: { type: "Image" } });

// @ts-expect-error a functional property takes one value
engine.create(cook.Recipe, { servings: [4, 6] });
engine.create(cook.Recipe, {
  servings: node.all(cook.servings),
  name: [
    { value: "a", language: "en" },
    { value: "b", language: "de" },
  ],
});
export const like = <Liked extends LdNode, Words extends string, Time extends Date>(
  object: Liked,
  content: Words,
  published: Time,
) =>
  engine.create(as.Like, {
    object,
    content,
    published,
    tag: [object],
    icon: { type: as.Image, name: content },
  });
node.with(cook.servings, undefined);
node.update(as.object, (object) => object.update(as.content, (content) => content.trim()));
// @ts-expect-error a change gives a value of the range
node.update(cook.servings, (servings) => `${servings}`);

const document = engine.readDocument("{}");
same<NodeOf<typeof cook.Recipe>[]>()(document.nodes(cook.Recipe));
same<LdNode | undefined>()(document.put(node).remove("old.csv").node("./"));
if (isActor(node)) node.get(as.inbox);
