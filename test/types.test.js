import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { root, scratchFolder, typeCheck } from "./support/run.js";

it("narrows nodes, and refuses properties outside their domain and values outside their range", async () => {
  const folder = join(root, "test/types");
  const { stdout, status } = await typeCheck(readdirSync(folder).map((name) => join(folder, name)));
  expect(stdout).toBe("");
  expect(status).toBe(0);
});

const scratch = scratchFolder(join(root, ".scratch"));

it("says in a sentence that a property is outside its domain", async () => {
  const source = `import type { NodeOf } from "@quadrille/core";
    import { as } from "@quadrille/vocab-as";
    export const inboxOf = (note: NodeOf<typeof as.Note>) => note.get(as.inbox);`;
  const { stdout } = await typeCheck([scratch.save("outside.mts", source)]);
  expect(stdout).toContain("as:inbox is not a property of this node's type");
});

it("says in a sentence what is wrong with a nested field", async () => {
  const source = `import { createEngine } from "@quadrille/core";
    import { as } from "@quadrille/vocab-as";
    const engine = createEngine({ vocabularies: [as] });
    engine.create(as.Note, { icon: { type: "Image" } });
    engine.create(as.Note, { icon: { type: as.Image, urll: "https://a.example/" } });
    engine.create(as.Note, { published: [new Date(), new Date()] });`;
  const { stdout } = await typeCheck([scratch.save("nested.mts", source)]);
  expect(stdout).toContain("a type is a token");
  expect(stdout).toContain("urll is not a property of this node's type");
  expect(stdout).toContain("as:published takes one value");
});
