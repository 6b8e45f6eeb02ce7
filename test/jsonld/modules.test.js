// The built package, as Node, a bundler and the compiler see it.
import { join } from "node:path";
import ours, * as named from "@quadrille/jsonld";
import { buildSync } from "esbuild";
import peer from "jsonld";
import { expect, it } from "vitest";
import { credentialsOn } from "../support/credentials.js";
import { root, run, scratchFolder, typeCheck } from "../support/run.js";

const { save } = scratchFolder(join(root, ".scratch"));

it("is one instance by import and by require, and loads no other package but core", async () => {
  const hook = save(
    "hook.mjs",
    'import { writeSync } from "node:fs"; export const resolve = (name, context, next) => (writeSync(2, name + "\\n"), next(name, context));',
  );
  const program = `import { createRequire, register } from "node:module";
    register(${JSON.stringify(hook)}, import.meta.url);
    const { default: jsonld } = await import("@quadrille/jsonld");
    const required = createRequire(import.meta.url)("@quadrille/jsonld");
    required.documentLoader = async () => ({ document: { "@context": { p: "urn:p" } } });
    console.log(required === jsonld, (await jsonld.toRDF({ "@context": "urn:c", p: 1 })).length);`;
  const { stdout, stderr } = await run(process.execPath, [save("both.mjs", program)]);
  expect(stdout, stderr).toBe("true 1\n");
  expect(new Set(stderr.match(/^[^.\n].*/gm))).toEqual(
    new Set(["@quadrille/jsonld", "@quadrille/core", "@quadrille/core/internal"]),
  );
});

it("exports each member by name too, but the one that is set", () =>
  expect(Object.keys(ours).filter((name) => named[name] !== ours[name])).toEqual(["documentLoader"]));

it("is bundled for a browser with fetch, and required there", async () => {
  const { outputFiles, metafile } = buildSync({
    stdin: {
      contents:
        'require("@quadrille/jsonld").expand("https://a.example/").then((result) => console.log(JSON.stringify(result)));',
      resolveDir: root,
    },
    banner: { js: 'globalThis.fetch = async () => Response.json({ "@id": "moss", "@type": "urn:T" });' },
    bundle: true,
    write: false,
    metafile: true,
  });
  expect(Object.keys(metafile.inputs).filter((file) => /\/(remote|undici|n3)\//.test(file))).toEqual([]);
  const { stdout } = await run(process.execPath, [save("bundle.mjs", outputFiles[0].text)]);
  expect(JSON.parse(stdout)).toEqual([{ "@id": "https://a.example/moss", "@type": ["urn:T"] }]);
});

it("has types for both kinds of module", async () => {
  const program = `import jsonld, { compact, type JsonLdDocument, type NodeObject, type Options } from "@quadrille/jsonld";
    export async function use(document: JsonLdDocument, options: Options.Compact): Promise<[NodeObject, string]> {
      jsonld.documentLoader = async (url) => ({ document, documentUrl: url });
      // @ts-expect-error
      await jsonld.frame(document, {}, { embed: "@sometimes" });
      return [await compact(document, {}, options), await jsonld.toRDF(document, { format: "application/n-quads" })];
    }`;
  expect(await typeCheck([save("use.mts", program), save("use.cts", program)])).toMatchObject({
    stdout: "",
    status: 0,
  });
});

it("verifies the credentials that jsonld.js issues and the reverse, and no altered one", async () => {
  const parties = [await credentialsOn(ours()), await credentialsOn(peer())];
  for (const [issuer, verifier] of [parties, parties.toReversed()]) {
    const credential = await issuer.issue("Wren");
    expect(await verifier.verify(credential)).toBe(true);
    expect(await verifier.verifyPresentation(await issuer.present(credential))).toBe(true);
    expect(await verifier.verify({ ...credential, description: "Another" })).toBe(false);
    expect(await verifier.verify({ ...credential, undefinedKey: true })).toBe(false);
  }
});
