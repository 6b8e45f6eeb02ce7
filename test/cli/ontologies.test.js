import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { cook } from "../../examples/cook-vocabulary/src/index.js";
import { describeShared } from "../support/describe-shared.js";
import { quadrille, root, scratchFolder, typeCheck } from "../support/run.js";
import { sharedPath } from "../support/shared.js";
import { factsOf } from "../support/vocabulary-facts.js";

const { save } = scratchFolder(join(root, ".scratch"));
const COOK = "examples/cook-vocabulary/dist/index.js";
const MERINGUE = "examples/cook-vocabulary/meringue.json";
const exported = async (to) =>
  (await quadrille(["vocab", "export", "cook", "--to", to, "--vocab", COOK])).stdout;

describe("quadrille vocab export and import", () => {
  it("print the context and the reference page", async () => {
    expect(JSON.parse(await exported("context"))).toEqual({ "@context": cook.$.context });
    expect(await exported("markdown")).toContain("### Recipe\n\nA dish and how to make it.");
  });

  it("lead from a module to an equal one, with static types", async () => {
    const { stdout, stderr, status } = await quadrille(["vocab", "import", "-"], {
      input: await exported("owl"),
    });
    expect([status, stderr]).toEqual([
      0,
      expect.stringMatching(/^-: warning: cook:temperature .*\[unknown-datatype\]\n$/),
    ]);
    expect(factsOf((await import(save("cook.mjs", stdout))).cook)).toEqual(factsOf(cook));
    const use = `declare const node: import("@quadrille/core").NodeOf<typeof cook.Dessert>;
      export const servings: number | undefined = node.get(cook.servings);
      // @ts-expect-error A dessert is no person.
      node.get(cook.signatureDish);`;
    expect(await typeCheck([save("typed.mts", stdout + use)])).toMatchObject({ status: 0, stdout: "" });
  });

  it.each([
    [["vocab", "export", "nothing"], 2, /no vocabulary has the prefix "nothing".* toot/],
    [["vocab", "export", "as", "--to", "pdf"], 2, /context, owl, markdown/],
    [["vocab", "import", "missing.ttl"], 1, /^missing\.ttl: no such file/],
    [["vocab", "import", save("broken.ttl", "\n<a> <b> .")], 1, /broken\.ttl:2: .*\[invalid-rdf\]/],
    [["read", MERINGUE, "--vocab", MERINGUE], 2, /--vocab .*meringue\.json: /],
  ])("refuse %j", async (args, status, message) => {
    expect(await quadrille(args)).toEqual({ status, stdout: "", stderr: expect.stringMatching(message) });
  });
});

it.skipIf(process.features.typescript)(
  "--vocab says what to do with TypeScript that Node cannot run",
  async () => {
    const { status, stderr } = await quadrille(["vocab", "--vocab", save("garden.ts", "export {};")]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/garden\.ts.*compile TypeScript/)]);
  },
);

describe("--vocab with an ontology", () => {
  it("works on every command", async () => {
    const vocab = ["--vocab", save("cook.ttl", await exported("owl"))];
    const [read, expand, validate] = await Promise.all([
      quadrille([...vocab, "read", MERINGUE]),
      quadrille(["expand", MERINGUE, ...vocab]),
      quadrille(["validate", "-", ...vocab], { input: '{"type": "Dessert", "servings": [1, 2]}' }),
    ]);
    expect(read.stdout).toMatch(/^cook:Dessert .*\n {2}cook:servings {2}6\n/s);
    expect(JSON.parse(expand.stdout)[0]["@type"]).toEqual([cook.Dessert.value]);
    expect([validate.status, validate.stdout + validate.stderr]).toEqual([
      1,
      expect.stringContaining("[not-functional]"),
    ]);
  });
});

describeShared("published ontologies on the command line", () => {
  it.concurrent.each([
    ["activitystreams2.owl", "Note", "as:Note"],
    ["activitystreams.jsonld", "Note", "as:Note"],
    ["toot.jsonld", "Emoji", "toot:Emoji"],
    ["forgefed.jsonld", "Ticket", "forgefed:Ticket"],
    ["security-v1.jsonld", "PublicKey", "sec:PublicKey"],
    ["example_custom_spec.jsonld", "CustomType", "fakeVocabulary:CustomType"],
  ])("%s is imported whole, and it and its module can be loaded", async (name, type, shown) => {
    const file = sharedPath("ontologies", name);
    const imported = await quadrille(["vocab", "import", file]);
    expect(imported.stdout).toContain(`\n    ${type}: {`);
    for (const vocab of [file, save(`${name}.mjs`, imported.stdout)]) {
      const { status, stdout } = await quadrille(["read", "-", "--vocab", vocab], {
        input: JSON.stringify({ type }),
      });
      expect([status, stdout.split("\n")[0]]).toEqual([0, shown]);
    }
  });
});

