// Joins a scripted peer to the fediverse of `../fediverse.js`: its documents, keys and signatures.
import {
  addRsaSignature,
  createKeyCache,
  exportPublicKey,
  signRequest,
  verifyRequest,
} from "@quadrille/signatures";
import { sec } from "@quadrille/vocab-security";
import { AS, activityJson, engine as asEngine, keyPair, post, TYPE } from "../fediverse.js";
import { createPeer } from "./peer.js";

const engine = asEngine.extend(sec);
const CONTEXT = [AS, "https://w3id.org/security/v1"];

/** A peer with these habits at `https://<name>.test`. `sent` has each delivery, to be retried or replayed. */
export function mountPeer(net, habits) {
  const host = `${habits.name.toLowerCase()}.test`;
  const origin = `https://${host}`;
  const { now } = net.clock;
  const documents = new Map();
  const keys = new Map();
  const theirKeys = createKeyCache({ engine, fetch: net.fetch, now });
  const probed = new Set();
  const sent = [];

  const link = {
    origin,
    now,
    serve: (document) => documents.set(document.id, document),
    lookup: net.json,
    addActor(id, keyId, fields) {
      const { publicKey, privateKey } = keyPair(0);
      keys.set(id, { id: habits.signingKeyId?.(id) ?? keyId, privateKey });
      const key = { id: keyId, owner: id, publicKeyPem: exportPublicKey(publicKey) };
      const stub = { "@context": CONTEXT, id, ...fields, publicKey: key };
      // A key with a path of its own is served in a cut-down actor.
      documents.set(keyId, stub);
      documents.set(id, { ...stub, inbox: `${id}/inbox`, followers: `${id}/followers` });
    },
    async deliver(activity, inbox) {
      const key = keys.get(activity.actor);
      const body = habits.signsDocuments ? await addRsaSignature(activity, key, { engine, now }) : activity;
      const sign = () => signRequest(post(inbox, body), key, { now });
      const request = await sign();
      sent.push({
        replay: () => net.fetch(request.clone()),
        retry: async () => net.fetch(await sign()),
      });
      return (await net.fetch(request.clone())).status;
    },
  };
  const peer = createPeer(habits, link);

  async function probe({ headers }) {
    const asker = new URL(/keyId="([^"]+)"/i.exec(headers.get("signature"))[1]).origin;
    if (probed.has(asker)) return;
    for (const [path, accept] of Object.entries(peer.habits.probes)) {
      await net.fetch(
        await signRequest(new Request(asker + path, { headers: { accept } }), keys.get(peer.user), { now }),
      );
    }
    probed.add(asker);
  }

  net.hosts.set(host, async (request) => {
    if (request.method === "GET") {
      await probe(request);
      return documents.has(request.url) ? activityJson(documents.get(request.url)) : undefined;
    }
    const { signer } = await verifyRequest(request, { keys: theirKeys, now }).catch(() => ({}));
    const activity = await request.json();
    if (request.headers.get("content-type") !== TYPE) return new Response(null, { status: 406 });
    return new Response(null, { status: signer === activity.actor ? await peer.receive(activity) : 401 });
  });
  return { ...peer, sent };
}
