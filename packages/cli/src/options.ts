import type { Engine, EngineOptions } from "@quadrille/core";
import type { RdfFormat } from "@quadrille/rdf";
import { type Command, InvalidArgumentError, Option } from "commander";
import { flagOf } from "./errors.js";

/** The options of every command that takes documents. They are plain data, so that a worker can have them. */
export interface Options extends Partial<Engine["limits"]> {
  readonly vocab?: readonly string[];
  /** The file that answers for each context's URL. */
  readonly contextFile?: Readonly<Record<string, string>>;
  readonly shapes?: readonly string[];
  readonly severity?: EngineOptions["severity"];
  readonly base?: string;
  readonly fetch?: boolean;
  readonly allowLoopback?: boolean;
  readonly json?: boolean;
  readonly jobs?: number;
  readonly maxGrowth?: number;
  readonly strict?: boolean;
  readonly repair?: boolean;
  readonly safe?: boolean;
  readonly from?: RdfFormat | "jsonld";
}

const LIMITS: Record<keyof Engine["limits"], string> = {
  maxBytes: "the size of a document (default: 256 MiB)",
  maxDepth: "levels of nesting (default: 200)",
  maxTerms: "terms in a context (default: 20000)",
  maxContexts: "contexts fetched for a document (default: 32)",
  maxIriLength: "characters in a term's IRI or a prefix (default: 2048)",
  maxDefinitions: "definitions by remote and scoped contexts (default: 300000)",
};

export function wholeNumber(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number from 1.");
  return Number(text);
}

export function portNumber(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError("Give a number from 0 to 65535.");
}

export function absoluteIri(text: string): string {
  if (!URL.canParse(text)) throw new InvalidArgumentError("Give an absolute IRI.");
  return text;
}

export const repeated = (file: string, files: string[] = []): string[] => [...files, file];

/** Parses a flag that may be repeated, such as `--severity alias=off`. A URL may hold `=`, so the last one counts. */
const pairs =
  (pattern: RegExp, advice: string) =>
  (text: string, earlier: Record<string, string> = {}): Record<string, string> => {
    const [, key, value] = pattern.exec(text) ?? [];
    if (key === undefined || value === undefined) throw new InvalidArgumentError(advice);
    return { ...earlier, [key]: value };
  };

/** These may stand before or after the command's name. */
export function addEngineOptions(program: Command): void {
  program.option(
    "--vocab <file>",
    "add a vocabulary from a module or an ontology; may be repeated",
    repeated,
  );
  program.option(
    "--context-file <url=file>",
    "answer for the context at a URL with a file; may be repeated",
    pairs(/^(.+)=([^=]+)$/s, "Give a context's URL, =, and its file."),
  );
  program.option(
    "--severity <code=level>",
    "report a code as an error, warning or info, or turn it off; may be repeated",
    pairs(/^(.+)=(error|warning|info|off)$/, "Give a code, =, and error, warning, info or off."),
  );
  for (const [option, description] of Object.entries(LIMITS)) {
    program.addOption(
      new Option(`${flagOf(option)} <n>`, description).argParser(wholeNumber).helpGroup("Limits:"),
    );
  }
}

/** What a document's relative IRIs and remote contexts need. */
export function addContextOptions(command: Command): Command {
  return command
    .option("--base <iri>", "resolve relative IRIs against this", absoluteIri)
    .option("--fetch", "fetch the contexts that no vocabulary answers for")
    .option("--allow-loopback", "let fetching reach this machine");
}

export function addInputOptions(command: Command): Command {
  return addContextOptions(command)
    .argument("[inputs...]", "files, folders, or - for standard input")
    .option("--jobs <n>", "threads for a large input (default: one for each core)", wholeNumber)
    .addOption(
      new Option("--max-growth <n>", "times its size that an archive may unpack to (default: 200)")
        .argParser(wholeNumber)
        .helpGroup("Limits:"),
    );
}

/** For the W3C algorithms, which repair nothing unless told. */
export function addAlgorithmOptions(command: Command): Command {
  return addInputOptions(command)
    .option("--repair", "start from what `read` gives, repairs included")
    .option("--safe", "refuse a document of which a part would be dropped, such as an undefined key")
    .option("--json", "print each result on one line, as for several documents");
}
