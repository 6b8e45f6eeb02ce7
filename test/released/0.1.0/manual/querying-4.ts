import { same } from "./same.js";
import { createEngine } from "@quadrille/core";
import { documentQuads, parseRdf, readRdf, writeJsonLd, writeRdf } from "@quadrille/graph";
import { as } from "@quadrille/vocab-as";

const engine = createEngine({ vocabularies: [as] });
const note = engine.read({ id: "https://a.example/1", type: "Note", content: "Moss" });

const turtle = writeRdf(engine, documentQuads(engine, note), "turtle");
same(turtle.includes("<https://a.example/1> a as:Note"), true);

const quads = parseRdf(turtle, "turtle");
same(readRdf(engine, quads)[0]?.get(as.content), "Moss");
same(writeJsonLd(engine, quads).type, "Note");
