import type { Example } from "./example.js";

export const RECIPE: Example = {
  name: "A recipe",
  document: {
    "@context": "https://schema.org",
    "@id": "https://bakery.example/oatcakes",
    "@type": "Recipe",
    name: "Oatcakes",
    author: { "@type": "Organization", name: "The Mill Bakery", url: "https://bakery.example/" },
    datePublished: "2025-03-14",
    cookTime: "PT25M",
    recipeYield: "16 cakes",
    recipeIngredient: ["250 g oatmeal", "50 g butter", "100 ml hot water"],
    recipeInstructions: [
      { "@type": "HowToStep", position: 1, text: "Work all into a dough, and roll it thin." },
      { "@type": "HowToStep", position: 2, text: "Cut rounds, and bake them at 180 °C." },
    ],
  },
  query: `SELECT ?step ?text {
  ?recipe schema:recipeInstructions [ schema:position ?step; schema:text ?text ]
}
ORDER BY ?step`,
  shapes: `@prefix sh: <http://www.w3.org/ns/shacl#> .
@prefix schema: <https://schema.org/> .

[] sh:targetClass schema:Recipe ;
  sh:property [ sh:path schema:name ; sh:minCount 1 ] ,
    [ sh:path schema:image ; sh:minCount 1 ; sh:severity sh:Warning ] .
`,
};

export const WEB_PAGE: Example = {
  name: "A web page",
  base: "https://bakery.example/rye",
  document: `<!doctype html>
<title>Rye loaf</title>
<script type="application/ld+json">
{
  "@context": "https://schema.org",
  "@id": "#loaf",
  "@type": "Product",
  "name": "Rye loaf",
  "offers": {
    "@type": "Offer",
    "price": "4.20",
    "priceCurrency": "EUR",
    "seller": { "@id": "/#shop" },
  }
}
</script>
<h1>Rye loaf</h1>
<script type="application/ld+json">
{
  "@context": "https://schema.org",
  "@id": "/#shop",
  "@type": "Bakery",
  "name": "The Mill Bakery"
}
</script>
`,
  query: `SELECT ?price ?seller {
  ?offer schema:price ?price; schema:seller/schema:name ?seller
}`,
};
