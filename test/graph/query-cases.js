// A small graph, and what SPARQL 1.1 says that queries give on it. Every store must agree.
import { createEngine, defineVocabulary } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { DataFactory } from "n3";

const { namedNode, literal } = DataFactory;

export const cook = defineVocabulary({
  prefix: "cook",
  namespace: "https://cook.example/ns#",
  types: { Recipe: { extends: [as.Article] }, Dessert: { extends: ["Recipe"] } },
  aliases: ["http://cook.example/ns#"],
  properties: {
    uses: { inverseOf: "usedIn" },
    basedOn: { extends: ["uses"] },
    garnish: { extends: ["uses"] },
    usedIn: {},
  },
});
export const engine = createEngine({ vocabularies: [as, cook] });

export const EX = "https://a.example/";
export const AWKWARD = 'a "quote", \'it\'s\',\na > b } . \\ \\u0041 \t\r """ # é 日本 😀';
const ann = { id: `${EX}ann`, type: "Person", name: "Ann" };

export const documents = [
  ann,
  {
    id: `${EX}create1`,
    type: "Create",
    actor: ann,
    object: {
      id: `${EX}note1`,
      type: "Note",
      content: AWKWARD,
      published: "2024-01-05T10:00:00Z",
      sensitive: true,
      tag: [{ type: "Hashtag", name: "#moss" }],
    },
  },
  {
    id: `${EX}create2`,
    type: ["Create", "Update"],
    actor: ann,
    object: {
      id: `${EX}note2`,
      type: "Note",
      contentMap: { de: "Moos" },
      inReplyTo: `${EX}note1`,
      published: "2024-02-05T10:00:00Z",
      tag: [{ type: "Hashtag", name: "#moss" }],
    },
  },
  { id: `${EX}note3`, type: "Note", inReplyTo: `${EX}note2`, published: "2024-02-06T10:00:00Z" },
  { id: `${EX}like#a#b`, type: "Like", actor: "at://did:plc:bob/100%[1]", object: `${EX}note1` },
  { id: `${EX}flan`, type: "https://cook.example/ns#Dessert" },
  { id: `${EX}list`, type: "OrderedCollection", totalItems: 2, orderedItems: [`${EX}note2`, `${EX}note1`] },
].map((json) => engine.read(json));

