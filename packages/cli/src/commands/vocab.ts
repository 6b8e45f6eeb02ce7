import type { Engine } from "@quadrille/core";
import { termsOf } from "@quadrille/owl/internal";
import type { Command } from "commander";
import { tableLines } from "../display/table.js";
import { type Facts, formatFacts, termFacts, vocabularyFacts } from "../display/terms.js";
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
      const reader = await DocumentReader.open(command.optsWithGlobals());
      if (name === undefined) return print(list((await reader.withSchema()).engine, json));
      const found = factsOf((await reader.forArgument(name)).engine, name);
      if (found.length > 0) return print(show(found, json));
      const { engine } = await reader.withSchema();
      const inSchema = factsOf(engine, name);
      if (inSchema.length === 0) throw unknownName(engine, name);
      await print(show(inSchema, json));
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

/** What there is to say of the vocabularies or the terms that have a name. */
function factsOf(engine: Engine, name: string): Facts[] {
  const term = engine.term(name);
  const terms = term ? [term] : engine.vocabularies.flatMap(termsOf).filter((token) => token.name === name);
  const vocabularies = engine.vocabularies.filter(
    ({ prefix, prefixes }) => prefix === name || Object.hasOwn(prefixes, name),
  );
  // The whole of a namespace is meant, and not the part of it that the fediverse borrows.
  const whole = vocabularies.filter(({ prefix, standalone }) => standalone && prefix === name);
  return [
    ...(whole.length > 0 ? whole : vocabularies).map(vocabularyFacts),
    ...terms.map((token) => termFacts(token, engine)),
  ];
}

const show = (found: readonly Facts[], json: boolean): string =>
  json ? asJson(found.length === 1 ? found[0] : found) : found.map(formatFacts).join("\n");

function unknownName(engine: Engine, name: string): UsageError {
  const start = name
    .slice(name.lastIndexOf(":") + 1)
    .toLowerCase()
    .slice(0, 3);
  const near = engine.vocabularies
    .flatMap(termsOf)
    .filter((token) => start !== "" && token.name.toLowerCase().startsWith(start))
    .slice(0, 8);
  const hint =
    near.length > 0
      ? `names that start alike: ${near.map((token) => token.prefixedName).join(", ")}`
      : '"quadrille vocab" lists the vocabularies';
  return new UsageError(`no vocabulary or term is called ${JSON.stringify(name)}; ${hint}`);
}
