import { describe, expect, it } from "vitest";
import {
  answer,
  ask,
  click,
  describePlayground,
  eventually,
  linesOf,
  paste,
  QUERY,
  rowsOf,
  textOf,
  texts,
  underlined,
} from "./page.js";
import { AS, CREATE, NOTE, ONTOLOGY } from "./samples.js";

describePlayground("reads with the vocabularies", () => {
  it("that are switched on", async () => {
    const toot = "http://joinmastodon.org/ns#";
    await paste({ "@type": [`${AS}#Note`, `${toot}Emoji`] });
    const typesAfter = async (name) => {
      await click(name);
      return textOf("#nodes");
    };
    expect(await typesAfter("All off")).toBe(`${AS}#Note (unknown) ${toot}Emoji (unknown) `);
    expect(await textOf("#type-tree")).toBe("No types.");
    expect(await typesAfter("as")).toBe(`as:Note ${toot}Emoji (unknown) `);
    expect(await typesAfter("toot")).toBe("as:Note toot:Emoji ");
    // An Emoji is an as:Object.
    expect(await typesAfter("as")).toBe("as:Note toot:Emoji ");
    expect(await textOf("#switches-status")).toBe("“as” stays in use, since it is needed by toot.");
    await click("All on");
    expect(await texts("#switches input:not(:checked)")).toEqual([]);
  });

  it("and says which still need one that is switched off", async () => {
    await click("schema");
    expect(await textOf("#switches-status")).toBe(
      "“schema” stays in use, since it is needed by lemmy, mobilizon, peertube and smithereen.",
    );
    await paste({ "@type": "http://schema.org/Recipe" });
    expect(await textOf("#nodes")).toBe("schema:Recipe ");
    await click("schema.org");
    expect(await textOf("#nodes")).toBe("http://schema.org/Recipe (unknown) ");
  });

  it("and a pasted ontology, which types, checks and infers", async () => {
    await paste({
      "@context": [AS, { bird: "https://bird.example/ns#" }],
      type: "bird:Sighting",
      "bird:flock": "many",
    });
    expect(await textOf("#nodes")).toMatch("https://bird.example/ns#Sighting (unknown)");

    await paste(ONTOLOGY, "#ontology");
    expect(await texts("#diagnostics code")).toEqual(["invalid-value"]);
    expect((await ask("ASK { ?sighting a as:Event }")).status).toBe("The answer is true.");
    await click("bird:Sighting", "#nodes");
    await eventually(
      () => textOf("#type-details"),
      expect.stringMatching(/A bird was seen\.Extends: as:Event/),
    );

    await paste(`${ONTOLOGY}\nbird:Nest .`, "#ontology");
    expect(await textOf("#ontology-status.failure")).toMatch(/line 5/i);
    expect(await textOf("#nodes")).toMatch("https://bird.example/ns#Sighting (unknown)");

    const xml = `<Class xmlns="http://www.w3.org/2002/07/owl#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
        rdf:about="https://bird.example/ns#Sighting"/>`;
    await paste(xml, "#ontology");
    expect(await textOf("#ontology-status")).toMatch("Added the vocabulary bird");
    expect(await textOf("#nodes")).toMatch("bird:Sighting");
  });

  it("and an ontology of two namespaces, each under its own prefix", async () => {
    await paste({ "@type": "https://ex.example/ns#Haiku" });
    const ontology = `@prefix ex: <https://ex.example/ns#> . @prefix b: <https://b.example/ns#> .
      @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
      b:Text a rdfs:Class . b:Poem rdfs:subClassOf b:Text . ex:Haiku rdfs:subClassOf b:Poem .`;
    await paste(ontology, "#ontology");
    expect(await texts("#nodes button")).toEqual(["ex:Haiku"]);
    expect(await rowsOf("#triples")).toContainEqual(["rdf:type", "ex:Haiku"]);
    expect((await ask("ASK { ?it a ex:Haiku, b:Text }")).status).toBe("The answer is true.");
  });

  it("whose hierarchy of types it browses and filters", async () => {
    // Activity Vocabulary, section 3.1: Invite extends Offer, which extends Activity.
    const shows = (name) => eventually(() => texts("#type-details h3"), [name]);
    expect(await texts("#type-tree button")).not.toContain("as:Invite");
    for (const name of ["Subtypes of as:Activity", "Subtypes of as:Offer", "as:Invite"])
      await click(name, "#type-tree");
    await shows("as:Invite");
    expect(await texts('#type-tree [aria-current="true"]')).toEqual(["as:Invite"]);
    expect(await linesOf("#type-details")).toEqual(
      expect.arrayContaining([`${AS}#Invite`, "Extends: as:Offer", "Disjoint with: as:Link"]),
    );
    const properties = await texts("#type-details td:first-child");
    expect(properties).toEqual(expect.arrayContaining(["as:actor", "as:target", "as:name"]));
    expect(properties).not.toContain("as:href");

    await click("as:Offer", "#type-details");
    await shows("as:Offer");
    await paste("tentative", "#type-filter");
    expect(await texts("#type-tree button")).toEqual(["as:TentativeAccept", "as:TentativeReject"]);
  });

  describe("in a SPARQL box", () => {
    it("that answers SELECT, ASK and CONSTRUCT, and forgets an answer when the document changes", async () => {
      await paste(CREATE);
      const select = "SELECT ?who ?text { ?it a as:Activity; as:actor ?who; as:object/as:content ?text }";
      expect((await ask(select)).rows).toEqual([
        ["?who", "?text"],
        [`<${CREATE.actor}>`, '"Guten Tag"@de'],
      ]);
      expect((await ask("ASK { ?it a as:Like }")).status).toBe("The answer is false.");
      const construct = "CONSTRUCT { ?note as:attributedTo ?who } { ?it as:actor ?who; as:object ?note }";
      expect((await ask(construct)).rows).toEqual([
        ["subject", "predicate", "object"],
        [`<${NOTE.id}>`, "as:attributedTo", `<${CREATE.actor}>`],
      ]);
      await paste(NOTE);
      expect(await rowsOf("#query-result")).toEqual([]);
    });

    it("that sees the named graphs and the blank nodes that Triples shows", async () => {
      const inner = { "@id": "urn:g", "@graph": [{ "urn:name": "one" }, { "urn:name": "two" }] };
      await paste(inner);
      const headings = await texts("#triples tbody th");
      expect(headings).toEqual(["_:b0 in <urn:g>", "_:b1 in <urn:g>"]);
      for (const run of ["SELECT ?s ?g { GRAPH ?g { ?s <urn:name> ?name } } ORDER BY ?name", undefined])
        expect((await ask(run)).rows.slice(1).map((row) => row.join(" in "))).toEqual(headings);
    });

    it("that notes a misspelt term at its place", async () => {
      expect((await ask("SELECT * {\n  ?x a as:Activty.\n}")).status).toBe("0 rows");
      expect(await textOf("#query-marks")).toMatch(/^warning 2:8 .*did you mean as:Activity\?/);
      expect(await underlined("warning", "#query")).toBe("as:Activty");
    });

    it("that gives a syntax error's place once, and its whole word", async () => {
      for (const [query, place, word] of [
        ["SELECT * {\n  ?s ?p ?o .\n  ) }", "3:3", ")"],
        ["SELECT * WHER { ?s ?p ?o }", "1:10", "WHER"],
        ["SELECTT * { ?s ?p ?o }", "1:1", "SELECTT"],
      ]) {
        expect(await ask(query)).toEqual({ status: "The query has a syntax error.", rows: [] });
        expect(await textOf("#query-marks")).toMatch(`error ${place} "${word}" is not expected here`);
        expect(await textOf("#query-marks")).not.toMatch(/line|column/);
        expect(await underlined("error", "#query")).toBe(word);
      }
    });

    it("that stops an endless query, and goes on", async () => {
      const patterns = Array.from({ length: 12 }, (_, index) => `?s${index} ?p${index} ?o${index} .`);
      await paste(`SELECT (COUNT(*) AS ?rows) { ${patterns.join(" ")} }`, QUERY);
      await click("Run");
      await click("Stop");
      expect((await answer()).status).toBe("Stopped.");
      expect((await ask("ASK { ?s a as:Note }")).status).toBe("The answer is true.");
    });
  });
});
