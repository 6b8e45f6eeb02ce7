import type { Engine } from "@quadrille/core";
import { termsOf } from "@quadrille/owl/internal";
import type { Command } from "commander";
import { tableLines } from "../display/table.js";
import { formatFacts, termFacts, vocabularyFacts } from "../display/terms.js";
import { UsageError } from "../errors.js";
import { DocumentReader } from "../input/document-reader.js";
import { print } from "../output.js";
import { vocabExportCommand } from "./vocab-export.js";
import { vocabImportCommand } from "./vocab-import.js";

export function vocabCommand(program: Command): void {
  const vocab = program
    .command("vocab")
    .description("list the vocabularies, show a term, or import or export an ontology");
  vocab
    .command("show", { isDefault: true })
    .alias("list")
    .description("list the vocabularies, or show one of them or a term")
    .argument("[name]", "a prefix, or a term: Note, as:Note or its IRI")
    .option("--json", "print JSON")
    .action(async (name: string | undefined, { json }, command) => {
      const { engine } = await DocumentReader.open(command.optsWithGlobals());
      await print(name === undefined ? list(engine, json) : show(engine, name, json));
    });
  vocabImportCommand(vocab);
  vocabExportCommand(vocab);
}

const asJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

function list({ vocabularies }: Engine, json: boolean): string {
  if (json) return asJson(vocabularies.map(vocabularyFacts));
  const rows = vocabularies.map(({ prefix, namespace, types, properties }) => [
    prefix,
    `${types.length}`,
    `${properties.length}`,
    namespace,
  ]);
  return [...tableLines(["prefix", "types", "properties", "namespace"], rows)].join("");
}

function show(engine: Engine, name: string, json: boolean): string {
  const terms = engine.vocabularies.flatMap(termsOf);
  const term = engine.term(name);
  const found = [
    ...engine.vocabularies
      .filter(({ prefix, prefixes }) => prefix === name || Object.hasOwn(prefixes, name))
      .map(vocabularyFacts),
    ...(term ? [term] : terms.filter((token) => token.name === name)).map((token) =>
      termFacts(token, engine),
    ),
  ];
  if (found.length > 0)
    return json ? asJson(found.length === 1 ? found[0] : found) : found.map(formatFacts).join("\n");
  const start = name
    .slice(name.lastIndexOf(":") + 1)
    .toLowerCase()
    .slice(0, 3);
  const near = terms
    .filter((token) => start !== "" && token.name.toLowerCase().startsWith(start))
    .slice(0, 8);
  const hint =
    near.length > 0
      ? `names that start alike: ${near.map((token) => token.prefixedName).join(", ")}`
      : '"quadrille vocab" lists the vocabularies';
  throw new UsageError(`no vocabulary or term is called ${JSON.stringify(name)}; ${hint}`);
}
