import type { Example } from "./example.js";

const AS = "https://www.w3.org/ns/activitystreams";

export const FEDIVERSE: readonly Example[] = [
  {
    name: "A post with mistakes",
    document: {
      "@context": AS,
      id: "https://moss.example/1/create",
      type: "Create",
      actor: "https://moss.example/bot",
      to: "Public",
      object: {
        id: "https://moss.example/1",
        type: "Note",
        attributedTo: "https://moss.example/bot",
        content: "<p>The <b>ferns</b> are up.</p>",
        published: "31/12/2024",
        tag: { type: "Hashtag", name: "#ferns", href: "https://moss.example/ferns" },
        mood: "green",
      },
    },
    query: "SELECT ?post ?hashtag {\n  ?post as:tag [ a as:Hashtag; as:name ?hashtag ]\n}",
  },
  {
    name: "A bot's profile",
    document: {
      "@context": [AS, { toot: "http://joinmastodon.org/ns#", discoverable: "toot:discoverable" }],
      id: "https://moss.example/bot",
      type: "Service",
      preferredUsername: "bot",
      nameMap: { en: "Garden reports", de: "Gartenberichte" },
      inbox: "https://moss.example/bot/inbox",
      outbox: "https://moss.example/bot/outbox",
      discoverable: true,
      icon: { type: "Image", mediaType: "image/png", url: "https://moss.example/bot.png" },
    },
    query: "SELECT ?name (LANG(?name) AS ?language) {\n  ?actor as:name ?name\n}",
  },
  {
    name: "A forge's ticket",
    document: {
      "@context": [AS, "https://forgefed.org/ns"],
      id: "https://forge.example/pump/issues/7",
      type: "Ticket",
      context: "https://forge.example/pump",
      attributedTo: "https://forge.example/monitor",
      summary: "The pump runs while it rains",
      published: "2025-04-02T08:30:00Z",
      isResolved: false,
    },
    query: "SELECT ?ticket ?title {\n  ?ticket forgefed:isResolved false; as:summary ?title\n}",
  },
  {
    name: "ActivityStreams 1",
    document: {
      verb: "share",
      actor: { objectType: "service", id: "https://moss.example/bot", displayName: "Garden reports" },
      object: { objectType: "photo", id: "https://moss.example/2", displayName: "Lichen on slate" },
    },
    query: "SELECT ?type {\n  ?activity a as:Activity, ?type\n}",
  },
  {
    name: "Your own ontology",
    document: {
      "@context": [AS, "https://cook.example/ns"],
      id: "https://cook.example/crumble",
      type: "Dessert",
      name: "Rhubarb crumble",
      servings: 6,
    },
    query: "SELECT ?name ?servings {\n  ?dish a as:Article; as:name ?name; cook:servings ?servings\n}",
    ontology: `@prefix cook: <https://cook.example/ns#> .
@prefix as: <${AS}#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .

cook:Recipe rdfs:subClassOf as:Article ;
  rdfs:comment "A dish and how to make it." .
cook:Dessert rdfs:subClassOf cook:Recipe .
cook:servings rdfs:domain cook:Recipe ;
  rdfs:range xsd:nonNegativeInteger .
`,
  },
];
