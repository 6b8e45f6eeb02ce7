import { readFile } from "node:fs/promises";
import { text } from "node:stream/consumers";
import type { QuadrilleError } from "@quadrille/core";
import type { Command } from "commander";
import { describeError } from "../errors.js";
import { DocumentReader } from "../input/document-reader.js";
import { STANDARD_INPUT } from "../input/files.js";
import { absoluteIri, addContextOptions } from "../options.js";
import { oneLine, print, printError } from "../output.js";
import { PACKAGES } from "../vocabularies/built-in.js";

export function vocabImportCommand(vocab: Command): void {
  const importing = vocab
    .command("import")
    .description("print an OWL or RDFS ontology as a module that calls defineVocabulary")
    .argument("<file>", "Turtle or JSON-LD, go-fed's dialect included; - for standard input")
    .option("--prefix <name>", "the vocabulary's prefix (default: the ontology's own, or from its name)")
    .option("--namespace <iri>", "its namespace (default: that of most of its terms)", absoluteIri);
  addContextOptions(importing).action(async (file: string, { prefix, namespace, base }, command) => {
    const reader = await DocumentReader.open(command.optsWithGlobals());
    const { exportModule, importOntology } = await import("@quadrille/owl");
    try {
      const source = await (file === STANDARD_INPUT ? text(process.stdin) : readFile(file, "utf8"));
      const { contexts } = /^\s*(?:\[\s*)?\{/.test(source) ? await reader.optionsFor(source) : {};
      const vocabularies = reader.engine.vocabularies.map(($) => ({ $ }));
      const options = { vocabularies, prefix, namespace, base, contexts, redefine: true };
      const { vocabulary, diagnostics } = importOntology(source, options);
      for (const { severity, message, code } of diagnostics)
        printError(oneLine(`${file}: ${severity}: ${message} [${code}]`));
      await print(exportModule(vocabulary, { imports: PACKAGES }));
    } catch (error) {
      const { line } = error as QuadrilleError;
      printError(oneLine(`${file}${line === undefined ? "" : `:${line}`}: ${describeError(error)}`));
      process.exitCode = 1;
    }
  });
}
