import { createEngine, type LdNode } from "@quadrille/core";
import { describe, expect, it } from "vitest";
import { schema } from "./index.js";

const engine = createEngine({ vocabularies: [schema] });
const read = (type: string, fields: object, base?: string): LdNode =>
  engine.read({ "@context": "https://schema.org", "@type": type, ...fields }, { base });
const findings = (node: LdNode) => engine.validate(node).map(({ severity, code }) => `${severity} ${code}`);
const objectOf = (node: LdNode) => engine.toRdf(node).at(-1)?.object;

describe("reading", () => {
  it.each([
    "https://schema.org",
    "https://schema.org/",
    "http://schema.org",
    "http://schema.org/",
    "http://www.schema.org",
    "https://Schema.org/#",
    "https://schema.org/docs/jsonldcontext.json",
    "http://schema.org/docs/jsonldcontext.jsonld",
    "http://health-lifesci.schema.org/",
    { "@vocab": "https://schema.org/" },
  ])("takes the context %j", (context) => {
    const recipe = engine.read({ "@context": context, "@type": "Recipe", name: "Rye" });
    expect([recipe.is(schema.CreativeWork), recipe.get(schema.name)]).toEqual([true, "Rye"]);
  });

  it.each(["https://schema.org.example/", "https://myschema.org", "https://schema.org/Recipe"])(
    "does not answer for %s",
    (url) => expect(engine.contextFor(url)).toBeUndefined(),
  );

  it.each([
    ["datePublished", "2009", "2009"],
    ["datePublished", "2009-05", "2009-05"],
    ["datePublished", "2009-05-08", "2009-05-08"],
    ["datePublished", "2009-05-08T19:30", "2009-05-08T19:30"],
    ["datePublished", "2009-05-08T19:30-05:00", new Date("2009-05-09T00:30:00Z")],
    ["datePublished", "2009-05-08T19:30:00+0200", new Date("2009-05-08T17:30:00Z")],
    ["contentReferenceTime", "2009-05-08", "2009-05-08"],
    ["sdDatePublished", "2009-05-08T19:30:00Z", "2009-05-08T19:30:00Z"],
    ["cookTime", "PT1H30M", { hours: 1, minutes: 30 }],
    ["isAccessibleForFree", "False", false],
    ["isAccessibleForFree", "https://schema.org/True", true],
    ["isAccessibleForFree", { "@id": "schema:False" }, false],
    ["url", "https://a.example/rye", "https://a.example/rye"],
    ["version", "12.50", "12.50"],
    ["version", 12.5, 12.5],
  ] as const)("takes %s: %j with no repair", (key, written, value) => {
    const recipe = read("Recipe", { [key]: written });
    expect([recipe.get(schema[key]), findings(recipe)]).toEqual([value, []]);
  });

  it.each([
    ["datePublished", 2009, "2009"],
    ["datePublished", "2009/5/8", "2009-05-08"],
    ["datePublished", "2009-05-08 19:30:00", "2009-05-08T19:30:00"],
    ["datePublished", "Fri, 8 May 2009 19:30:00 GMT", new Date("2009-05-08T19:30:00Z")],
    ["isAccessibleForFree", "true", true],
    ["commentCount", "25", 25],
    ["name", 1984, "1984"],
  ] as const)("repairs %s: %j for get, and keeps the statement", (key, written, value) => {
    const recipe = read("Recipe", { [key]: written });
    expect([recipe.get(schema[key]), findings(recipe)]).toEqual([value, ["info repaired-value"]]);
    expect(objectOf(recipe)?.value).toBe(`${written}`);
  });

  it.each([
    ["author", "Ann"],
    ["datePublished", "2009-02-30"],
    ["datePublished", "05/08/2009"],
    ["cookTime", "20"],
  ] as const)("keeps %s: %j outside the range, with a warning", (key, written) => {
    const recipe = read("Recipe", { [key]: written });
    expect([recipe.get(schema[key]), findings(recipe)]).toEqual([undefined, ["warning outside-range"]]);
    expect([recipe.texts(schema[key]), objectOf(recipe)?.value]).toEqual([[{ value: written }], written]);
  });

  it("takes a time without its seconds", () => {
    const hours = read("OpeningHoursSpecification", { opens: "9:00", closes: ["17:30", "25:00"] });
    expect([hours.get(schema.opens), hours.all(schema.closes)]).toEqual(["09:00", ["17:30"]]);
  });

  it("warns of a property outside its domain", () => {
    expect(findings(read("Person", { cookTime: "PT1H" }))).toEqual(["warning outside-domain"]);
    expect(findings(read("Person", { "@type": ["Person", "Recipe"], cookTime: "PT1H" }))).toEqual([]);
  });

  it.each([
    "InStock",
    "schema:InStock",
    "http://schema.org/InStock",
    "https://schema.org/InStock",
    "http://www.schema.org/InStock",
    { "@id": "https://schema.org/InStock" },
  ])("takes %j for the member", (availability) => {
    const offer = read("Offer", { availability });
    expect(offer.get(schema.availability)?.id).toBe("http://schema.org/InStock");
    expect([schema.InStock, schema.SoldOut].map((member) => offer.has(schema.availability, member))).toEqual([
      true,
      false,
    ]);
  });

  it("knows a member that is a type too, a type as a value, and a member where text would do", () => {
    const clinic = read("Dermatology", {
      "@type": ["Dermatology", "Hospital"],
      medicalSpecialty: "Dermatology",
    });
    const counter = read("InteractionCounter", { interactionType: "https://schema.org/LikeAction" });
    const person = read("Person", { gender: "https://schema.org/Female" });
    expect(clinic.has(schema.medicalSpecialty, schema.Dermatology)).toBe(true);
    expect(counter.has(schema.interactionType, schema.LikeAction)).toBe(true);
    expect([schema.Female, schema.Male].map((member) => person.has(schema.gender, member))).toEqual([
      true,
      false,
    ]);
  });

  it("resolves a relative URL", () => {
    const page = read("WebPage", { url: "/rye", image: "rye.jpg" }, "https://a.example/shop/");
    expect([page.get(schema.url), `${page.get(schema.image)}`]).toEqual([
      "https://a.example/rye",
      "https://a.example/shop/rye.jpg",
    ]);
  });

  it.each([
    ["SearchAction", "target", "https://a.example/?q={query}"],
    ["Book", "license", "All rights reserved"],
    ["Book", "url", "https://a.example/a book"],
  ] as const)("keeps the statement of a %s's %s that can be no IRI", (type, key, written) => {
    const node = read(type, { [key]: written });
    expect([node.get(schema[key]), findings(node)]).toEqual([written, ["info iri-as-literal"]]);
    expect(objectOf(node)).toMatchObject({ termType: "Literal", value: written });
  });

  it("takes a Role around a node or a literal", () => {
    const movie = read("Movie", {
      name: { "@type": "Role", name: "Ghostbusters", startDate: "1984" },
      actor: {
        "@type": "PerformanceRole",
        characterName: "Venkman",
        actor: { "@type": "Person", name: "Bill" },
      },
    });
    expect(movie.get(schema.name)).toBe("Ghostbusters");
    expect(movie.get(schema.actor)?.get(schema.actor)?.get(schema.name)).toBe("Bill");
    expect(findings(movie)).toEqual([]);
  });
});

