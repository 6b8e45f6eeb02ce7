import { stat } from "node:fs/promises";
import { register } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { isMainThread } from "node:worker_threads";
import {
  type AnyVocabulary,
  type Contexts,
  createEngine,
  defineVocabulary,
  type QuadrilleError,
} from "@quadrille/core";
import { termsOf } from "@quadrille/owl/internal";
import { describeError, UsageError } from "../errors.js";
import { readBytes } from "../input/bytes.js";
import { oneLine, printError } from "../output.js";
import { BUILT_IN } from "./built-in.js";
import { loadSchema, needsSchema } from "./schema-org.js";

const MODULE_FILE = /\.[cm]?[jt]s$/i;
const MAX_WARNINGS = 5;

/** The files that were given with `--vocab` and have SHACL shapes. */
export const filesWithShapes = new Set<string>();

/** A file's name, with the line that an error has. */
export function placeOf(file: string, error: unknown): string {
  const { line } = error as QuadrilleError;
  return line === undefined ? file : `${file}:${line}`;
}

/** Each worker loads the files again. */
function warn(file: string, message: string): void {
  if (isMainThread) printError(oneLine(`quadrille: --vocab ${file}: ${message}`));
}

/** The built-in vocabularies, and those in some files. A file may refer to the terms of those before it. */
export async function loadVocabularies(
  files: readonly string[] = [],
  contexts?: Contexts,
): Promise<AnyVocabulary[]> {
  const vocabularies = [...BUILT_IN];
  for (const file of files) {
    try {
      await stat(file);
      if (!MODULE_FILE.test(file)) vocabularies.push(...(await fromOntology(file, vocabularies, contexts)));
      else
        for (const vocabulary of await fromModule(file))
          vocabularies.push(...(await beyondBuiltIn(file, vocabulary)));
      // A clash is the fault of the file that brings it.
      createEngine({ vocabularies });
    } catch (error) {
      throw new UsageError(`--vocab ${placeOf(file, error)}: ${describeError(error)}`);
    }
  }
  return vocabularies;
}

async function fromOntology(
  file: string,
  vocabularies: readonly AnyVocabulary[],
  contexts: Contexts | undefined,
): Promise<AnyVocabulary[]> {
  const { importOntology } = await import("@quadrille/owl");
  const source = await readBytes(file);
  const schema = needsSchema(source) ? [await loadSchema()] : [];
  const { vocabulary, diagnostics } = importOntology(source, {
    vocabularies: [...vocabularies, ...schema],
    contexts,
  });
  const warnings = diagnostics.filter(({ severity }) => severity !== "info");
  for (const { message, code } of warnings.slice(0, MAX_WARNINGS)) warn(file, `${message} [${code}]`);
  if (diagnostics.some(({ code }) => code === "unchecked-shape")) filesWithShapes.add(file);
  if (warnings.length > MAX_WARNINGS)
    warn(file, `and ${warnings.length - MAX_WARNINGS} more, which "quadrille vocab import" lists`);
  return termsOf(vocabulary.$).length > 0 ? [...schema, vocabulary] : schema;
}

/** A module may declare a built-in vocabulary anew, as those from `vocab import` do. Then only its new terms count, unless it stands alone. */
async function beyondBuiltIn(file: string, vocabulary: AnyVocabulary): Promise<AnyVocabulary[]> {
  if (BUILT_IN.includes(vocabulary)) return [];
  const { namespace, properties } = vocabulary.$;
  const home = BUILT_IN.find(({ $ }) => [$.namespace, ...$.aliases].includes(namespace));
  const engine = home && createEngine({ vocabularies: BUILT_IN });
  if (!termsOf(vocabulary.$).some(({ value }) => engine?.term(value))) return [vocabulary];
  const { exportOntology, importOntology } = await import("@quadrille/owl");
  const datatypes = properties.flatMap(({ range }) => range.filter((member) => member.kind === "datatype"));
  const rest = importOntology(exportOntology(vocabulary), { vocabularies: BUILT_IN, datatypes }).vocabulary;
  if (!rest.$.standalone)
    warn(file, `the vocabulary ${home?.$.prefix} is built in, so only the terms that it lacks are added`);
  return termsOf(rest.$).length > 0 ? [rest] : [];
}

let isHookRegistered = false;

async function fromModule(file: string): Promise<AnyVocabulary[]> {
  if (!isHookRegistered) register("./resolve-hook.js", import.meta.url);
  isHookRegistered = true;
  const exported: Record<string, unknown> = await import(pathToFileURL(resolve(file)).href).catch((error) => {
    if (error?.code !== "ERR_UNKNOWN_FILE_EXTENSION") throw error;
    throw new Error(`${error.message}; compile TypeScript to JavaScript first, or use Node 22.18 or later`);
  });
  const found = Object.values(exported)
    .flat()
    .flatMap((value) => {
      if (typeof value !== "object" || value === null) return [];
      if ("$" in value) return value as AnyVocabulary;
      return "prefix" in value && "namespace" in value ? defineVocabulary(value as never) : [];
    });
  if (found.length === 0) throw new Error("it exports no vocabulary; export the result of defineVocabulary");
  return found;
}
