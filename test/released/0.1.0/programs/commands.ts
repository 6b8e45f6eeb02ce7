// Scripts that use each command, and each flag where it makes a difference.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { listen, start } from "./support/processes.js";

const AS = "https://www.w3.org/ns/activitystreams";
const NOTE = "examples/create-note.json";

const { server, origin } = await listen((request, response) => {
  const item = (name: string) => ({ id: `${origin}/${name}`, type: "Note", content: name });
  const documents: Record<string, object> = {
    "/context": { "@context": { title: `${AS}#name` } },
    "/note": { "@context": AS, ...item("note") },
    "/list": { "@context": AS, id: `${origin}/list`, type: "Collection", items: ["one", "two"].map(item) },
    "/sparql": {
      head: { vars: ["n"] },
      results: { bindings: [{ n: { type: "literal", value: "remote" } }] },
    },
  };
  const path = new URL(request.url ?? "", origin).pathname;
  const type = path === "/sparql" ? "application/sparql-results+json" : "application/activity+json";
  response.writeHead(200, { "content-type": type }).end(JSON.stringify(documents[path]));
});

writeFileSync("linked.json", JSON.stringify({ "@context": `${origin}/context`, "@id": "1", title: "Hi" }));
writeFileSync("bare.json", JSON.stringify({ type: "Note", name: "Hi" }));
writeFileSync("frame.json", JSON.stringify({ "@context": AS, name: {} }));
writeFileSync("triple.txt", '_:x <urn:p> "Hi" .\n');
writeFileSync("names.rq", "SELECT ?n { ?s as:name ?n }");
writeFileSync("objects.rq", "ASK { ?s a as:Object }");
writeFileSync("ontology.ttl", "<#Dish> a <http://www.w3.org/2002/07/owl#Class> .");

const LINKED = "linked.json --fetch --allow-loopback --base https://a.example/ --jobs 1";
const LIMITS =
  "--max-bytes 9999 --max-depth 9 --max-terms 999 --max-contexts 9 --max-iri-length 99 --max-definitions 999";
const QUERY_LIMITS =
  "--max-query-length 99 --max-query-depth 9 --max-query-triples 9 --max-query-parts 99 --max-rows 9";
const NAME = `<${AS}#name> "Hi"`;

/** A command's arguments, its exit status, and texts that its standard output holds. */
const USES: [string, number, ...string[]][] = [
  ["--version", 0, "."],
  ["read --no-such-flag", 2],
  [
    `${LIMITS} read ${LINKED} --json`,
    0,
    '"file":"linked.json"',
    '"id":"https://a.example/1"',
    '"as:name":["Hi"]',
  ],
  [`read ${NOTE} --strict`, 1],
  [`read ${NOTE} --max-depth 1`, 1],
  [`validate ${NOTE} --json`, 0, '"valid":true', '"code":"repaired-value"', '"pointer":"/object/published"'],
  [`validate ${NOTE} --json --strict`, 1, '"valid":false'],
  [`expand ${LINKED} --json`, 0, '"@id":"https://a.example/1"', `"${AS}#name":[{"@value":"Hi"}]`],
  ["expand bare.json --repair --json", 0, `"@type":["${AS}#Note"]`],
  [`compact ${LINKED} --json -c {"n":"${AS}#name"}`, 0, '"n":"Hi"'],
  [`flatten bare.json --repair --json --context ${AS}`, 0, '"@graph":[', '"id":"_:b0"', '"name":"Hi"'],
  [`frame ${LINKED} --json -f frame.json`, 0, '"name":"Hi"'],
  ["canonize triple.txt --from ntriples --max-iterations 9", 0, '_:c14n0 <urn:p> "Hi" .\n'],
  [`convert ${LINKED} --graphs`, 0, `<https://a.example/1> ${NAME} <https://a.example/1> .\n`],
  [`convert ${NOTE} --exact`, 0, '"2024-03-05T10:20Z"'],
  ["convert triple.txt --from turtle --to jsonld --json", 0, '"urn:p":"Hi"'],
  [`convert ${NOTE} --to trig`, 0, "<https://social.example/users/garden/statuses/1/activity> {"],
  [`convert ${NOTE} --to dot`, 0, "digraph"],
  [`convert ${NOTE} --to ntriples --strict`, 1],
  [`query names.rq ${LINKED} --format csv ${QUERY_LIMITS}`, 0, "n\r\nHi\r\n"],
  ["query objects.rq bare.json --no-inference --json", 0, '"boolean":false'],
  [`query names.rq --endpoint ${origin}/sparql --format json`, 0, '"remote"'],
  ["vocab list", 0, `${AS}#`],
  ["vocab show Note --json", 0, '"name": "as:Note"', `"iri": "${AS}#Note"`, '"parents"'],
  ["vocab export toot", 0, '"@context"', '"toot:Emoji"'],
  ["vocab export toot --to markdown", 0, "Emoji"],
  [
    "vocab import ontology.ttl --base https://a.example/ns --namespace https://a.example/ns# --prefix food",
    0,
    "export const food",
    "Dish",
  ],
  [`fetch ${origin}/note`, 1],
  [`fetch ${origin}/note --allow-loopback --raw --timeout 30000 --max-redirects 1`, 0, '"content": "note"'],
  [`fetch ${origin}/list --allow-loopback --json --items --limit 2 --max-pages 2`, 0, '"as:content":["two"]'],
];

async function work(): Promise<void> {
  for (let use = USES.pop(); use; use = USES.pop()) {
    const [line, status, ...texts] = use;
    const { child, output, ended } = start("quadrille", line.split(" "));
    child.stdin.end();
    assert.equal(await ended, status, `quadrille ${line}\n${output.stderr}`);
    for (const text of texts)
      assert.ok(output.stdout.includes(text), `quadrille ${line}\nlacks ${text} in\n${output.stdout}`);
  }
}
await Promise.all([work(), work()]);
server.close();
