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
import { as } from "@quadrille/vocab-as";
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
// @ts-ignore a bare name is no IRI
node.get("content");
// @ts-ignore a type is no property
node.get(as.Note);

if (node.is(as.Create)) {
  const activity: NodeOf<typeof as.Activity> = node;
  activity.get(as.actor);
  node.get(as.published);
  // @ts-ignore an activity has no inbox
  node.get(as.inbox);
  // @ts-ignore an edit keeps the type
  node.with(as.summary, "CW").all(as.href);
  // @ts-ignore a Create is no Follow
  const follow: NodeOf<typeof as.Follow> = node;
  follow.get(as.object);
} else {
  // What is not a Create may still be anything else.
  node.get(as.inbox);
}

if (node.is(as.Question)) {
  node.get(toot.votersCount);
  // @ts-ignore an intransitive activity has no object
  node.get(as.object);
}

if (node.is(as.Note)) {
  node.get(cook.mood);
  node
    .with(as.content, { value: "Hallo", language: "de" })
    .append(as.to, [as.Public, "https://a.example/", node]);
  // @ts-ignore a date is a Date
  node.with(as.published, "today");
  // @ts-ignore a number is no node
  node.append(as.to, 5);
  // @ts-ignore a node is no text
  node.with(as.content, node);
  // @ts-ignore a note is no recipe
  node.has(cook.servings);
  if (node.is(cook.Recipe)) node.has(cook.servings);
}

if (node.is(cook.Dessert)) {
  node.get(cook.tip);
  node.get(as.name);
  node.get(as.latitude);
  // @ts-ignore a recipe does not inherit it
  node.get(as.replies);
}

for (const emoji of node.all(as.tag).filter((tag) => tag.is(toot.Emoji)))
  same<NodeOf<typeof toot.Emoji>>()(emoji);

same<NodeOf<typeof as.Note>>()(
  engine.create(as.Note, { id: "https://a.example/1", content: "Hi", to: [as.Public] }),
);
engine.create(cook.Dessert, { name: "Flan", "cook:servings": 4 });
// @ts-ignore a note has no inbox
engine.create(as.Note, { inbox: "https://a.example/inbox" });
// @ts-ignore servings are a number
engine.create(cook.Recipe, { servings: "4" });
// @ts-ignore a misspelt key
engine.create(as.Note, { contnet: "Hi" });

const small: EngineOf<[typeof as]> = createEngine({ vocabularies: [as] });
// @ts-ignore this engine has no such vocabulary
small.create(as.Note, { mood: "damp" });
small.extend(cook).create(as.Note, { mood: "damp" });
const fewer: EngineOf<[typeof as, typeof toot]> = engine;
const any: Engine = fewer;
any.create(as.Note, { content: "Hi" });

const resolver = engine
  .resolver<{ user: string }>()
  .on(as.Create, (create, { user }) => `${user} ${create.get(as.actor)}`)
  .on(as.Follow, { when: (follow) => follow.has(as.object) }, async () => 1)
  // @ts-ignore a handler's node is narrowed
  .on(as.Like, (like) => like.has(as.href));
same<string | boolean | Promise<number>>()(resolver.resolve(node, { user: "wren" }));
engine
  .resolver()
  .otherwise(() => 0)
  .resolve(node);
