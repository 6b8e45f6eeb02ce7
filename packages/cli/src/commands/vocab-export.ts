import { createEngine } from "@quadrille/core";
import { type Command, Option } from "commander";
import { UsageError } from "../errors.js";
import { contextsFrom } from "../input/json-argument.js";
import { print } from "../output.js";
import { BUILT_IN } from "../vocabularies/built-in.js";
import { loadVocabularies } from "../vocabularies/load.js";
import { loadSchema } from "../vocabularies/schema-org.js";

export function vocabExportCommand(vocab: Command): void {
  vocab
    .command("export")
    .description(
      "print a vocabulary's JSON-LD context, its OWL ontology or SHACL shapes in Turtle, or its reference page",
    )
    .argument("<prefix>", "the prefix of a built-in vocabulary, or of one from --vocab")
    .addOption(
      new Option("--to <format>", "what to print")
        .choices(["context", "owl", "markdown", "shacl"])
        .default("context"),
    )
    .action(async (prefix: string, { to }, command) => {
      const { vocab: files, contextFile } = command.optsWithGlobals();
      const loaded = await loadVocabularies(files, await contextsFrom(contextFile));
      if (prefix === "schema" && loaded.every((each) => BUILT_IN.includes(each) || each.$.prefix !== prefix))
        loaded.push(await loadSchema());
      const reached = createEngine({ vocabularies: loaded }).vocabularies.map(($) => ({ $ }));
      // A file that adds to a built-in namespace shares its prefix, and is the one meant.
      const vocabulary =
        [...reached, ...loaded].findLast(({ $ }) => $.prefix === prefix) ??
        loaded.find(({ $ }) => Object.hasOwn($.prefixes, prefix));
      if (!vocabulary) {
        const prefixes = [...new Set(reached.map(({ $ }) => $.prefix))].join(", ");
        throw new UsageError(
          `no vocabulary has the prefix ${JSON.stringify(prefix)}; add one with --vocab, or give one of ${prefixes}`,
        );
      }
      const { exportContext, exportMarkdown, exportOntology, exportShapes } = await import("@quadrille/owl");
      const exporters = { owl: exportOntology, shacl: exportShapes, markdown: exportMarkdown };
      if (to === "context") await print(`${JSON.stringify(exportContext(vocabulary), null, 2)}\n`);
      else await print(exporters[to as keyof typeof exporters](vocabulary));
    });
}
