// The W3C's remote document tests, served from loopback with the status and headers that each prescribes.
import { readdirSync } from "node:fs";
import { extname } from "node:path";
import { expand } from "@quadrille/core";
import { createContextLoader, createHttpClient } from "@quadrille/remote";
import { expect, it } from "vitest";
import { describeShared } from "../support/describe-shared.js";
import { answer, redirect, startServer } from "../support/local-server.js";
import { sharedJson, sharedPath, sharedText } from "../support/shared.js";

const SUITE = "suites/json-ld-api";
const MEDIA_TYPES = { ".jsonld": "application/ld+json", ".json": "application/json", ".html": "text/html" };

function handlerFor(file, { contentType, httpLink, httpStatus, redirectTo } = {}) {
  if (redirectTo) return redirect(`/${redirectTo}`, httpStatus);
  const headers = { "content-type": contentType ?? MEDIA_TYPES[extname(file)], link: httpLink ?? [] };
  return answer(sharedText(SUITE, file), headers);
}

function serve({ input, option }) {
  const files = readdirSync(sharedPath(SUITE, "remote-doc")).map((name) => `remote-doc/${name}`);
  const routes = Object.fromEntries(files.map((file) => [`/${file}`, handlerFor(file)]));
  return startServer(option ? { ...routes, [`/${input}`]: handlerFor(input, option) } : routes);
}

/** The steps of the API's `expand` that fetch, which core leaves to its caller, and then the rest. */
async function expandUrl(url) {
  const loader = createContextLoader({ client: createHttpClient({ allowLoopback: true }) });
  const { document, documentUrl, contextUrl } = await loader(url);
  const expandContext = contextUrl ? (await loader(contextUrl)).document : undefined;
  return expand(document, { base: documentUrl, expandContext });
}

describeShared("W3C remote-doc", () => {
  const { baseIri, sequence } = sharedJson(SUITE, "remote-doc-manifest.jsonld");

  it("has the suite's 18 tests", () => expect(sequence).toHaveLength(18));

  for (const test of sequence) {
    const refusal = test.expectErrorCode;
    it(`${test["@id"]} ${test.name}`, async () => {
      const { origin } = await serve(test);
      const result = expandUrl(`${origin}/${test.input}`);
      if (refusal) return expect(result).rejects.toMatchObject({ code: refusal });
      const expected = sharedText(SUITE, test.expect).replaceAll(baseIri, `${origin}/`);
      expect(await result).toEqual(JSON.parse(expected));
    });
  }
});
