// A server that we ask for a key may first ask us for something, and sign that with a key which we lack.
import { setTimeout as sleep } from "node:timers/promises";
import { signRequest } from "@quadrille/signatures";
import { expect, test } from "vitest";
import { ADA, ANN, createFediverse, PUBLIC, TYPE } from "../support/fediverse.js";

const MISSING = "https://a.test/objects/missing";

async function world(options) {
  const net = createFediverse();
  const a = await net.server("a", options);
  const home = net.peer();
  const [pat, instance] = [home.actor("pat"), home.actor("instance")];
  const serve = net.hosts.get("peer.test");
  return {
    ...net,
    a,
    home,
    pat,
    instance,
    /** Has the peer do something before it answers any request. */
    beforeServing: (work) => net.hosts.set("peer.test", (request) => work().then(() => serve(request))),
    ask: async ({ key }, url, accept = TYPE) =>
      (await net.fetch(await signRequest(new Request(url, { headers: { accept } }), key)))?.status,
  };
}

test("no key is fetched where the answer is the same for every other server", async () => {
  const { pat, ask, traffic, publish } = await world();
  const create = await publish(ADA, { type: "Note", to: PUBLIC });
  const served = ["", "/followers", "/inbox?page=first", "/outbox", "/liked"].map((path) => ADA + path);
  for (const url of [...served, create.id, create.object.id]) expect(await ask(pat, url), url).toBe(200);
  for (const path of ["/robots.txt", "/api/v1/instance", "/users/nobody"]) {
    const url = `https://a.test${path}`;
    expect([await ask(pat, url), await ask(pat, url, "*/*")]).toEqual([404, undefined]);
  }
  expect(traffic).toEqual([]);
});

test.each([
  ["default", undefined],
  ["its own", { object: () => `/p/${crypto.randomUUID()}` }],
])("with %s ids, a key that cannot be fetched does not tell private from missing", async (_, ids) => {
  const { pat, home, ask, publish } = await world({ ids });
  const { id } = (await publish(ADA, { type: "Note", to: ANN })).object;
  home.documents.set(pat.id, 502);
  expect([await ask(pat, id), await ask(pat, `${id}0`)]).toEqual([503, 503]);
});

test.each([
  ["pat", `${ADA}/outbox?page=first`, 200, {}],
  ["instance", `${ADA}/outbox?page=first`, 200, {}],
  ["pat", MISSING, 503, {}],
  ["pat", ADA, 503, { authorize: ({ actor, isAllowed }) => isAllowed && actor !== undefined }],
])(
  "a post gets through while its key's server, as %s, waits for %s",
  async (signer, url, status, options) => {
    const net = await world({ timeout: 2000, ...options });
    const statuses = [];
    let probes;
    net.beforeServing(() => {
      probes ??= (async () => {
        for (let count = 0; count < 5; count++) statuses.push(await net.ask(net[signer], url));
      })();
      return probes;
    });
    expect((await net.pat.send(`${ADA}/inbox`, { type: "Follow", object: ADA })).status).toBe(202);
    expect(statuses).toEqual(Array(5).fill(status));
  },
);

test("requests that merely come together all get what their signer may read", async () => {
  const { pat, ask, publish, beforeServing, traffic } = await world();
  const { id } = await publish(ADA, { type: "Note", to: pat.id });
  beforeServing(() => sleep(50));
  expect(await Promise.all([id, id, id].map((url) => ask(pat, url)))).toEqual([200, 200, 200]);
  expect(traffic).toHaveLength(1);
});
