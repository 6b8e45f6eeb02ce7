import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { descriptionOf } from "../../packages/cli/src/display/views.js";
import { quadrille, scratchFolder } from "../support/run.js";
import { builtIn } from "../support/vocabularies.js";

const { save } = scratchFolder();
const EX = "https://ex.example/ns#";
const CONTEXT = "https://c.example/context?v=1";
const flag = ["--context-file", `${CONTEXT}=${save("context.json", { "@context": { "@vocab": EX } })}`];
const crate = save("crate/index.json", {
  "@context": CONTEXT,
  "@graph": [
    { "@id": "./", part: { "@id": "_:n" } },
    { "@id": "_:n", name: "lid" },
  ],
});
const folder = new URL(".", pathToFileURL(crate)).href;

it("joins the members of a graph, whose relative ids resolve against the file", async () => {
  const query = `SELECT ?x ?name { ?x <${EX}part>/<${EX}name> ?name }`;
  expect(await quadrille(["query", query, crate, ...flag, "--format", "csv"])).toEqual({
    status: 0,
    stdout: `x,name\r\n${folder},lid\r\n`,
    stderr: "",
  });
});

it.each([[[]], [["--exact"]]])("converts a shared blank node to one node, with %j", async (flags) => {
  const { stdout, stderr } = await quadrille(["convert", crate, ...flag, ...flags]);
  expect([new Set(stdout.match(/_:\w+/g)).size, stdout.includes(`<${folder}> `), stderr]).toEqual([
    1,
    true,
    "",
  ]);
});

it("keeps ids relative in JSON-LD", async () => {
  const { stdout } = await quadrille(["convert", crate, ...flag, "--to", "jsonld"]);
  expect(JSON.parse(stdout)["@graph"].map((member) => member["@id"])).toEqual(["./", "_:n"]);
});

it("names an unknown context with its remedies, and says what is wrong with a flag", async () => {
  expect((await quadrille(["validate", crate])).stdout).toMatch(/c\.example.*--context-file.*--fetch/);
  expect(await quadrille(["validate", crate, ...flag])).toMatchObject({ status: 0, stdout: "" });
  for (const wrong of [
    ["--context-file", "context.json"],
    ["--context-file", `${CONTEXT}=missing.json`],
    ["--severity", "alias=fatal"],
  ])
    expect(await quadrille(["validate", crate, ...wrong])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(wrong[0]),
    });
});

it("validates an array, at the severities that it is given", async () => {
  const input = '[{"type": "Note", "to": "Public"},\n {"type": "Note", "published": "soon"}]';
  const { status, stdout } = await quadrille(
    ["validate", "--severity", "alias=error", "--severity", "invalid-value=off"],
    { input },
  );
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/^<stdin>:1:25 \/0\/to: error: .*\[alias\]\n$/),
  ]);
});

it.each(["read", "validate", "convert"])("%s tells of a key that is given twice", async (command) => {
  const { stdout, stderr } = await quadrille([command], {
    input: '{"type": "Note", "name": "a", "name": "b"}',
  });
  expect(stdout + stderr).toMatch(/<stdin>:1:\d+ \/name: warning: .*\[duplicate-key\]/);
});

it("describes every built-in term", async () => {
  const terms = builtIn.flatMap(({ $ }) => [...$.types, ...$.properties, ...$.individuals]);
  expect(terms.filter((term) => !descriptionOf(term)).map(({ prefixedName }) => prefixedName)).toEqual([]);
  expect((await quadrille(["vocab", "as:Public"])).stdout).toMatch(
    /^comment +Everyone: address an object to it/m,
  );
});