export function spell(term) {
  if (term === undefined) return undefined;
  if (term.termType === "BlankNode") return "_";
  if (term.language) return `${term.value}@${term.language}`;
  return term.value.replace(EX, "").replace(/^https?:\/\/www\.w3\.org\/[^#]*#/, "");
}

/** A result as lines of text, sorted unless the query orders them. */
export function linesOf(query, result) {
  if (typeof result === "boolean") return result;
  const lines = result.map((item) =>
    (item.termType === "Quad" ? [item.subject, item.predicate, item.object] : Object.values(item))
      .map(spell)
      .join(" "),
  );
  return query.includes("ORDER BY") ? lines : lines.sort();
}

const activities = ["create1", "create2", "like#a#b"];
const bind = (bindings) => ({ bindings });

/** Each is a name, a query in which `:` is `EX`, its result, and options. */
export const cases = [
  ["a shared statement is one row", "SELECT ?name { :ann as:name ?name }", ["Ann"]],
  ["the union holds nothing else", "SELECT (COUNT(*) AS ?n) { ?s a ?o }", ["12"]],
  [
    "GRAPH sees each document",
    "SELECT ?g { GRAPH ?g { :ann as:name ?name } }",
    ["ann", "create1", "create2"],
  ],
  ["GRAPH sees only documents", "SELECT (COUNT(DISTINCT ?g) AS ?n) { GRAPH ?g { ?s ?p ?o } }", ["7"]],
  ["GRAPH takes a name", "SELECT ?x { GRAPH :create1 { ?x a as:Note } }", ["note1"]],
  ["GRAPH joins the union", "SELECT ?g { :note3 as:inReplyTo ?x GRAPH ?g { ?x a as:Note } }", ["create2"]],
  ["FROM merges its graphs", "SELECT ?name FROM :ann FROM :create1 { :ann as:name ?name }", ["Ann"]],
  ["FROM leaves the others out", "SELECT ?x FROM :create2 { ?x a as:Note }", ["note2"]],
  ["FROM NAMED", "SELECT ?g FROM NAMED :ann { GRAPH ?g { :ann as:name ?name } }", ["ann"]],
  ["subtypes, each node once", "SELECT ?x { ?x a as:Activity }", activities],
  ["no inference", "SELECT ?x { ?x a as:Activity }", [], { inference: false }],
  ["subtypes of a custom vocabulary", "SELECT * { ?x rdf:type as:Article }", ["flan"]],
  ["subtypes of a constant", "SELECT (COUNT(*) AS ?n) { :create2 a as:Activity }", ["1"]],
  ["a constant of another type", "ASK { :ann a as:Activity }", false],
  ["subtypes of a blank node", "SELECT * { [ a as:Activity; as:object ?o ] }", ["note1", "note1", "note2"]],
  ["subtypes at the end of a path", "SELECT ?x { ?x as:object/a as:Object }", activities],
  ["subtypes backwards", "SELECT ?x { as:Activity ^a ?x }", activities],
  ["subtypes in GRAPH", "SELECT ?g ?x { GRAPH ?g { ?x a as:Activity } }", activities.map((x) => `${x} ${x}`)],
  [
    "subtypes in GRAPH, joined",
    "SELECT ?g { GRAPH ?g { :ann a as:Object . ?x as:actor :ann } }",
    ["create1", "create2"],
  ],
  ["subtypes in EXISTS", "SELECT ?x { ?x as:object ?o FILTER EXISTS { ?x a as:Activity } }", activities],
  ["subtypes in NOT EXISTS", "SELECT ?x { ?x as:name ?n FILTER NOT EXISTS { ?x a as:Link } }", ["ann"]],
  ["subtypes in MINUS", "SELECT ?x { ?x as:name ?n MINUS { ?x a as:Link } }", ["ann"]],
  [
    "subtypes in OPTIONAL",
    "SELECT ?n ?a { ?n a as:Note OPTIONAL { ?a a as:Activity; as:object ?n } }",
    ["note1 create1", "note1 like#a#b", "note2 create2", "note3"],
  ],
  ["a variable type is as stated", "SELECT ?type { :flan a ?type }", ["https://cook.example/ns#Dessert"]],
  ["an awkward literal", "SELECT ?text { :note1 as:content ?text }", [AWKWARD]],
  ["an awkward literal in the query", `SELECT ?x { ?x as:content ${JSON.stringify(AWKWARD)} }`, ["note1"]],
  [
    "an awkward binding",
    "SELECT ?x ?text { ?x as:content ?text }",
    [`note1 ${AWKWARD}`],
    bind({ text: literal(AWKWARD) }),
  ],
  ["a binding stays text", "SELECT ?x { ?x as:name ?name }", [], bind({ name: '" } UNION { ?x ?p ?o } #' })],
  [
    "a binding in a filter",
    "SELECT ?x { ?x as:content ?c FILTER CONTAINS(STR(?c), ?part) }",
    ["note1"],
    bind({ part: "a > b" }),
  ],
  [
    "a binding with a language",
    "SELECT ?x { ?x as:content ?c }",
    ["note2"],
    bind({ c: literal("Moos", "de") }),
  ],
  [
    "a date as a binding",
    "SELECT ?x { ?x as:published ?at FILTER (?at < ?end) }",
    ["note1"],
    bind({ end: new Date("2024-02-01") }),
  ],
  ["a type as a binding", "SELECT ?x { ?x a ?type }", activities, bind({ type: as.Activity })],
  ["a property as a binding", "SELECT ?o { :create1 ?p ?o }", ["ann"], bind({ p: as.actor })],
  [
    "a graph as a binding",
    "SELECT ?x { GRAPH ?g { ?x a as:Note } }",
    ["note2"],
    bind({ g: namedNode(`${EX}create2`) }),
  ],
  [
    "a binding in a subquery",
    "SELECT ?n { { SELECT (COUNT(*) AS ?n) { ?x as:actor ?who } } }",
    ["2"],
    bind({ who: documents[0] }),
  ],
  [
    "a binding as a group",
    "SELECT ?who (COUNT(*) AS ?n) { ?x as:actor ?who } GROUP BY ?who",
    ["ann 2"],
    bind({ who: documents[0] }),
  ],
  [
    "a binding in OPTIONAL",
    "SELECT ?x ?r { ?x a as:Note OPTIONAL { ?r as:inReplyTo ?x } }",
    ["note3"],
    bind({ x: namedNode(`${EX}note3`) }),
  ],
  [
    "a binding in MINUS",
    "SELECT ?x { ?x a as:Note MINUS { ?x as:inReplyTo ?r } }",
    [],
    bind({ x: namedNode(`${EX}note3`) }),
  ],
  [
    "a binding that starts a path",
    "SELECT ?x { ?x as:inReplyTo+ ?root }",
    ["note2", "note3"],
    bind({ root: namedNode(`${EX}note1`) }),
  ],
  ["odd IRIs", `SELECT ?who { <${EX}like#a#b> as:actor ?who }`, ["at://did:plc:bob/100%[1]"]],
  [
    "an odd IRI as a binding",
    "SELECT ?o { ?x as:object ?o }",
    ["note1"],
    bind({ x: namedNode(`${EX}like#a#b`) }),
  ],
  [
    "an odd IRI as text",
    'SELECT (STR(?x) AS ?id) { ?x a as:Like FILTER STRENDS(STR(?x), "#a#b") }',
    ["like#a#b"],
  ],
  ["blank nodes of two documents", "SELECT (COUNT(DISTINCT ?tag) AS ?n) { ?x as:tag ?tag }", ["2"]],
  ["isBlank", "SELECT ?x ?name { ?x as:name ?name FILTER isBlank(?x) }", ["_ #moss", "_ #moss"]],
  ["isIRI", "SELECT ?name { ?x as:name ?name FILTER isIRI(?x) }", ["Ann"]],
  ["a path across documents", "SELECT ?x { ?x as:inReplyTo* :note1 }", ["note1", "note2", "note3"]],
  ["a list", "SELECT ?x { :list as:items/rdf:rest*/rdf:first ?x }", ["note1", "note2"]],
  ["a list pattern", "SELECT ?a ?b { :list as:items (?a ?b) }", ["note2 note1"]],
  ["alternatives", "SELECT ?o { :create1 as:actor|as:object ?o }", ["ann", "note1"]],
  ["a negated path", "SELECT ?o { :create1 !(a|as:object) ?o }", ["ann"]],
  ["a boolean and a number", "SELECT ?b ?n { :note1 as:sensitive ?b . :list as:totalItems ?n }", ["true 2"]],
  ["a boolean in the query", "SELECT ?x { ?x as:sensitive true }", ["note1"]],
  ["a date", "SELECT ?at { :note1 as:published ?at }", ["2024-01-05T10:00:00Z"]],
  [
    "groups",
    "SELECT ?m (COUNT(*) AS ?n) { ?x as:published ?at BIND (MONTH(?at) AS ?m) } GROUP BY ?m ORDER BY DESC(?n)",
    ["2 2", "1 1"],
  ],
  ["HAVING", "SELECT ?o { ?x as:object ?o } GROUP BY ?o HAVING (COUNT(*) > 1) (COUNT(*) < 3)", ["note1"]],
  [
    "GROUP_CONCAT",
    'SELECT (GROUP_CONCAT(?n; SEPARATOR="|") AS ?all) { [] as:tag/as:name ?n }',
    ["#moss|#moss"],
  ],
  ["LIMIT and OFFSET", "SELECT ?x { ?x as:published ?at } ORDER BY ?at LIMIT 1 OFFSET 1", ["note2"]],
  ["UNION", "SELECT ?x { { ?x a as:Like } UNION { ?x a as:Person } }", ["ann", "like#a#b"]],
  [
    "VALUES and IN",
    "SELECT ?x { VALUES ?x { :note1 :note2 :ann } ?x a ?t FILTER (?t IN (as:Note) && ?x NOT IN (:note1)) }",
    ["note2"],
  ],
  ["arithmetic", "SELECT (10 - ?n - 3 * -?n AS ?sum) { :list as:totalItems ?n }", ["14"]],
  [
    "string functions",
    'SELECT (REPLACE(SUBSTR(?n, 2), "n$", "d") AS ?t) { ?x as:name ?n FILTER REGEX(?n, "^A") }',
    ["nd"],
  ],
  ["ASK", "ASK { ?x a as:Activity }", true],
  [
    "CONSTRUCT infers nothing",
    "CONSTRUCT { ?x a ?t } { ?x a as:Article, ?t }",
    ["flan type https://cook.example/ns#Dessert"],
  ],
  ["CONSTRUCT WHERE", "CONSTRUCT WHERE { :note1 as:content ?text }", [`note1 content ${AWKWARD}`]],
  [
    "CONSTRUCT makes blank nodes",
    "CONSTRUCT { [] as:object ?x } { ?x as:inReplyTo [] }",
    ["_ object note2", "_ object note3"],
  ],
  [
    "DESCRIBE follows blank nodes",
    "DESCRIBE ?x { :note3 as:inReplyTo ?x }",
    [
      "_ name #moss",
      "_ type Hashtag",
      "note2 content Moos@de",
      "note2 inReplyTo note1",
      "note2 published 2024-02-05T10:00:00Z",
      "note2 tag _",
      "note2 type Note",
    ],
  ],
  ["DESCRIBE of an IRI", "DESCRIBE :ann", ["ann name Ann", "ann type Person"]],
].map(([name, query, expected, options]) => ({
  name,
  query: `PREFIX : <${EX}> ${query}`,
  expected,
  options,
}));