describe("an ontology's encoding", () => {
  const turtle = "<https://a.example/ns#Café> a <http://www.w3.org/2002/07/owl#Class> .";
  const both = (file) =>
    Promise.all([quadrille(["vocab", "import", file]), quadrille(["vocab", "Café", "--vocab", file])]);

  it("may be UTF-16", async () => {
    for (const { status, stdout } of await both(save("wide.ttl", Buffer.from(`\uFEFF${turtle}`, "utf16le"))))
      expect([status, stdout]).toEqual([0, expect.stringContaining("Café")]);
  });

  it("is refused by name where it is Latin-1", async () => {
    for (const { stdout, stderr } of await both(save("old.ttl", Buffer.from(`\n${turtle}`, "latin1"))))
      expect([stdout, stderr]).toEqual([
        "",
        expect.stringMatching(/old\.ttl:2: .*Latin-1.*\[invalid-encoding\]/),
      ]);
  });
});

describeShared("ontologies from outside the fediverse on the command line", () => {
  const path = (...parts) => sharedPath("linked-data", ...parts);
  const contextFiles = Object.entries(JSON.parse(readFileSync(path("contexts/index.json")))).flatMap(
    ([url, file]) => ["--context-file", `${url}=${path("contexts", file)}`],
  );
  const expectRead = async (vocab, document, type) => {
    const { status, stdout, stderr } = await quadrille([
      "read",
      path("documents", document),
      "--vocab",
      vocab,
      ...contextFiles,
    ]);
    expect(status, stderr).toBe(0);
    expect(stdout).toContain(type);
  };
  const SBOM = "spdx/example1__example1.json";

  it.each([
    ["ontologies/annotation.ttl", "annotation/anno1.json", "oa:Annotation"],
    ["ontologies/croissant.ttl", "croissant/audio_test.json", "croissant:FileSet"],
    ["ontologies/dcat.ttl", "dcat/relation-examples.json", "dcat:Dataset"],
    ["ontologies/dcat.rdf", "dcat/relation-examples.json", "dcat:Dataset"],
    ["ontologies/schema-org.ttl", "ro-crate/1.1__ro-crate-metadata.json", "schema:Dataset"],
    ["ontologies/spdx.ttl", SBOM, "ns3:Package"],
    ["contexts/spdx-3.0.1.jsonld", SBOM, "software:software_Package"],
  ])("--vocab %s reads %s", (ontology, document, type) => expectRead(path(ontology), document, type));

  it("the module of schema.org stands beside the built-in part of it", async () => {
    const { stdout } = await quadrille(["vocab", "import", path("ontologies/schema-org.ttl")]);
    await expectRead(save("schema.mjs", stdout), "ro-crate/1.1__ro-crate-metadata.json", "schema:Dataset");
  }, 30_000);

  it("the module of SPDX compiles, with static types across its namespaces", async () => {
    const { stdout } = await quadrille(["vocab", "import", path("ontologies/spdx.ttl"), "--prefix", "spdx"]);
    const use = `import { createEngine } from "@quadrille/core";
      const engine = createEngine({ vocabularies: [spdx] });
      const [found] = engine.readDocument("{}").nodes(spdx.Package);
      export const version: string | undefined = found?.get(spdx.packageVersion);
      export const created: Date | undefined = found?.get(spdx.creationInfo)?.get(spdx.created);
      export const name: "ns3:packageVersion" = spdx.packageVersion.prefixedName;
      engine.create(spdx.Package, { name: "moss", "ns3:packageVersion": "1" });
      // @ts-expect-error A version is a string.
      engine.create(spdx.Package, { packageVersion: 1 });`;
    expect(await typeCheck([save("spdx.mts", stdout + use)])).toMatchObject({ status: 0, stdout: "" });
  }, 30_000);
});
