// Finds where today's declarations would break a program that was written against a release's.
import ts from "typescript";
import { createComparer } from "./type-comparer.mjs";

/** Core's interfaces that only core can implement, and that may therefore gain members. */
const MADE_BY_CORE = [
  "AnyVocabulary",
  "Datatype",
  "Engine",
  "IndividualToken",
  "LdNode",
  "PropertyToken",
  "TypeToken",
];

/** How many type arguments a type needs, and how many it takes. */
function arityOf({ declarations }) {
  const parameters = declarations.find((each) => each.typeParameters)?.typeParameters ?? [];
  return { least: parameters.filter((parameter) => !parameter.default).length, most: parameters.length };
}

/** Pairs each export of the released entry points with today's. Those modules are named `VERSION:@quadrille/SUBPATH`. */
function pairExports({ checker, entries, resolveAlias, exportsOf }, source) {
  const pairs = [];
  const breaks = [];
  for (const module of source.statements) {
    const [, subpath] = module.name.text.split(":@quadrille/");
    if (!subpath) continue;
    const entry = entries.find((each) => each.subpath === subpath);
    if (!entry) breaks.push(`@quadrille/${subpath} is gone`);
    for (const was of entry ? checker.getExportsOfModule(checker.getSymbolAtLocation(module.name)) : []) {
      const now = exportsOf(entry).find(({ name }) => name === was.name);
      if (now) pairs.push({ subpath, name: was.name, was: resolveAlias(was), now: resolveAlias(now) });
      else breaks.push(`@quadrille/${subpath} no longer exports ${was.name}`);
    }
  }
  return { pairs, breaks };
}

/** Gives a sentence for each break. `file` is a release's `api.d.ts`, which `loadProgram` has loaded. */
export function findBreaks(loaded, file) {
  const { program, checker } = loaded;
  const source = program.getSourceFile(file);
  // A name that does not resolve would be `any`, which every type matches.
  const [error] = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
  if (error) throw new Error(`${file}: ${ts.flattenDiagnosticMessageText(error.messageText, "\n")}`);

  const { pairs, breaks } = pairExports(loaded, source);
  const opaque = pairs.filter(({ subpath, name }) => subpath === "core" && MADE_BY_CORE.includes(name));
  const compare = createComparer(checker, source, new Map(opaque.map(({ was, now }) => [was, now])));
  for (const pair of pairs) {
    const { name, was, now } = pair;
    if (was.flags & ts.SymbolFlags.Value) {
      const isValue = now.flags & ts.SymbolFlags.Value;
      if (isValue)
        breaks.push(...compare(checker.getTypeOfSymbol(was), checker.getTypeOfSymbol(now), "out", name));
      else breaks.push(`${name} is no longer a value`);
    }
    if (!(was.flags & ts.SymbolFlags.Type)) continue;
    if (!(now.flags & ts.SymbolFlags.Type)) breaks.push(`${name} is no longer a type`);
    else if (arityOf(now).least > arityOf(was).least || arityOf(now).most < arityOf(was).most) {
      breaks.push(`${name} takes other type arguments`);
    } else {
      const types = [was, now].map((symbol) => checker.getDeclaredTypeOfSymbol(symbol));
      breaks.push(...compare(...types, opaque.includes(pair) ? "out" : "either", name));
    }
  }
  return [...new Set(breaks)];
}