describe("writing", () => {
  it("gives the form of search engines' own examples", () => {
    const event = engine.create(schema.Event, {
      name: "Fair",
      startDate: "2025-07-21T19:00-05:00",
      endDate: new Date("2025-07-22T04:00:00Z"),
      duration: { hours: 4 },
      eventStatus: schema.EventScheduled,
      image: ["https://a.example/1.jpg", "https://a.example/2.jpg"],
      organizer: "The Mill",
      offers: {
        type: schema.Offer,
        price: "12.50",
        availability: "InStock",
        url: "https://a.example/tickets",
      },
    });
    expect(engine.write(event)).toEqual({
      "@context": "https://schema.org",
      "@type": "Event",
      name: "Fair",
      startDate: "2025-07-21T19:00-05:00",
      endDate: "2025-07-22T04:00:00Z",
      duration: "PT4H",
      eventStatus: "https://schema.org/EventScheduled",
      image: ["https://a.example/1.jpg", "https://a.example/2.jpg"],
      organizer: "The Mill",
      offers: {
        "@type": "Offer",
        price: "12.50",
        availability: "https://schema.org/InStock",
        url: "https://a.example/tickets",
      },
    });
  });

  it("spells a member so in an edit too", () => {
    const offer = read("Offer", { availability: "InStock" }).with(schema.availability, schema.SoldOut);
    expect(engine.write(offer).availability).toBe("https://schema.org/SoldOut");
  });

  it("gives a term that the release lacks its short key", () => {
    const action = engine.create(schema.SearchAction, {
      "https://schema.org/query-input": "required name=q",
    });
    expect(engine.write(action)["query-input"]).toBe("required name=q");
  });
});
