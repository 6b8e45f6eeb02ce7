import { describe, it } from "vitest";
import { quadrille } from "../support/run.js";

const input = '{"@id": "x:s",\n "x:p": 1, "extra": 2}';
const COMMANDS = [["expand"], ["compact"], ["flatten"], ["frame", "--frame", "{}"], ["canonize"]];

describe.concurrent("the algorithms' commands", () => {
  it.for(COMMANDS.map((args) => [args]))(
    "%j --safe refuses an undefined key, at its place",
    async ([args], { expect }) => {
      expect(await quadrille([...args, "--safe"], { input })).toEqual({
        status: 1,
        stdout: "",
        stderr:
          '<stdin>:2:21 /extra: invalid property: "extra" has no IRI; define it in the context [invalid property]\n',
      });
    },
  );

  it("canonize warns once of each thing that it drops", async ({ expect }) => {
    const { status, stdout, stderr } = await quadrille(["canonize"], {
      input: '{"@id": "x:s", "x:p": [1, {"@id": "o"}], "_:q": 1, "extra": 2}',
    });
    expect([status, stdout]).toEqual([0, '<x:s> <x:p> "1"^^<http://www.w3.org/2001/XMLSchema#integer> .\n']);
    expect(stderr.match(/ \/\S+: warning/g)).toEqual([
      " /x:p/1/@id: warning",
      " /_:q: warning",
      " /extra: warning",
    ]);
  });

  it("canonize --safe refuses a direction, unless it is told how to keep it", async ({ expect }) => {
    const directed = { input: '{"x:p": {"@value": "a", "@direction": "rtl"}}' };
    expect((await quadrille(["canonize", "--safe"], directed)).stderr).toContain("[rdfDirection not set]");
    const { stdout } = await quadrille(["canonize", "--safe", "--rdf-direction", "i18n-datatype"], directed);
    expect(stdout).toBe('_:c14n0 <x:p> "a"^^<https://www.w3.org/ns/i18n#_rtl> .\n');
  });

  it("frame names a flag that it has, for a result that is too deep", async ({ expect }) => {
    const chain = Array.from({ length: 1550 }, (_, at) => ({
      "@id": `x:${at}`,
      "x:p": { "@id": `x:${at + 1}` },
    }));
    const args = ["frame", "--json", "--frame", '{"@id": "x:0"}'];
    const options = { input: JSON.stringify(chain) };
    expect((await quadrille(args, options)).stderr).toContain("(--max-embed-depth)");
    expect((await quadrille([...args, "--max-embed-depth", "1600"], options)).stdout).toContain(
      '{"@id":"x:1550"}',
    );
  });

  it("frame tells of a fault in the frame once", async ({ expect }) => {
    const { status, stderr } = await quadrille(["frame", "--frame", '{"@embed": 1}'], { input: "{}\n{}\n" });
    expect([status, stderr.match(/in the frame/g)]).toEqual([1, ["in the frame"]]);
  });
});
