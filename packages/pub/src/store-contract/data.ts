import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import type { StoredItem } from "../store.js";
import { type Checks, range } from "./check.js";

export const NOTE = {
  id: "https://a.example/notes/1",
  kind: "object",
  owner: "https://a.example/users/ada",
  audience: ["https://b.example/users/bob", 'https://b.example/{"a",b}\\'],
  json: '{ "z": "\\u0000 é 🦋 \' ",\n"a": 1.0, "a": 2 }',
};

const idsOf = (items: StoredItem[]) => items.map(({ id }) => id);

export const dataChecks: Checks = {
  async "gives an object back unchanged, and replaces it by id"(store) {
    assert.equal(await store.getObject(NOTE.id), undefined);
    await store.transaction((tx) => tx.putObject(NOTE));
    assert.deepEqual(await store.getObject(NOTE.id), NOTE);
    const replacement = { id: NOTE.id, kind: "tombstone", owner: "x:y", audience: [], json: "{}" };
    await store.transaction((tx) => tx.putObject(replacement));
    assert.deepEqual(await store.getObject(NOTE.id), replacement);
  },

  async "reads several objects at once, and removes one, if it has those optional methods"(store) {
    const other = { ...NOTE, id: `${NOTE.id}"é` };
    await store.transaction(async (tx) => {
      for (const object of [NOTE, other]) await tx.putObject(object);
    });
    if (store.getObjects) {
      assert.deepEqual(await store.getObjects(["x:missing", other.id]), [other]);
      assert.equal((await store.getObjects([NOTE.id, other.id])).length, 2);
    }
    const canRemove = await store.transaction(async (tx) => {
      for (const id of [NOTE.id, "x:missing"]) await tx.removeObject?.(id);
      return tx.removeObject !== undefined;
    });
    assert.deepEqual(await store.getObject(NOTE.id), canRemove ? undefined : NOTE);
    assert.deepEqual(await store.getObject(other.id), other);
  },

  async "sets, replaces and removes values"(store) {
    await store.transaction(async (tx) => {
      for (const key of ["a", "b", "c"]) await tx.setValue(key, key);
      await tx.setValue("a", "");
      await tx.setValue("b", undefined);
      await tx.setValue("missing", undefined);
    });
    assert.deepEqual(await store.getValues(["c", "b", "a", "c"]), ["c", undefined, "", "c"]);
    assert.deepEqual(await store.getValues([]), []);
  },

  async "compares names exactly, however long or odd"(store) {
    const long = `https://a.example/${randomBytes(2080).toString("hex")}`;
    const names = [
      `${long}a`,
      `${long}b`,
      "a",
      "A",
      "a ",
      "%",
      "_",
      "1",
      "1.0",
      "__proto__",
      "'; --",
      "é",
      "🦋",
    ];
    await store.transaction(async (tx) => {
      for (const name of names) {
        await tx.lock(name);
        await tx.putObject({ ...NOTE, id: name, json: name });
        await tx.setValue(name, name);
        assert.equal(await tx.addItem(name, name), true);
        await tx.enqueue([{ lane: name, payload: name }]);
      }
    });
    assert.deepEqual(await store.getValues(names), names);
    for (const name of names) {
      assert.equal((await store.getObject(name))?.json, name);
      assert.deepEqual(idsOf(await store.listItems(name, { limit: 9 })), [name]);
    }
  },

  async "keeps each item of a collection once, in its first place"(store) {
    const told = await store.transaction(async (tx) => [
      await tx.addItem("c", "x"),
      await tx.addItem("c", "y"),
      await tx.addItem("c", "x"),
      await tx.addItem("other", "x"),
    ]);
    assert.deepEqual(told, [true, true, false, true]);
    assert.deepEqual(idsOf(await store.listItems("c", { limit: 9 })), ["y", "x"]);
    assert.equal(await store.countItems("c"), 2);
    assert.equal(await store.countItems("none"), 0);
  },

  async "removes an item from one collection only"(store) {
    await store.transaction(async (tx) => {
      await tx.addItem("c", "x");
      await tx.addItem("other", "x");
    });
    const remove = () => store.transaction((tx) => tx.removeItem("c", "x"));
    assert.deepEqual([await remove(), await remove()], [true, false]);
    assert.deepEqual([await store.hasItem("c", "x"), await store.hasItem("other", "x")], [false, true]);
  },

  async "pages newest first, undisturbed by changes in between"(store) {
    await store.transaction(async (tx) => {
      for (const index of range(12)) await tx.addItem("c", `${index}`);
    });
    const first = await store.listItems("c", { limit: 3 });
    assert.deepEqual(idsOf(first), ["11", "10", "9"]);
    assert.ok(first.every(({ position }) => Number.isSafeInteger(position) && position > 0));
    await store.transaction(async (tx) => {
      await tx.removeItem("c", "9");
      await tx.addItem("c", "new");
    });
    const second = await store.listItems("c", { limit: 3, before: first.at(-1)?.position });
    assert.deepEqual(idsOf(second), ["8", "7", "6"]);
  },

  async "counts and lists the public items apart"(store) {
    await store.transaction(async (tx) => {
      for (const index of range(6)) await tx.addItem("c", `${index}`, { isPublic: index % 2 === 0 });
      await tx.addItem("c", "unmarked");
    });
    assert.equal(await store.countItems("c", { publicOnly: true }), 3);
    assert.equal(await store.countItems("c"), 7);
    assert.deepEqual(idsOf(await store.listItems("c", { limit: 2, publicOnly: true })), ["4", "2"]);
  },
};
