import { describe, it } from "vitest";
import { quadrille, scratchFolder } from "../support/run.js";

const { save, path } = scratchFolder();
save(
  "bake.ttl",
  `@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix bake: <https://a.example/ns#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
bake:grams a owl:DatatypeProperty .
bake:Loaf a owl:Class, sh:NodeShape ; sh:property [ sh:path bake:grams ; sh:minInclusive 1 ] .`,
);
save("broken.ttl", "\n<urn:a> <urn:b> .");
const LOAF = '{"@context": {"@vocab": "https://a.example/ns#"},\n "@type": "Loaf", "grams": 0}';
save("loaf.json", LOAF);
save("loaf.html", `<p>Rye</p>\n<script type="application/ld+json">\n${LOAF}</script>`);
const run = (...args) => quadrille(args, { cwd: path });

describe.concurrent("quadrille validate --shapes", () => {
  it("gives each violation its place, in a page too", async ({ expect }) => {
    const { stdout, stderr, status } = await run(
      "validate",
      "--vocab",
      "bake.ttl",
      "--shapes",
      "./bake.ttl",
      "loaf.json",
      "loaf.html",
    );
    expect(stdout.split("\n")).toEqual([
      "loaf.json:2:28 /grams: error: grams must be at least 1, not 0 [shape-min-inclusive]",
      "loaf.html:4:28 /grams: error: grams must be at least 1, not 0 [shape-min-inclusive]",
      "",
    ]);
    expect([stderr, status]).toEqual(["2 documents checked, 2 invalid\n", 1]);
  });

  it("says when an ontology has shapes that it does not check", async ({ expect }) => {
    const { stderr, status } = await run("validate", "--vocab", "bake.ttl", "loaf.json");
    expect(stderr).toContain("its SHACL shapes are not checked; add --shapes bake.ttl");
    expect(status).toBe(0);
  });

  it("names the file of shapes that is at fault", async ({ expect }) => {
    const { stderr, status } = await run(
      "validate",
      "--shapes",
      "bake.ttl",
      "--shapes",
      "broken.ttl",
      "loaf.json",
    );
    expect(stderr).toMatch(/^quadrille: --shapes broken.ttl:2: the text is not Turtle/);
    expect(status).toBe(2);
  });

  it("takes what `vocab export --to shacl` prints", async ({ expect }) => {
    save("as.ttl", (await run("vocab", "export", "as", "--to", "shacl")).stdout);
    save("link.json", { "@context": "https://www.w3.org/ns/activitystreams", type: "Link", width: [1, 2] });
    const { stdout } = await run("validate", "--shapes", "as.ttl", "link.json");
    expect(stdout).toContain("/width: error: width takes at most one value [shape-max-count]");
  });
});
