// The check that `npm run api` makes against each release passes what users survive, and nothing else.
import { beforeAll, expect, it } from "vitest";
import { findBreaks } from "../../tools/reference/compatibility.mjs";
import { loadProgram } from "../../tools/reference/program.mjs";
import { scratchFolder } from "../support/run.js";

const RELEASED = `
  export interface LdNode { readonly id: string | undefined; swap(first: number): this }
  export interface Engine { read(text: string, options?: Options): LdNode; write(node: LdNode): string }
  interface Options { base?: string; mode?: "exact" | "repair" }
  export interface Transaction { lock(key: string): Promise<void> }
  export interface Store { transaction<Result>(work: (transaction: Transaction) => Result): Promise<Result> }
  export type Event = { type: "sent"; to: string } | { type: "failed"; reason: string };
  export interface Handlers<Context> { on<Own>(handler: (context: Context & { actor: string }) => Own): Handlers<Own> }
  export interface Pub { inbox: Handlers<number>; items(): string[]; find(id: string): Promise<LdNode | undefined> }
  export function createPub(options: { engine: Engine; store: Store; log?: (event: Event) => void }): Pub;
  export function flatten(input: readonly LdNode[], context?: null): string[];
  export function flatten(input: readonly LdNode[], context: unknown): string;
  export function isNode(value: unknown): value is LdNode;
  export class Failure { code: string; constructor(code: string) }
  export {};`;
const [FIRST_OVERLOAD, SECOND_OVERLOAD] = RELEASED.match(/export function flatten.*/g);

/** Each change is a text to replace, its replacement, and the break that must be found, if it is one. */
const CHANGES = {
  "renames an internal type": [/Options/g, "ReadSettings"],
  "moves members to a parent": ["interface Options {", "interface Options extends Base {} interface Base {"],
  "adds a member to a node, which only core makes": ["swap(", "pointer: string; swap("],
  "adds a member to a result": ["items()", "route(): void; items()"],
  "adds an option": ["base?: string;", "base?: string; safe?: boolean;"],
  "adds an optional member to a user's store": ["lock(", "client?: unknown; lock("],
  "adds an optional parameter": ["find(id: string", "find(id: string, options?: Options"],
  "gives a user's function another argument": ["lock(key: string", "lock(key: string, wait: boolean"],
  "adds an overload in front": ["write(", "write(document: Date): number; write("],
  "accepts more": ["read(text: string", "read(text: string | Uint8Array"],
  "accepts any iterable": [/readonly LdNode\[\]/g, "Iterable<LdNode>"],
  "accepts a smaller engine": ["engine: Engine", 'engine: Pick<Engine, "read">'],
  "makes a function generic": ["write(node: LdNode", "write<Node extends LdNode | Date>(node: Node"],
  "makes an option optional": ["store: Store", "store?: Store"],
  "adds a word to an option": ['"exact" |', '"exact" | "safe" |'],
  "adds an event": ["type Event =", 'type Event = { type: "paused" } |'],
  "always gives a result": ["Promise<LdNode | undefined>", "Promise<LdNode>"],

  "removes a function": [/export function isNode.*/, "", "@quadrille/core no longer exports isNode"],
  "hides a type": ["export type Event", "type Event", "@quadrille/core no longer exports Event"],
  "makes a class a type": [
    /class Failure.*/,
    "interface Failure { code: string }",
    "Failure is no longer a value",
  ],
  "removes a member": ["swap(first: number): this", "", "LdNode.swap is gone"],
  "removes an option": ["base?: string;", "", "Options.base is gone"],
  "removes a word from an option": ['"exact" |', "", 'Options.mode no longer has "exact"'],
  "renames a field of an event": ["reason:", "cause:", ".reason is gone"],
  "renames a field in a generic": ["actor:", "sender:", "Handlers.on(handler)(context).actor is gone"],
  "changes a type argument": ["Handlers<number>", "Handlers<string>", "Pub.inbox was number, and is string"],
  "needs a type argument": ["interface Pub {", "interface Pub<Data> {", "Pub takes other type arguments"],
  "removes a parameter": [", options?: Options", "", "Engine.read(options) is gone"],
  "needs another argument": [
    "(code: string",
    "(code: string, cause: Error",
    "Failure() needs more arguments",
  ],
  "needs an option": ["log?:", "log:", "createPub(options).log is now required"],
  "asks more of a user's store": ["lock(", "unlock(): void; lock(", "Transaction.unlock is now required"],
  "accepts less": ["value: unknown", "value: object", "isNode(value) was unknown, and is object"],
  "may give nothing": ["items(): string[]", "items(): string[] | undefined", "Pub.items() was string[]"],
  "may give another thing": [
    "Promise<LdNode |",
    "Promise<Date | LdNode |",
    "Pub.find() was LdNode | undefined",
  ],
  "gives an iterable for an array": [
    "items(): string[]",
    "items(): Iterable<string>",
    "Pub.items() was string[]",
  ],
  "becomes asynchronous": ["LdNode): string }", "LdNode): Promise<string> }", "Engine.write() was string"],
  "no longer narrows": ["value is LdNode", "boolean", "isNode() no longer narrows"],
  "removes an overload": [FIRST_OVERLOAD, "", "flatten("],
  "swaps overloads": [/export function flatten.*\n.*/, SECOND_OVERLOAD + FIRST_OVERLOAD, "flatten("],
};

const { save } = scratchFolder();
const released = save("api.d.ts", `declare module "1.0.0:@quadrille/core" {${RELEASED}}`);
const broken = save("broken.d.ts", 'declare module "2.0.0:@quadrille/core" { const engine: Missing }');
const entryOf = (name, text) => ({ subpath: "core", types: save(`${name}.d.ts`, text) });
const entries = Object.values(CHANGES).map(([from, to], index) => entryOf(index, RELEASED.replace(from, to)));
const unchanged = entryOf("unchanged", RELEASED);
const moved = entryOf("moved", 'export * from "./unchanged.js";');

let loaded;
beforeAll(() => {
  loaded = loadProgram([...entries, moved], [released, broken]);
});
const breaksOf = (...today) => findBreaks({ ...loaded, entries: today }, released);

for (const [index, [name, [from, to, expected]]] of Object.entries(CHANGES).entries()) {
  it(`${expected ? "refuses" : "passes"} a change that ${name}`, () => {
    expect(RELEASED.replace(from, to)).not.toBe(RELEASED);
    if (expected) expect(breaksOf(entries[index]).join("\n")).toContain(expected);
    else expect(breaksOf(entries[index])).toEqual([]);
  });
}

it("passes declarations that moved, and refuses a subpath that is gone", () => {
  expect([breaksOf(unchanged), breaksOf(moved)]).toEqual([[], []]);
  expect(breaksOf()).toEqual(["@quadrille/core is gone"]);
});

it("does not compare with a release whose declarations do not compile", () => {
  expect(() => findBreaks(loaded, broken)).toThrow("Missing");
});
