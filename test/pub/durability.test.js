// Real `quadrille serve` processes under load. FUZZ_SEED moves the kills, and FUZZ_RUNS sets how many there are.
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzing } from "../fuzz/settings.js";
import { freePort } from "../support/local-server.js";
import { describePostgres, startRelay } from "../support/postgres.js";
import { startRemoteActors } from "../support/remote-actors.js";
import { scratchFolder } from "../support/run.js";
import { serve, until } from "../support/serve.js";

const PUBLIC = "https://www.w3.org/ns/activitystreams#Public";
const { seed, numRuns: kills } = fuzzing(4);
const timeout = 120_000 + kills * 15_000;
const scratch = scratchFolder();

const sorted = (values) => [...values].sort();
const idsOf = (items) => sorted(items.map((item) => item.id ?? item));
const follow = (actor, object) => ({ id: `${actor}/follow`, type: "Follow", actor, object });
/** What `fetch` rejects with when its server dies. Any other failure fails the test. */
const isCutOff = (error) => error instanceof TypeError && error.cause !== undefined;

async function survivesKills(store) {
  const flags = { store, port: await freePort() };
  let ada = await serve(flags);

  // A delivery counts once its answer is sent. Before each kill answers are held back, so some never are.
  const delivered = new Set();
  let unanswered;
  const { actors, deliver } = await startRemoteActors(20 + kills * 40, (actor, activity, response) => {
    if (unanswered) return unanswered.push(response);
    response.writeHead(202).end();
    delivered.add(`${activity.id} to ${actor}`);
  });
  const send = async (activity) =>
    expect(await deliver(activity, `${ada.actor}/inbox`, ada.address)).toBe(202);
  const followers = actors.splice(0, 3);
  const received = followers.map((actor) => follow(actor, ada.actor));
  await Promise.all(received.map(send));
  const { object: note } = await ada.publish({ type: "Note", content: "first", to: PUBLIC });

  let serial = 0;
  let acknowledged = 0;
  const published = [];
  const inDoubt = [];
  async function receive(activity) {
    inDoubt.push(activity);
    await send(activity);
    received.push(...inDoubt.splice(inDoubt.indexOf(activity), 1));
  }
  const from = (type, object) => ({ id: `${followers[0]}/${++serial}`, type, actor: followers[0], object });
  const reply = () => ({ id: `${followers[0]}/${++serial}`, type: "Note", attributedTo: followers[0] });
  const like = () => receive(from("Like", note.id));
  const loads = [
    async () => {
      const post = { type: "Note", content: `${++serial}`, to: `${ada.actor}/followers` };
      published.push((await ada.publish(post)).id);
    },
    like,
    () => receive(from("Create", reply())),
    () => (actors.length > 0 ? receive(follow(actors.pop(), ada.actor)) : like()),
  ];
  async function keepUp(load) {
    try {
      for (; ; acknowledged++) await load();
    } catch (error) {
      if (!isCutOff(error)) throw error;
    }
  }

  const moment = fc.noBias(fc.record({ after: fc.integer({ min: 4, max: 24 }), delay: fc.nat(40) }));
  for (const { after, delay } of fc.sample(moment, { seed, numRuns: kills })) {
    const target = acknowledged + after;
    async function kill() {
      await until(() => expect(acknowledged).toBeGreaterThan(target));
      unanswered = [];
      await until(() => expect(unanswered.length).toBeGreaterThan(0));
      await sleep(delay);
      expect(await ada.kill("SIGKILL")).toBe("SIGKILL");
    }
    await Promise.all([kill(), ...loads.map(keepUp)]);
    ada = await serve(flags);
    unanswered = undefined;
    // As a server would, the sender repeats what was not acknowledged, and only that.
    await Promise.all(inDoubt.splice(0).map(receive));
  }

  const ofType = (activities, type) => activities.filter((activity) => activity.type === type);
  const follows = ofType(received, "Follow");
  expect(idsOf(await ada.items(`${ada.actor}/inbox`))).toEqual(idsOf(received));
  expect(idsOf(await ada.items(note.likes))).toEqual(idsOf(ofType(received, "Like")));
  expect(idsOf(await ada.items(`${ada.actor}/followers`))).toEqual(sorted(follows.map(({ actor }) => actor)));

  // A post that was cut off may be there too. Then it is there once, and is owed like the others.
  const outbox = await ada.items(`${ada.actor}/outbox`);
  const creates = ofType(outbox, "Create").filter(({ object }) => object.id !== note.id);
  expect(idsOf(creates).filter((id) => published.includes(id))).toEqual(sorted(published));
  expect(new Set(creates.map(({ object }) => object.content)).size).toBe(creates.length);
  const accepts = ofType(outbox, "Accept");
  expect(idsOf(accepts.map(({ object }) => object))).toEqual(idsOf(follows));
  expect(Math.min(published.length, follows.length - followers.length)).toBeGreaterThan(0);

  const owed = [
    ...creates.flatMap(({ id }) => followers.map((actor) => `${id} to ${actor}`)),
    ...accepts.map(({ id, object }) => `${id} to ${object.actor}`),
  ];
  await until(() => expect(owed.filter((delivery) => !delivered.has(delivery))).toEqual([]));
}

