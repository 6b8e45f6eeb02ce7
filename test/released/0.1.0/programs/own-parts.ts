// A user's own implementation of each smaller interface that the packages call.
import assert from "node:assert/strict";
import { generateKeyPairSync } from "node:crypto";
import {
  type ContextLoader,
  createEngine,
  defineDatatype,
  defineVocabulary,
  type RemoteDocument,
  type Rule,
} from "@quadrille/core";
import {
  createContextLoader,
  createHttpClient,
  createTypeRegistry,
  type HttpClient,
  lookup,
  type RequestSigner,
  type TypeDefinition,
} from "@quadrille/remote";
import {
  type ActorKey,
  type KeySource,
  type SigningKey,
  signRequest,
  verifyRequest,
} from "@quadrille/signatures";
import { as } from "@quadrille/vocab-as";

const NS = "https://mine.example/ns#";
const percent = defineDatatype<number>({
  iri: `${NS}percent`,
  expected: "a percentage",
  parse: (literal) => (/^\d+%$/.test(`${literal}`) ? Number.parseInt(`${literal}`, 10) : undefined),
  format: (value) => `${value}%`,
  repair: (literal) => (typeof literal === "number" ? `${literal}%` : undefined),
});
const named: Rule = {
  on: ["Task"],
  check(node, { report, isRoot }) {
    if (isRoot && !node.has(as.name)) report({ code: "unnamed", message: "name it", severity: "warning" });
  },
};
const mine = defineVocabulary({
  prefix: "mine",
  namespace: NS,
  types: { Task: { extends: [as.Object] } },
  properties: { done: { domain: ["Task"], range: [percent], functional: true } },
  rules: [named],
});
const engine = createEngine({ vocabularies: [as, mine] });

const context = { "@context": { "@vocab": NS, progress: `${NS}done` } };
const task = {
  "@context": "https://mine.example/context",
  "@id": "https://mine.example/1",
  "@type": "Task",
  progress: 40,
};
const loaders: ContextLoader[] = [
  async () => context,
  async (url): Promise<RemoteDocument> => ({ document: context, documentUrl: url }),
];
for (const loader of loaders) {
  const node = await engine.load(task, loader);
  assert.equal(node.get(mine.done), 40);
  assert.ok(engine.validate(node).some(({ code }) => code === "unnamed"));
}

const client: HttpClient = async (input) => {
  const { url } = new Request(input);
  const response = Response.json(url === task["@id"] ? task : context, {
    headers: { "content-type": "application/activity+json" },
  });
  return Object.defineProperty(response, "url", { value: url });
};
assert.ok(
  (await lookup(task["@id"], { engine, client, loader: createContextLoader({ client }) })).is(mine.Task),
);

const chore: TypeDefinition = { id: "https://other.example/Chore", extends: [mine.Task.value] };
const registry = createTypeRegistry({ engine, client, resolve: (iri) => (iri === chore.id ? [chore] : []) });
assert.ok((await registry.extend(engine, chore.id)).read({ "@type": chore.id }).is(mine.Task));

const { privateKey, publicKey } = generateKeyPairSync("ed25519");
const key: SigningKey = { id: "https://mine.example/ada#key", privateKey };
const known: ActorKey = { id: key.id, owner: "https://mine.example/ada", publicKey };
const keys: KeySource = { get: (id) => (id === known.id ? known : undefined) };
const sign: RequestSigner = (request) => signRequest(request, key, { scheme: "rfc9421" });
const transport = async (request: Request) => new Response((await verifyRequest(request, { keys })).signer);
assert.equal(
  await (await createHttpClient({ sign, transport })("https://other.example/")).text(),
  known.owner,
);
