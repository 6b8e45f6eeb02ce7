import { readFileSync } from "node:fs";
import { Command } from "commander";
import { canonizeCommand } from "./commands/canonize.js";
import { compactCommand } from "./commands/compact.js";
import { compareCommand } from "./commands/compare.js";
import { convertCommand } from "./commands/convert.js";
import { expandCommand } from "./commands/expand.js";
import { fetchCommand } from "./commands/fetch.js";
import { flattenCommand } from "./commands/flatten.js";
import { frameCommand } from "./commands/frame.js";
import { playgroundCommand } from "./commands/playground.js";
import { queryCommand } from "./commands/query.js";
import { readCommand } from "./commands/read.js";
import { serveCommand } from "./commands/serve.js";
import { validateCommand } from "./commands/validate.js";
import { vocabCommand } from "./commands/vocab.js";
import { addEngineOptions } from "./options.js";

const GROUPS = {
  "Documents:": [readCommand, validateCommand, convertCommand, queryCommand],
  "The JSON-LD algorithms:": [
    expandCommand,
    compactCommand,
    flattenCommand,
    frameCommand,
    canonizeCommand,
    compareCommand,
  ],
  "The web and the fediverse:": [fetchCommand, serveCommand],
  "Vocabularies and tools:": [vocabCommand, playgroundCommand],
};

const EPILOGUE = `
Inputs are JSON, JSON Lines or HTML: files, folders, archives, or - for standard input.
The exit status is 0, 1 for a refused or invalid document, or 2 for wrong usage.`;

export function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  const program = new Command("quadrille")
    .description("Read, check, convert and query JSON-LD and ActivityPub documents.")
    .version(version)
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError("Add --help to see the commands and options.")
    .addHelpText("after", EPILOGUE)
    .exitOverride();
  addEngineOptions(program);
  for (const [heading, commands] of Object.entries(GROUPS)) {
    program.commandsGroup(heading);
    for (const add of commands) add(program);
  }
  program.helpCommand(true);
  return program;
}
