// Runs in each runtime, on the installed packages. It only reports; the test that started it judges.
import * as core from "@quadrille/core";
import { readStream } from "@quadrille/core/stream";
import { readPage } from "@quadrille/html";
import jsonld from "@quadrille/jsonld";
import { createTestNetwork } from "@quadrille/pub/testing";
import { canonize, parseRdf } from "@quadrille/rdf";
import { createHttpClient } from "@quadrille/remote";
import { readShapes } from "@quadrille/shapes";
import {
  addProof,
  importPrivateKey,
  importPublicKey,
  signRequest,
  verifyProof,
  verifyRequest,
} from "@quadrille/signatures";
import { as } from "@quadrille/vocab-as";
import { schema } from "@quadrille/vocab-schema";
import { sec } from "@quadrille/vocab-security";
import given from "./given.js";

const engine = core.createEngine({ vocabularies: [as, sec, schema] });
const quadsOf = (text) => parseRdf(text, "nquads", { blankPrefix: "" });
const contexts = (url) => given.contexts[url];

async function attempt(job) {
  try {
    return { result: await job() };
  } catch (error) {
    return { error: error.details?.code ?? error.code ?? String(error) };
  }
}

async function each(inputs, job) {
  const outcomes = [];
  for (const input of inputs) outcomes.push(await attempt(() => job(input)));
  return outcomes;
}

const ALGORITHMS = {
  expand: ({ input, options }) => core.expand(input, options),
  compact: ({ input, context, options }) => core.compact(input, context, options),
  toRdf: ({ input, options }) => core.toRdf(input, options),
  flatten: ({ input, context, options }) => core.flatten(input, context, options),
  frame: ({ input, context, options }) => core.frame(input, context, options),
  fromRdf: ({ input, options }) => core.fromRdf(quadsOf(input), options),
  canonize: ({ input, options }) => canonize(engine, quadsOf(input), options),
};

async function throughDropIn(text) {
  const documentLoader = async (url) => ({ documentUrl: url, document: contexts(url), tag: "static" });
  return jsonld.canonize(JSON.parse(text), { documentLoader, safe: false });
}

async function signatures({ privateKey, publicKey }) {
  const owner = "https://a.example/ada";
  const key = {
    id: `${owner}#key`,
    owner,
    privateKey: importPrivateKey(privateKey),
    publicKey: importPublicKey(publicKey),
  };
  const keys = { get: () => key };
  const request = await signRequest(
    new Request("https://b.example/inbox", { method: "POST", body: "{}" }),
    key,
  );
  const altered = new Request(request.url, { method: "POST", headers: request.headers, body: "[]" });
  const note = { "@context": "https://www.w3.org/ns/activitystreams", id: `${owner}/1`, attributedTo: owner };
  const isEd25519 = key.publicKey.asymmetricKeyType === "ed25519";
  return {
    request: (await verifyRequest(request, { keys })).signer,
    altered: "error" in (await attempt(() => verifyRequest(altered, { keys }))),
    proof: isEd25519 && (await verifyProof(addProof(note, key, { engine }), { engine, keys })).signer,
  };
}

const fetched = (url, options) => attempt(async () => (await createHttpClient(options)(url)).text());

async function streamed() {
  const names = [];
  for await (const node of readStream(engine, new Response('[{"name": "a"}, {"name": "b"}]').body))
    names.push(node.get(as.name));
  return names;
}

async function federated() {
  const network = createTestNetwork();
  const { id } = await network.server("a.test").ensureActor("ada");
  const peer = network.peer("b.test");
  await peer.follow(id);
  await network.settle();
  return peer.following.get(id);
}

export async function runTrials() {
  const { origin, page, shapes } = given;
  const named = origin.replace("127.0.0.1", "peer.invalid");
  const resolve = async () => ["127.0.0.1"];
  return {
    suites: await each(given.suites, (test) =>
      ALGORITHMS[test.algorithm]({ ...test, options: { ...test.options, contexts } }),
    ),
    written: await each(given.corpus, (text) => engine.write(engine.read(text))),
    canonical: await each(given.forDropIn, throughDropIn),
    streamed: await attempt(streamed),
    page: await attempt(() => readPage(engine, page).document.roots[0].get(schema.name)),
    shapes: await attempt(() =>
      readShapes(engine, shapes)
        .validate({ type: "Note" })
        .map(({ code }) => code),
    ),
    signatures: await each(given.keys, signatures),
    federated: await attempt(federated),
    allowed: await fetched(`${origin}/moved`, { allowLoopback: true }),
    tooLarge: await fetched(`${origin}/moved`, { allowLoopback: true, maxBytes: 2 }),
    byAddress: await fetched(origin),
    byLocalhost: await fetched(origin.replace("127.0.0.1", "localhost"), { resolve }),
    // Where names are not ours to resolve, this one would go to the system's resolver.
    byName: given.resolvesNames && [
      await fetched(named, { resolve }),
      await fetched(`${named}/gzip`, { resolve, allowLoopback: true }),
    ],
  };
}
