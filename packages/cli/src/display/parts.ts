// What `read` prints of a part of a large document, so that the parts together look as the whole would.
import type { Engine, LdNode } from "@quadrille/core";
import { membersOfPart } from "@quadrille/core/internal";
import type { DocumentReader } from "../input/document-reader.js";
import type { PartDocument } from "../input/part.js";
import { oneLine } from "../output.js";
import { type AroundNote, PLACEHOLDER, type Series, sidesOf } from "../run/around.js";
import type { Printer } from "../run/printer.js";
import { nodeJson, printTree } from "./nodes.js";
import { diagnosticsOf, jsonLine, printJsonLines } from "./roots.js";

/** The text of a part's members, and a way to make what stands around those of all parts. */
interface Spelling {
  readonly members: string;
  around(): Series;
}

const NOTHING: Series = { before: "", separator: "", after: "" };

function treeOf(node: LdNode, engine: Engine): string {
  let text = "";
  printTree(node, engine, (line) => {
    text += line;
  });
  return text;
}

const withoutBrackets = (values: unknown): string => JSON.stringify(values ?? []).slice(1, -1);

function asText(root: LdNode, key: string, engine: Engine): Spelling {
  const { members: node } = membersOfPart(root, key);
  const tree = treeOf(node, engine);
  const isUnknown = Object.hasOwn(node.unknown, key);
  const members = isUnknown ? withoutBrackets(node.unknown[key]) : tree.slice(tree.indexOf("\n") + 1);
  const around = (): Series => {
    const whole = treeOf(root, engine);
    const lead = isUnknown ? `\n  ? ${oneLine(key)}  [` : "\n";
    const found = members || isUnknown ? whole.indexOf(lead + members) : -1;
    const at = found < 0 ? whole.length : found + lead.length;
    return {
      before: whole.slice(0, at),
      separator: isUnknown ? "," : "",
      after: whole.slice(at + members.length),
    };
  };
  return { members, around };
}

function asJson(root: LdNode, key: string, part: PartDocument): Spelling {
  const { members: node, name } = membersOfPart(root, key);
  // The part with the root also gives the values that other keys have for the members' property.
  const json = nodeJson(part.hasRoot || !name ? root : node);
  const values = (json[name ? "properties" : "unknown"] ?? {}) as Record<string, unknown>;
  const members = withoutBrackets(values[name ?? key]);
  const around = (): Series => {
    if (name || Object.hasOwn(values, key)) values[name ?? key] = [PLACEHOLDER];
    return { ...sidesOf(jsonLine(part, json, []).slice(0, -"]}\n".length)), separator: "," };
  };
  return { members, around };
}

export function printPart(
  roots: readonly LdNode[],
  part: PartDocument,
  printer: Printer,
  { engine, options }: DocumentReader,
): AroundNote {
  const repeats = part.repeats(options.severity).map((repeat) => ({ ...repeat, root: 0 }));
  const diagnostics = [...diagnosticsOf(roots, part), ...repeats];
  const { key, hasRoot } = part;
  const root = key !== undefined && roots[0]?.pointer === "" ? roots[0] : undefined;
  if (options.json && !root) {
    printJsonLines(roots, diagnostics, part, printer.print);
    return { hasPrinted: false };
  }
  const { members, around }: Spelling = !root
    ? { members: roots.map((member) => treeOf(member, engine)).join(""), around: () => NOTHING }
    : options.json
      ? asJson(root, key as string, part)
      : asText(root, key as string, engine);
  printer.print(members);
  const spell = (isLast: boolean): string => {
    const some = diagnostics.filter((diagnostic) => part.isAfterList(diagnostic) === isLast);
    if (options.json) return withoutBrackets(some.map(({ root: _, ...diagnostic }) => diagnostic));
    return some.map((diagnostic) => `${part.format(diagnostic)}\n`).join("");
  };
  const note = { hasPrinted: members !== "", deferred: spell(false) };
  if (!hasRoot) return note;
  const printed = around();
  const isHeaded = !options.json && !printer.isAlone;
  const frames = {
    printed: isHeaded ? { ...printed, before: `# ${part.name}\n${printed.before}` } : printed,
    deferred: {
      before: "",
      separator: options.json ? "," : "",
      last: spell(true),
      after: options.json ? "]}\n" : isHeaded ? "\n" : "",
    },
  };
  return { ...note, frames };
}
