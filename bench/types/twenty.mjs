// One program, written for both libraries: it makes twenty types with nested nodes, and narrows a value to each.
const person = { "@type": "Person", name: "Ann", url: "https://a.example/ann" };
const address = { "@type": "PostalAddress", streetAddress: "1 Mill Lane", addressLocality: "Leeds" };
const place = { "@type": "Place", name: "The Mill", address };
const offer = { "@type": "Offer", price: "12.50", priceCurrency: "EUR" };
const rating = { "@type": "AggregateRating", ratingValue: 4.5, reviewCount: 12 };
const organization = { "@type": "Organization", name: "The Mill", logo: "https://a.example/logo.png" };

const SAMPLES = {
  Recipe: { name: "Rye", author: person, recipeIngredient: ["rye", "salt"], aggregateRating: rating },
  Event: { name: "Fair", startDate: "2025-06-01", location: place, offers: offer },
  Product: { name: "Loaf", sku: "L1", offers: [offer, offer], brand: { "@type": "Brand", name: "Mill" } },
  Person: { name: "Ann", jobTitle: "Baker", worksFor: organization },
  Organization: { name: "The Mill", founder: person, address },
  Restaurant: { name: "The Mill", servesCuisine: "Bread", address, aggregateRating: rating },
  NewsArticle: { headline: "Rye", author: [person], publisher: organization, datePublished: "2025-06-01" },
  BlogPosting: { headline: "Rye", articleBody: "Bake it.", author: person },
  WebSite: { name: "The Mill", url: "https://a.example/", publisher: organization },
  BreadcrumbList: { itemListElement: [{ "@type": "ListItem", position: 1, name: "Bread" }] },
  FAQPage: {
    mainEntity: { "@type": "Question", name: "Why?", acceptedAnswer: { "@type": "Answer", text: "Rye." } },
  },
  JobPosting: { title: "Baker", hiringOrganization: organization, jobLocation: place },
  Book: { name: "Bread", isbn: "9780000000002", numberOfPages: 200, author: person },
  Movie: { name: "Bread", director: person, actor: [person, person] },
  VideoObject: { name: "Kneading", uploadDate: "2025-06-01", contentUrl: "https://a.example/k.mp4" },
  Review: { reviewBody: "Good.", author: person, reviewRating: { "@type": "Rating", ratingValue: 5 } },
  Course: { name: "Baking", courseCode: "B1", provider: organization },
  SoftwareApplication: { name: "Timer", operatingSystem: "Linux", offers: offer },
  Dataset: { name: "Loaves", creator: person, distribution: { "@type": "DataDownload", name: "CSV" } },
  MusicAlbum: { name: "Crust", numTracks: 9, byArtist: { "@type": "MusicGroup", name: "The Millers" } },
};

const eachSample = (write) =>
  Object.entries(SAMPLES)
    .map(([type, fields]) => write(type, fields, Object.keys(fields)[0]))
    .join("\n");

const withTokens = (fields) => JSON.stringify(fields).replace(/"@type":"(\w+)"/g, "type:schema.$1");

export const PROGRAMS = {
  Quadrille: `import { createEngine, type LdNode } from "@quadrille/core";
import { schema } from "@quadrille/vocab-schema";
const engine = createEngine({ vocabularies: [schema] });
${eachSample(
  (type, fields, key) => `export const a${type} = engine.create(schema.${type}, ${withTokens(fields)});
export const of${type} = (node: LdNode) => (node.is(schema.${type}) ? node.get(schema.${key}) : undefined);`,
)}`,
  "schema-dts": `import type { Thing, WithContext, ${Object.keys(SAMPLES)} } from "schema-dts";
${eachSample((type, fields, key) => {
  const json = JSON.stringify({ "@context": "https://schema.org", "@type": type, ...fields });
  return `export const a${type}: WithContext<${type}> = ${json};
export const of${type} = (node: Thing) => (typeof node === "object" && node["@type"] === "${type}" ? node.${key} : undefined);`;
})}`,
};
