// A scripted peer's side of HTTP: its documents, keys and signatures.
import { generateKeyPairSync, type KeyObject } from "node:crypto";
import { createEngine, type JsonObject } from "@quadrille/core";
import {
  addRsaSignature,
  createKeyCache,
  exportPublicKey,
  type KeySource,
  signRequest,
  verifyRequest,
} from "@quadrille/signatures";
import { as } from "@quadrille/vocab-as";
import { sec } from "@quadrille/vocab-security";
import { ACTIVITY_JSON, jsonResponse } from "../http/responses.js";
import type { PeerDelivery, PeerDocument, PeerHabits } from "./peer-types.js";

export interface Link {
  now(): number;
  fetch(request: Request): Promise<Response>;
}

const CONTEXT = "https://www.w3.org/ns/activitystreams";
const status = (code: number) => new Response(null, { status: code });

/** Making an RSA key is slow, so all peers have the same. */
let sharedKey: KeyObject | undefined;

export class PeerServer {
  readonly documents = new Map<string, JsonObject | number>();
  readonly sent: PeerDelivery[] = [];
  readonly #engine = createEngine({ vocabularies: [as, sec] });
  readonly #privateKey: KeyObject;
  readonly #habits: PeerHabits;
  readonly #link: Link;
  readonly #user: string;
  readonly #theirKeys: KeySource;
  readonly #probed = new Set<string>();

  constructor(link: Link, habits: PeerHabits, user: string) {
    sharedKey ??= generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey;
    this.#privateKey = sharedKey;
    this.#habits = habits;
    this.#link = link;
    this.#user = user;
    const fetch = (request: Request) => this.#get(request.url, ACTIVITY_JSON);
    this.#theirKeys = createKeyCache({ engine: this.#engine, fetch, now: link.now });
  }

  addActor(id: string, type: string): void {
    const keyId = this.#keyIdOf(id);
    const publicKey = { id: keyId, owner: id, publicKeyPem: exportPublicKey(this.#privateKey) };
    const preferredUsername = id.slice(id.lastIndexOf("/") + 1);
    const stub = {
      "@context": [CONTEXT, "https://w3id.org/security/v1"],
      id,
      type,
      preferredUsername,
      publicKey,
    };
    // A key with a path of its own is served in a cut-down actor.
    this.documents.set(keyId, stub);
    this.documents.set(id, { ...stub, inbox: `${id}/inbox`, followers: `${id}/followers` });
  }

  async lookup(id: string): Promise<PeerDocument> {
    const response = await this.#get(id, ACTIVITY_JSON);
    if (!response.ok) throw new Error(`${id} answered a GET with ${response.status}`);
    return (await response.json()) as PeerDocument;
  }

  async deliver(activity: PeerDocument, inbox: string): Promise<Response> {
    const { now, fetch } = this.#link;
    const key = this.#signingKeyOf(activity.actor as string);
    const plain = { "@context": CONTEXT, ...activity };
    const signed = this.#habits.signsDocuments && addRsaSignature(plain, key, { engine: this.#engine, now });
    const body = JSON.stringify((await signed) || plain);
    const init = { method: "POST", headers: { "content-type": ACTIVITY_JSON }, body };
    const sign = () => signRequest(new Request(inbox, init), key, { now });
    const request = await sign();
    this.sent.push({ replay: () => fetch(request.clone()), retry: async () => fetch(await sign()) });
    return fetch(request.clone());
  }

  /** Answers a request. `take` gives the status for an activity whose signature holds. */
  async handle(
    request: Request,
    take: (activity: PeerDocument, sender: PeerDocument) => number,
  ): Promise<Response | undefined> {
    const found = this.documents.get(request.url);
    if (typeof found === "number") return status(found);
    if (request.method !== "POST") {
      await this.#probe(request);
      return found
        ? jsonResponse({ "@context": CONTEXT, ...found }, ACTIVITY_JSON)
        : this.#webFinger(request);
    }
    if (request.headers.get("content-type") !== ACTIVITY_JSON) return status(406);
    const options = { keys: this.#theirKeys, now: this.#link.now };
    const verified = await verifyRequest(request, options).catch(() => undefined);
    const activity = (await request.json()) as PeerDocument;
    if (!verified || verified.signer !== activity.actor) return status(401);
    // An actor that has deleted itself is no longer served.
    const sender = await this.lookup(verified.signer).catch(() => ({
      id: verified.signer,
      type: "Tombstone",
    }));
    return status(take(activity, sender));
  }

  #webFinger({ url }: Request): Response | undefined {
    const { host, pathname, searchParams } = new URL(url);
    const subject = searchParams.get("resource");
    const actor = [...this.documents.values()].find(
      (each): each is JsonObject =>
        typeof each === "object" && `acct:${each.preferredUsername}@${host}` === subject,
    );
    if (pathname !== "/.well-known/webfinger" || !actor) return undefined;
    const links = [{ rel: "self", type: ACTIVITY_JSON, href: actor.id }];
    return jsonResponse({ subject, links }, "application/jrd+json");
  }

  async #probe({ headers }: Request): Promise<void> {
    const asker = URL.parse(/keyId="([^"]+)"/i.exec(headers.get("signature") ?? "")?.[1] ?? "")?.origin;
    if (asker === undefined || this.#probed.has(asker)) return;
    for (const [path, accept] of Object.entries(this.#habits.probes ?? {}))
      await this.#get(asker + path, accept);
    this.#probed.add(asker);
  }

  async #get(url: string, accept: string): Promise<Response> {
    const { now, fetch } = this.#link;
    const request = new Request(url, { headers: { accept } });
    return fetch(await signRequest(request, this.#signingKeyOf(this.#user), { now }));
  }

  #keyIdOf(actor: string): string {
    return this.#habits.keyId?.(actor) ?? `${actor}#main-key`;
  }

  #signingKeyOf(actor: string) {
    return { id: this.#habits.signingKeyId?.(actor) ?? this.#keyIdOf(actor), privateKey: this.#privateKey };
  }
}
