// The command line on large inputs, beside its peers: Mastodon archives, and the corpus as JSON Lines.
// First run `npm install --prefix bench/cli`. PYTHON names a Python that has pyoxigraph. `--large` adds a million posts.
import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { sharedDocuments } from "../test/support/shared.js";
import { writeOutbox } from "./cli/outbox.mjs";
import { machine, milliseconds, printTable, requireShared, takeTurns } from "./support.mjs";

requireShared();
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "quadrille-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

const python = process.env.PYTHON ?? "python3";
const hasOxigraph = spawnSync(python, ["-c", "import pyoxigraph"]).status === 0;
const node = (...args) => [process.execPath, "--import", here("cli/memory.mjs"), ...args];
const quadrille = (...args) => node(here("../packages/cli/dist/main.js"), ...args);
const sizeOf = (file) => `${Math.round(statSync(file).size / 1e6)} MB`;

function measure([command, ...args], stdout = "ignore") {
  const start = performance.now();
  const { status, output } = spawnSync(command, args, {
    stdio: ["ignore", stdout, "ignore", "pipe"],
    maxBuffer: 1e9,
  });
  if (status !== 0) throw new Error(`${args.join(" ")} ended with ${status}`);
  const seconds = (performance.now() - start) / 1000;
  return { seconds, megabytes: Math.round(Number(output[3]) / 1024), printed: output[1] };
}

/** Runs commands in turns, and gives each one's median time and its highest peak of memory. */
async function compare(commands, rounds, others = {}) {
  const memory = {};
  const jobs = Object.entries(commands).map(([name, command]) => [
    name,
    () => {
      const { seconds, megabytes } = measure(command);
      memory[name] = Math.max(memory[name] ?? 0, megabytes);
      return seconds;
    },
  ]);
  return {
    times: await takeTurns({ ...Object.fromEntries(jobs), ...others }, { rounds, warmUp: 0 }),
    memory,
  };
}

const converters = (file, withSlowPeers) => ({
  "convert --to nquads": quadrille("convert", "--to", "nquads", file),
  ...(hasOxigraph && { Oxigraph: [python, here("cli/oxigraph.py"), file] }),
  ...(withSlowPeers && {
    "jsonld-streaming-parser": node(here("cli/peer.mjs"), "streaming", file),
    "jsonld.js": node(here("cli/peer.mjs"), "jsonld.js", file),
  }),
});

/** A side that left work out would look fast. */
function checkSameWork() {
  const file = join(folder, "sample.json");
  writeOutbox(file, 1000);
  const counts = Object.entries(converters(file, true)).map(([name, command]) => [
    name,
    new Set(String(measure(command, "pipe").printed).split("\n")).size,
  ]);
  if (counts.some(([, count]) => count !== counts[0][1]))
    throw new Error(`The sides give different numbers of statements: ${counts.join("; ")}`);
}

const HASHTAGS =
  "SELECT ?tag (COUNT(*) AS ?n) { ?post as:tag [ a as:Hashtag; as:name ?tag ] } GROUP BY ?tag ORDER BY DESC(?n) LIMIT 5";

async function benchOutbox(posts, rounds, more = () => ({})) {
  const file = join(folder, "outbox.json");
  writeOutbox(file, posts);
  const { times, memory } = await compare({ ...converters(file, posts <= 10_000), ...more(file) }, rounds);
  printTable(
    [
      `${posts.toLocaleString("en")} posts in one file of ${sizeOf(file)}`,
      "Time",
      "Times Oxigraph's",
      "Peak memory",
    ],
    Object.entries(times).map(([name, seconds]) => [
      name,
      `${seconds.toFixed(1)} s`,
      hasOxigraph ? `${(seconds / times.Oxigraph).toFixed(1)} ×` : "",
      `${memory[name]} MB`,
    ]),
  );
}

async function benchLines() {
  const lines = sharedDocuments("corpus").map(({ text }) => `${JSON.stringify(JSON.parse(text))}\n`);
  const file = join(folder, "corpus.jsonl");
  const copies = 200;
  for (let copy = 0; copy < copies; copy++) appendFileSync(file, lines.join(""));
  const on = (jobs) => quadrille("convert", "--to", "nquads", "--jobs", jobs, file);
  const parseAll = () => {
    for (let copy = 0; copy < copies; copy++) for (const line of lines) JSON.parse(line);
  };
  const { times, memory } = await compare({ "--jobs 1": on("1"), "--jobs 2": on("2") }, 3, {
    parse: async () => (await milliseconds(parseAll)) / 1000,
  });
  printTable(
    [
      `The corpus as ${sizeOf(file)} of JSON Lines, to N-Quads`,
      "Documents/s",
      "Times JSON.parse",
      "Peak memory",
    ],
    Object.keys(memory).map((name) => [
      name,
      Math.round((copies * lines.length) / times[name]),
      `${(times[name] / times.parse).toFixed(1)} ×`,
      `${memory[name]} MB`,
    ]),
  );
}

console.log(`${machine()}${hasOxigraph ? "" : "; pyoxigraph is not installed"}\n`);
checkSameWork();
await benchOutbox(10_000, 1);
await benchOutbox(100_000, 3, (file) => ({
  "the same with --jobs 1": quadrille("convert", "--to", "nquads", "--jobs", "1", file),
  "query for the top hashtags": quadrille("query", HASHTAGS, file),
}));
if (process.argv.includes("--large")) await benchOutbox(1_000_000, 1);
await benchLines();
