import type { PlacedDiagnostic } from "@quadrille/core";
import type { Command } from "commander";
import { byPosition, type Document } from "../input/document.js";
import { DocumentReader } from "../input/document-reader.js";
import { Spool } from "../input/spool.js";
import { addInputOptions, type Options, repeated } from "../options.js";
import { count, print, printError } from "../output.js";
import type { Assembly, Ending } from "../run/assembly.js";
import { run } from "../run/run.js";
import type { PartTaskFactory, TaskFactory } from "../run/task.js";
import { reportUncheckedShapes, shapesOf } from "../vocabularies/shapes.js";

/** A reference can be checked only against a node that is in memory, which takes ten times the size of its text. */
const WHOLE_UP_TO = 32 * 1024 * 1024;

export function validateCommand(program: Command): void {
  addInputOptions(program.command("validate"))
    .description("check documents against the vocabularies")
    .option("--json", "print a line of JSON for each document")
    .option("--strict", "count a warning or a repair as invalid too")
    .option("--shapes <file>", "check against SHACL shapes too; may be repeated", repeated)
    .action(async (inputs, _, command) => {
      const options: Options = command.optsWithGlobals();
      const reader = await DocumentReader.open(options);
      await reportUncheckedShapes(reader);
      const streaming = { needsRoot: true, wholeUpTo: WHOLE_UP_TO, assemble: () => new Verdict(options) };
      // A shape may lead from any node to any other, so it needs the whole document.
      const gathering = options.shapes ? { reader } : { reader, streaming };
      const { documents, failures } = await run(inputs, { module: import.meta.url, options }, gathering);
      printError(`${count(documents, "document")} checked, ${failures.toLocaleString("en")} invalid`);
    });
}

/** It throws for a text that is no document. */
async function diagnosticsOf(document: Document, reader: DocumentReader): Promise<PlacedDiagnostic[]> {
  const { engine } = reader;
  const options = await reader.optionsOf(document);
  const found = engine.validate(document.bytes, options);
  // For malformed text, reading throws an error that has the line and column.
  if (["invalid-json", "invalid-encoding", "not-an-object"].includes(found[0]?.code ?? ""))
    engine.readAll(document.bytes);
  const violations = (await shapesOf(reader))?.validate(document.bytes, options) ?? [];
  return document.place(document.own([...found, ...violations]));
}

const isValid = (diagnostics: readonly PlacedDiagnostic[], { strict }: Options): boolean =>
  !diagnostics.some(({ severity }) => severity === "error" || strict);

const spell = (diagnostics: readonly PlacedDiagnostic[], document: Document, { json }: Options): string =>
  json
    ? JSON.stringify(diagnostics).slice(1, -1)
    : diagnostics.map((diagnostic) => `${document.format(diagnostic)}\n`).join("");

const jsonBefore = ({ file, line }: Document, valid: boolean): string =>
  `${JSON.stringify({ file, line, valid }).slice(0, -1)},"diagnostics":[`;

export const createTask: TaskFactory = (reader) => async (document, printer) => {
  const { options } = reader;
  const found = await diagnosticsOf(document, reader).catch((error) => [document.placeError(error)]);
  const diagnostics = [...document.takeFaults(), ...found].sort(byPosition);
  const valid = isValid(diagnostics, options);
  if (!valid) printer.fail();
  const text = spell(diagnostics, document, options);
  printer.print(options.json ? `${jsonBefore(document, valid)}${text}]}\n` : text);
};

interface Findings {
  readonly valid: boolean;
  readonly text: string;
  /** Of the root's keys that come after its members. */
  readonly last: string;
}

export const createPartTask: PartTaskFactory<never, Findings> = (reader) => async (part, printer) => {
  const { options } = reader;
  const diagnostics = [...(await diagnosticsOf(part, reader)), ...part.repeats(options.severity)];
  const valid = isValid(diagnostics, options);
  if (!valid) printer.fail();
  const some = (isLast: boolean): string =>
    spell(
      diagnostics.filter((found) => part.isAfterList(found) === isLast),
      part,
      options,
    );
  return { valid, text: some(false), last: some(true) };
};

/** Prints the findings of a large document. In JSON they come after the verdict, and so must wait for it. */
class Verdict implements Assembly<Findings> {
  readonly reportsFailure = true;
  private readonly waiting = new Spool();
  private valid = true;
  private last = "";

  constructor(private readonly options: Options) {}

  async add({ valid, text, last }: Findings): Promise<void> {
    this.valid &&= valid;
    this.last ||= last;
    await this.say(text);
  }

  async end({ root, failure, mayRefer }: Ending): Promise<void> {
    await this.say(this.last);
    if (failure) await this.say(spell([failure.document.placeError(failure.error)], root, this.options));
    else if (mayRefer)
      printError(`${root.name}: it is checked in parts, so a reference may not be followed to its node`);
    if (!this.options.json) return;
    await print(jsonBefore(root, this.valid && !failure));
    for await (const chunk of this.waiting.drain()) await print(chunk);
    await print("]}\n");
  }

  private async say(text: string): Promise<void> {
    if (text === "") return;
    if (this.options.json) await this.waiting.write(this.waiting.size > 0 ? `,${text}` : text);
    else await print(text);
  }
}
