import { execFileSync } from "node:child_process";
import { createEngine } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { describe, expect, test } from "vitest";
import { storeContract } from "../store-contract/index.js";
import { createMemoryStore, createTestNetwork } from "./index.js";

const engine = createEngine({ vocabularies: [as] });

describe("the store in memory", () => {
  test.concurrent.each(storeContract)("$name", ({ run }) => {
    const store = createMemoryStore();
    return run(async () => store);
  });

  test("an item whose removal is rolled back keeps its place", async () => {
    const store = createMemoryStore();
    await store.transaction(async (tx) => [await tx.addItem("c", "old"), await tx.addItem("c", "new")]);
    const failing = store.transaction((tx) => tx.removeItem("c", "old").then(() => Promise.reject("no")));
    await expect(failing).rejects.toBe("no");
    expect(await store.listItems("c", { limit: 9 })).toMatchObject([{ id: "new" }, { id: "old" }]);
  });
});

test("a server and a peer follow each other, and a delivery to a host that was down is retried", async () => {
  const network = createTestNetwork();
  const pub = network.server("a.test");
  const ada = await pub.ensureActor("ada");
  const peer = network.peer("b.test");
  await peer.follow(ada.id);
  await pub.publish(ada, engine.create(as.Follow, { object: await pub.lookup("@pat@b.test") }));
  await network.settle();
  expect([peer.following.get(ada.id), peer.followers.has(ada.id)]).toEqual(["accepted", true]);
  expect((await pub.get((await peer.post("Theirs")).id)).get(as.content)).toBe("Theirs");

  const handle = network.hosts.get("b.test");
  network.hosts.delete("b.test");
  await pub.publish(ada, engine.create(as.Note, { content: "Ours", to: ada.all(as.followers) }));
  await network.settle();
  network.hosts.set("b.test", handle);
  await network.settle();
  expect(peer.timeline.size).toBe(0);
  network.advance(2000);
  await network.settle();
  expect([...peer.timeline.values()]).toEqual(["Ours"]);
  const tries = network.traffic.filter(({ body }) => body?.type === "Create");
  expect(tries.map(({ status }) => status)).toEqual([undefined, 202]);

  await expect(peer.send({ type: "Like" }, ada.id)).rejects.toThrow(/answered a Like with 400.*no object/);
  expect(() => network.server("https://c.test")).toThrow("is no host");
});

test("it runs where no native module may load, and lets the process end", () => {
  const program = `import { createTestNetwork } from "@quadrille/pub/testing";
    const network = createTestNetwork();
    const { id } = await network.server("a.test").ensureActor("ada");
    const peer = network.peer("b.test");
    await peer.follow(id);
    await network.settle();
    console.log(peer.following.get(id));`;
  const flags = ["--no-addons", "--input-type=module", "-e", program];
  expect(execFileSync(process.execPath, flags, { encoding: "utf8" })).toBe("accepted\n");
});