test("on SQLite, SIGKILL loses no activity and no delivery", { timeout }, () =>
  survivesKills(join(scratch.path, "killed.db")),
);

describePostgres("on PostgreSQL", (postgres) => {
  test("SIGKILL loses no activity and no delivery", { timeout }, async () =>
    survivesKills(await postgres.createDatabase()),
  );

  test("silent connections give 500 and a line in the log, and SIGTERM still stops it", {
    timeout,
  }, async () => {
    const relay = await startRelay(await postgres.createDatabase());
    const ada = await serve({ store: relay.url });
    relay.silence();
    expect((await ada.request(ada.actor)).status).toBe(500);
    expect(ada.output.stderr).toMatch(/error: the PostgreSQL store failed \(no answer in 10000 ms\)/);
    const cutOff = ada.request(ada.actor).catch(isCutOff);
    await sleep(200);
    expect(await ada.kill("SIGTERM")).toBe(0);
    expect(await cutOff).toBe(true);
    expect(ada.output.stderr).toMatch(/stopped without waiting any longer for the store\n$/);
  });

  test("two processes that start at once lose no concurrent follow or like", { timeout }, async () => {
    const port = await freePort();
    const flags = { store: await postgres.createDatabase(), origin: `http://127.0.0.1:${port}` };
    const processes = await Promise.all([serve({ ...flags, port }), serve(flags)]);
    const [one, two] = processes;
    expect(await two.get(two.actor)).toEqual(await one.get(one.actor));

    const accepted = [];
    const { actors, deliver } = await startRemoteActors(30, (_, activity, response) => {
      accepted.push(activity.object.id);
      response.writeHead(202).end();
    });
    const { object: note } = await one.publish({ type: "Note", content: "Like me", to: PUBLIC });
    const follows = actors.map((actor) => follow(actor, one.actor));
    const likes = actors.map((actor) => ({ id: `${actor}/like`, type: "Like", actor, object: note.id }));
    // Every third goes to both at once.
    const posts = [...follows, ...likes].flatMap((activity, index) =>
      [[one], [two], processes][index % 3].map(({ address }) =>
        deliver(activity, `${one.actor}/inbox`, address),
      ),
    );
    expect(new Set(await Promise.all(posts))).toEqual(new Set([202]));

    for (const ada of processes) {
      expect(idsOf(await ada.items(`${ada.actor}/followers`))).toEqual(sorted(actors));
      expect(idsOf(await ada.items(note.likes))).toEqual(idsOf(likes));
      expect((await ada.get(note.likes)).totalItems).toBe(likes.length);
    }
    await until(() => expect(new Set(accepted).size).toBe(follows.length));
    expect(await Promise.all(processes.map(({ kill }) => kill("SIGTERM")))).toEqual([0, 0]);
    expect(sorted(accepted)).toEqual(idsOf(follows));
    for (const { output } of processes) expect(output.stderr).not.toMatch(/^\S+ (error|failed)/m);
  });
});
