// Each tutorial, followed outside the checkout with the tarballs that it names and no others.
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { blocks, isTutorial, programOf, textOf } from "../support/manual.js";
import { scratchFolder, TSC } from "../support/run.js";
import { describePackages, install, packAll, SLOW, succeed } from "./support.js";

const { path, save } = scratchFolder();
const programs = blocks.filter(({ page, language, runs }) => isTutorial(page) && language === "ts" && runs);

describePackages("a tutorial", () => {
  let tarballs;

  beforeAll(async () => {
    tarballs = await packAll(path);
  }, SLOW);

  it.each(programs.map((program) => [program.page, program]))("%s can be followed", async (page, program) => {
    const [, sentence] = /the tarballs of (.*?)\. /s.exec(textOf(page));
    // A name that is none of ours comes from npm.
    const named = sentence
      .match(/(?<=`)[\w@/-]+(?=`)/g)
      .map((name) => tarballs.find((file) => new RegExp(`quadrille-${name}-\\d`).test(file)) ?? name);
    expect(named.length).toBeGreaterThan(1);
    const folder = page.replace(/\W/g, "-");
    const project = join(path, folder);
    save(`${folder}/package.json`, { private: true, type: "module" });
    await install(project, ...named, "@types/node@20");
    const files = blocks
      .filter((block) => block.page === page && block.language === "ts")
      .map(({ code }, index) => save(`${folder}/steps-${index}.ts`, code));
    const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --types node".split(" ");
    await succeed(project, process.execPath, TSC, ...flags, ...files);
    await succeed(project, process.execPath, save(`${folder}/steps.js`, programOf(program)));
  });
});
