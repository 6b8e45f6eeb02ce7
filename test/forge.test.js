// The forge in examples/, against a second copy of itself.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createTestNetwork } from "@quadrille/pub/testing";
import { as } from "@quadrille/vocab-as";
import { forgefed } from "@quadrille/vocab-forgefed";
import { expect, it, onTestFinished } from "vitest";
import { createForge, engine } from "../examples/forge/src/forge.js";
import { freePort } from "./support/local-server.js";
import { root, scratchFolder } from "./support/run.js";
import { until } from "./support/serve.js";

const scratch = scratchFolder();

async function startForge(name) {
  const PORT = await freePort();
  const env = { PORT, STORE: join(scratch.path, `${name}.db`), TOKEN: "secret", ALLOW_LOOPBACK: "1" };
  const child = spawn(process.execPath, [join(root, "examples/forge/dist/main.js")], { env });
  const closed = once(child, "close");
  onTestFinished(() => child.kill("SIGKILL") && closed);
  const errors = child.stderr.toArray();
  await Promise.race([once(child.stdout, "data"), closed]);
  const ask = (path, body, token = "secret") =>
    fetch(`http://127.0.0.1:${PORT}/api/${path}`, {
      headers: { authorization: `Bearer ${token}` },
      ...(body && { method: "POST", body: JSON.stringify(body) }),
    });
  async function api(path, body) {
    const response = await ask(path, body);
    expect(response.ok, await response.clone().text()).toBe(true);
    return response.json();
  }
  /** Waits for an activity in a person's feed. */
  const arrival = (person, fields) =>
    until(async () =>
      expect((await api(`feed/${person}`)).items).toContainEqual(expect.objectContaining(fields)),
    );
  async function stop() {
    child.kill("SIGTERM");
    return [(await closed)[0], (await errors).join("")];
  }
  return { ask, api, arrival, stop };
}

it("a person watches a repository on another forge, opens a ticket, discusses it and resolves it", async () => {
  const [home, away] = await Promise.all([startForge("home"), startForge("away")]);
  const containing = (fields) => expect.objectContaining(fields);
  const { id: repository } = await home.api("repositories", { person: "aviva", name: "treesim" });
  await away.api("watch", { person: "luke", target: repository });
  await away.arrival("luke", { type: "Accept", actor: repository });

  const commits = [{ hash: "be9f48a3", message: "Add a <widget>" }];
  await home.api("push", { name: "treesim", branch: "main", before: "017cbb00", commits });
  const orderedItems = [containing({ type: "Commit", hash: "be9f48a3", summary: "Add a &#60;widget&#62;" })];
  await away.arrival("luke", { type: "Push", hashAfter: "be9f48a3", object: containing({ orderedItems }) });

  const offer = await away.api("tickets", { person: "luke", repository, title: "It wilts", text: "Always" });
  await away.arrival("luke", { type: "Accept", object: offer.id });
  const [{ ticket }] = await home.api("tickets/treesim");
  expect(ticket).toMatchObject({ attributedTo: offer.actor, context: repository, isResolved: false });
  await away.arrival("luke", { type: "Accept", object: containing({ type: "Follow", object: ticket.id }) });

  await home.api("comments", { person: "aviva", ticket: ticket.id, text: "Water it" });
  await away.arrival("luke", { type: "Create", object: containing({ content: "<p>Water it</p>" }) });
  await away.api("comments", { person: "luke", ticket: ticket.id, text: "That worked" });
  const resolve = await away.api("resolve", { person: "luke", ticket: ticket.id });
  await away.arrival("luke", { type: "Accept", object: resolve.id });
  const comments = [{ content: "<p>That worked</p>" }, { content: "<p>Water it</p>" }];
  await until(async () =>
    expect(await home.api("tickets/treesim")).toMatchObject([{ ticket: { isResolved: true }, comments }]),
  );

  const refusals = [
    await home.ask("feed/aviva", undefined, "guess"),
    await home.ask("tickets", { person: "aviva" }),
  ];
  expect(refusals.map(({ status }) => status)).toEqual([401, 400]);
  expect([...(await home.stop()), ...(await away.stop())]).toEqual([0, "", 0, ""]);
});

it("a stranger can neither resolve a ticket nor open one in another's name", async () => {
  const network = createTestNetwork();
  const forge = await network.add("forge.test", createForge);
  const stranger = network.peer("away.test");
  const repository = await forge.createRepository("aviva", "treesim");
  await forge.openTicket("aviva", repository.id, "It wilts", "Always");
  await network.settle();
  const [{ ticket }] = await forge.tickets("treesim");
  expect(engine.validate(engine.write(ticket))).toEqual([]);

  const context = ["https://www.w3.org/ns/activitystreams", "https://forgefed.org/ns"];
  const send = (activity) => stranger.send({ "@context": context, ...activity }, repository.id);
  await expect(send({ type: "Resolve", object: ticket.id })).rejects.toThrow("403");
  const object = { type: "Ticket", summary: "Forged", attributedTo: ticket.get(as.attributedTo).id };
  await send({ type: "Offer", object, target: repository.id });
  await network.settle();
  expect(stranger.received).toMatchObject([{ type: "Reject" }]);
  expect((await forge.tickets("treesim")).map(({ ticket }) => ticket.get(forgefed.isResolved))).toEqual([
    false,
  ]);
});
