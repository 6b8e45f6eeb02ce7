import { createEngine } from "@quadrille/core";
import { expect, it } from "vitest";
import { describeShared } from "./support/describe-shared.js";
import { differences } from "./support/json-differences.js";
import { linkedData, linkedDataContext } from "./support/linked-data.js";
import { publishedContext, sharedDocuments } from "./support/shared.js";
import { canonicalLines } from "./support/statements.js";
import { builtIn } from "./support/vocabularies.js";

const MARK = "https://mark.example/mark";
const base = "https://base.example/folder/document.json";
const contexts = (url) => linkedDataContext(url) ?? publishedContext(url);
const bare = createEngine({ contexts });
const full = createEngine({ vocabularies: builtIn, contexts });

function expands(text) {
  try {
    return Boolean(bare.expand(text, { base }));
  } catch {
    return false;
  }
}

describeShared("whole documents", () => {
  const outside = linkedData().filter(({ text }) => expands(text));
  const all = [...outside, ...sharedDocuments("corpus")];

  it("are written back equal, and a put changes only its node", () => {
    let puts = 0;
    for (const { name, text } of all) {
      const source = JSON.parse(text);
      const document = full.readDocument(text);
      expect(JSON.stringify(full.write(document)), name).toBe(JSON.stringify(source));
      const nodes = document.nodes();
      for (const node of nodes.filter((_, index) => index % Math.ceil(nodes.length / 6) === 0)) {
        const next = document.put(node.with(MARK, "here"));
        const changed = differences(source, full.write(next));
        expect(
          changed.filter((pointer) => !`${pointer}/`.startsWith(`${node.pointer}/`)),
          name,
        ).toEqual([]);
        expect(
          next
            .nodes()
            .filter((other) => other.has(MARK))
            .map(({ id }) => id),
          name,
        ).toEqual([node.id]);
        puts++;
      }
    }
    expect(outside.length).toBeGreaterThan(460);
    expect(puts).toBeGreaterThan(2500);
  });

  it.each([undefined, base])(
    "from outside the fediverse have their exact statements, with the base %s",
    async (at) => {
      const repaired = [];
      for (const { name, text } of outside) {
        const document = bare.readDocument(text, { base: at });
        const [read, exact] = await Promise.all(
          [bare.toRdf(document), bare.toRdf(text, { base: at ?? null })].map(canonicalLines),
        );
        if (read.join() !== exact.join()) repaired.push([name, document.diagnostics[0].code]);
      }
      // Its addresses of images start with a space, so the exact conversion drops them.
      expect(repaired).toEqual([["schema-org/eg-0448.json", "repaired-value"]]);
    },
  );

  it.each([
    ["no vocabulary", bare],
    ["the fediverse's vocabularies", full],
  ])("from there get no error with %s", (_, engine) => {
    const errors = outside.flatMap(({ name, text }) =>
      engine
        .validate(text)
        .filter(({ severity }) => severity === "error")
        .map(({ code, pointer, message }) => `${name} ${code} ${pointer} ${message}`),
    );
    expect(errors).toEqual([]);
  });
});
