import type { Command } from "commander";
import { describeError } from "../errors.js";
import { readBytes } from "../input/bytes.js";
import { DocumentReader } from "../input/document-reader.js";
import { contextsFrom } from "../input/json-argument.js";
import { absoluteIri, addContextOptions } from "../options.js";
import { oneLine, print, printError } from "../output.js";
import { PACKAGES } from "../vocabularies/built-in.js";
import { placeOf } from "../vocabularies/load.js";
import { needsSchema, SCHEMA_PACKAGE } from "../vocabularies/schema-org.js";

export function vocabImportCommand(vocab: Command): void {
  const importing = vocab
    .command("import")
    .description(
      "print an OWL or RDFS ontology, or a JSON-LD context, as a module that calls defineVocabulary",
    )
    .argument("<file>", "Turtle, RDF/XML or JSON-LD, go-fed's dialect included; - for standard input")
    .option("--prefix <name>", "the vocabulary's prefix (default: the ontology's own, or from its name)")
    .option("--namespace <iri>", "its namespace (default: that of most of its terms)", absoluteIri);
  addContextOptions(importing).action(async (file: string, { prefix, namespace, base }, command) => {
    const reader = await DocumentReader.open(command.optsWithGlobals());
    const { exportModule, importOntology } = await import("@quadrille/owl");
    try {
      const source = await readBytes(file);
      const isJson = /^\s*(?:\[\s*)?\{/.test(source.toString());
      const fetched = isJson ? (await reader.optionsFor(source)).contexts : undefined;
      const given = await contextsFrom(reader.options.contextFile);
      const contexts = (url: string) => given?.(url) ?? fetched?.(url);
      const usesSchema = needsSchema(source);
      const { engine } = usesSchema ? await reader.withSchema() : reader;
      const vocabularies = engine.vocabularies.map(($) => ({ $ }));
      const options = { vocabularies, prefix, namespace, base, contexts, redefine: true };
      const { vocabulary, diagnostics } = importOntology(source, options);
      for (const { severity, message, code } of diagnostics)
        printError(oneLine(`${file}: ${severity}: ${message} [${code}]`));
      await print(
        exportModule(vocabulary, {
          imports: usesSchema ? { ...PACKAGES, schema: SCHEMA_PACKAGE } : PACKAGES,
        }),
      );
    } catch (error) {
      printError(oneLine(`${placeOf(file, error)}: ${describeError(error)}`));
      process.exitCode = 1;
    }
  });
}
