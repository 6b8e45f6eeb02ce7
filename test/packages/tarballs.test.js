import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { entryPoints, packages } from "../../scripts/packages.mjs";

import { root, run, scratchFolder, TSC } from "../support/run.js";
import { describePackages, install, packAll, SLOW, succeed } from "./support.js";

const { path, save } = scratchFolder();
const tarball = (name) =>
  join(path, `quadrille-${name}-${packages.find((found) => found.name === name).manifest.version}.tgz`);
const tool = (name) => join(root, "tools/node_modules/.bin", name);
const example = join(root, "examples/create-note.json");
const projects = ["small", "ontologies", "full"];
const [small, ontologies, full] = projects.map((name) => join(path, name));

describePackages("the tarballs", () => {
  beforeAll(async () => {
    await packAll(path);
    for (const name of projects) save(`${name}/package.json`, { private: true, type: "module" });
    await install(small, tarball("core"), tarball("vocab-as"));
    await install(ontologies, ...["core", "rdf", "owl"].map(tarball));
    await install(full, ...packages.map(({ name }) => tarball(name)), "@types/node@20");
  }, SLOW);

  it.each(packages.map(({ name }) => name))(
    "%s has a README and the licence, and passes publint and attw",
    async (name) => {
      for (const file of ["README.md", "LICENSE"])
        expect(existsSync(join(full, "node_modules/@quadrille", name, file)), file).toBe(true);
      await succeed(path, tool("publint"), "--strict", tarball(name));
      await succeed(path, tool("attw"), "--profile", "esm-only", "--no-definitely-typed", tarball(name));
    },
  );

  it("of core and vocab-as read a document, with no other runtime code", async () => {
    const program = `import { createEngine } from "@quadrille/core"; import { as } from "@quadrille/vocab-as";
      console.log(createEngine({ vocabularies: [as] }).read('{"type":"Note","content":"Hi"}').get(as.content));`;
    expect(await succeed(small, process.execPath, save("small/read.js", program))).toBe("Hi\n");
    const code = readdirSync(join(small, "node_modules"), { recursive: true }).filter((file) =>
      /\.[cm]?js$/.test(file),
    );
    expect(code.filter((file) => !/^@quadrille.(core|vocab-as)./.test(file))).toEqual([]);
  });

  it("of rdf and owl import an ontology and write RDF, with neither SPARQL nor jsonld.js", async () => {
    const program = `import { createEngine } from "@quadrille/core";
      import { importOntology } from "@quadrille/owl";
      import { canonize } from "@quadrille/rdf";
      const { vocabulary } = importOntology("<https://a.example/A> a <http://www.w3.org/2002/07/owl#Class> .");
      const engine = createEngine({ vocabularies: [vocabulary] });
      process.stdout.write(await canonize(engine, engine.create(vocabulary.A, {})));`;
    expect(await succeed(ontologies, process.execPath, save("ontologies/use.js", program))).toBe(
      "_:c14n0 <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <https://a.example/A> .\n",
    );
    const installed = readdirSync(join(ontologies, "node_modules"));
    expect(installed).toContain("n3");
    expect(installed.filter((name) => ["oxigraph", "@traqula", "jsonld"].includes(name))).toEqual([]);
  });

  describe("of jsonld, through overrides", () => {
    const { devDependencies } = JSON.parse(readFileSync(join(root, "tools/package.json"), "utf8"));
    const libraries = {
      ...Object.fromEntries(
        Object.entries(devDependencies).filter(([name]) => /^(@digitalbazaar\/|n3$)/.test(name)),
      ),
      "@rdfjs/serializer-jsonld-ext": "4.0.2",
      "jsonld-signatures": "11.6.0",
    };
    // These are the lines that docs/jsonld.md gives.
    const needed = ["core", "vocab-as", "html", "rdf", "owl", "remote"];
    const overridden = {
      dependencies: {
        ...libraries,
        ...Object.fromEntries(needed.map((name) => [`@quadrille/${name}`, `file:${tarball(name)}`])),
        jsonld: `file:${tarball("jsonld")}`,
      },
      overrides: { jsonld: "$jsonld" },
    };
    const sides = { stock: { dependencies: libraries }, overridden };
    const made = {};
    const runIn = async (side, ...args) =>
      JSON.parse(await succeed(join(path, side), process.execPath, "jsonld-program.js", ...args));

    beforeAll(
      () =>
        Promise.all(
          Object.entries(sides).map(async ([side, manifest]) => {
            save(`${side}/package.json`, { private: true, type: "module", ...manifest });
            for (const file of ["packages/jsonld-program.js", "support/credential-program.js"])
              save(`${side}/${basename(file)}`, readFileSync(join(root, "test", file)));
            await install(join(path, side));
            made[side] = await runIn(side);
          }),
        ),
      SLOW,
    );

    it.each([
      ["stock", "jsonld"],
      ["overridden", "@quadrille/jsonld"],
    ])("the %s project has %s as its only jsonld", (side, name) => {
      const installed = JSON.parse(readFileSync(join(path, side, "package-lock.json"), "utf8")).packages;
      const found = Object.entries(installed).filter(([folder]) => folder.endsWith("node_modules/jsonld"));
      expect(found.map(([, entry]) => entry.name ?? "jsonld")).toEqual([name]);
    });

    it.each([
      ["stock", "overridden"],
      ["overridden", "stock"],
    ])("the %s project verifies what the %s one signs, and nothing altered", async (verifier, signer) =>
      expect(await runIn(verifier, save(`${signer}.json`, made[signer]))).toEqual({
        genuine: [true, true, true],
        altered: [false, false, false],
      }),
    );

    it("both serialize quads alike", () => {
      expect(made.stock.serializations.at(-1)).toMatchObject({ by: { name: "Wren" } });
      expect(made.overridden.serializations).toEqual(made.stock.serializations);
    });

    it("the CLI does not compare the drop-in with itself", async () => {
      const project = join(path, "overridden");
      await install(project, ...packages.map(({ name }) => tarball(name)));
      expect(await run(join(project, "node_modules/.bin/quadrille"), ["compare", example])).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("an override has put @quadrille/jsonld in place of jsonld.js"),
      });
    });
  });

  const everyImport = entryPoints
    .map(({ subpath }, index) => `export * as m${index} from "@quadrille/${subpath}";`)
    .join("\n");

  it("load through every entry point", () =>
    succeed(full, process.execPath, save("full/all.js", everyImport)));

  it.each([
    ["nodenext", "nodenext"],
    ["preserve", "bundler"],
  ])("have whole types under module %s and resolution %s", async (module, moduleResolution) => {
    const files = [
      save("full/all.ts", everyImport),
      save("full/nodes.ts", readFileSync(join(root, "test/types/nodes.ts"))),
    ];
    const compilerOptions = {
      module,
      moduleResolution,
      target: "es2023",
      strict: true,
      noEmit: true,
      types: ["node"],
    };
    await succeed(full, process.execPath, TSC, "-p", save("full/tsconfig.json", { compilerOptions, files }));
  });

  it("let a library export an engine and a vocabulary, with declarations", async () => {
    const source = `import { createEngine, defineVocabulary, text } from "@quadrille/core";
      import { as } from "@quadrille/vocab-as";
      import { fediverse } from "@quadrille/vocab-fediverse";
      import { forgefed } from "@quadrille/vocab-forgefed";
      import { schema } from "@quadrille/vocab-schema";
      export const own = defineVocabulary({ prefix: "own", namespace: "https://own.example/", properties: { mood: { domain: [as.Note], range: [text] } } });
      export const engine = createEngine({ vocabularies: [as, forgefed, ...fediverse] }).extend(own);
      export const web = createEngine({ vocabularies: [schema] });
      export const note = engine.create(as.Note, { mood: "damp" });`;
    const flags = "--ignoreConfig --strict --declaration --emitDeclarationOnly --module nodenext";
    await succeed(full, process.execPath, TSC, ...flags.split(" "), save("full/library.ts", source));
  });

  it("bring their doc comments to the editor", async () => {
    const file = save(
      "small/hover.ts",
      'import { createEngine } from "@quadrille/core";\nimport { as } from "@quadrille/vocab-as";\ncreateEngine().read("").get(as.inbox);',
    );
    const program = `const ts = require("typescript");
      const checked = ts.createProgram([process.argv[1]], { module: ts.ModuleKind.NodeNext });
      const checker = checked.getTypeChecker();
      const visit = (node) => {
        if (ts.isPropertyAccessExpression(node)) console.log(node.name.text, ts.displayPartsToString(checker.getSymbolAtLocation(node).getDocumentationComment(checker)));
        ts.forEachChild(node, visit);
      };
      visit(checked.getSourceFile(process.argv[1]));`;
    const hovers = await succeed(join(root, "tools/reference"), process.execPath, "-e", program, file);
    for (const name of ["read", "get", "inbox"])
      expect(hovers).toMatch(new RegExp(`^${name} [A-Z].{20}`, "m"));
  });

  const quadrille = join(full, "node_modules/.bin/quadrille");

  it.each([
    [["read", example], "as:Create"],
    [["validate", example], "mood"],
    [["expand", example], "activitystreams#Create"],
    [["compact", example], '"Create"'],
    [["flatten", example], "_:b0"],
    [["frame", example, "--frame", '{"@type":"https://www.w3.org/ns/activitystreams#Image"}'], "fern.png"],
    [["canonize", example], "_:c14n0"],
    [["compare", example], "safe canonize"],
    [["convert", example, "--to", "turtle"], "a as:Create"],
    [["query", "SELECT ?name { [] a as:Link; as:name ?name }", example], "#moss"],
    [["vocab", "export", "toot", "--to", "owl"], "toot:Emoji"],
  ])("of the CLI runs %j", async (args, shown) => {
    expect(await succeed(full, quadrille, ...args)).toContain(shown);
  });

  /** Starts a command that serves, and gives the address that it prints. */
  async function serving(args, onTestFinished) {
    const child = spawn(quadrille, args, { cwd: full });
    onTestFinished(() => child.kill() && once(child, "exit"));
    let printed = "";
    return new Promise((resolve, reject) => {
      const look = (chunk) => {
        printed += chunk;
        const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(printed) ?? [];
        if (origin) resolve(origin);
      };
      child.stdout.on("data", look);
      child.stderr.on("data", look);
      child.on("exit", () => reject(new Error(printed)));
    });
  }

  it("of the CLI runs serve and fetch", async ({ onTestFinished }) => {
    const origin = await serving(
      ["serve", "--port", "0", "--store", "pub.sqlite", "--user", "garden"],
      onTestFinished,
    );
    const { links } = await (
      await fetch(`${origin}/.well-known/webfinger?resource=acct:garden@${new URL(origin).host}`)
    ).json();
    const { href } = links.find(({ rel }) => rel === "self");
    expect(await succeed(full, quadrille, "fetch", href, "--allow-loopback")).toContain(
      'as:preferredUsername  "garden"',
    );
  });

  it("of the CLI runs the playground", async ({ onTestFinished }) => {
    const origin = await serving(["playground", "--port", "0"], onTestFinished);
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(origin)).text());
    const response = await fetch(new URL(script, origin));
    expect([response.status, response.headers.get("content-type")]).toEqual([
      200,
      expect.stringContaining("javascript"),
    ]);
  });
});
