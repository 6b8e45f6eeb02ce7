import { createEngine } from "@quadrille/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { extractJsonLd, loadPage, readPage, scriptElement } from "./index.js";

const NAME = "http://schema.org/name";
const engine = createEngine();
const script = (text, attributes = 'type="application/ld+json"') => `<script ${attributes}>${text}</script>`;
const named = (name) => `{"${NAME}": "${name}"}`;
const namesIn = (html, options) =>
  readPage(engine, html, options).document.roots.map((root) => root.get(NAME));
const findingsIn = (html) =>
  readPage(engine, html).diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`);

describe("the scripts that count", () => {
  it.each([
    "type=application/ld+json",
    "TYPE=' Application/LD+JSON '",
    'type="application/ld&#x2B;json"',
    'nonce="a>b" type="application/ld+json; charset=utf-8" type="text/plain"',
  ])("have %s", (attributes) => {
    expect(namesIn(script(named("a"), attributes))).toEqual(["a"]);
  });

  it("are not those in a comment, a template, a text area or another script", () => {
    const hidden = script(named("hidden"));
    const html = `<!-- ${hidden} --><template><template></template>${hidden}</template><textarea>${hidden}</textarea>
      <script>let a = '<script type="application/ld+json">'</script>${script(named("a"))}<p>${"<div>".repeat(50_000)}${script(`[${named("b")}, ${named("c")}]`)}${script("[]")}`;
    expect(namesIn(html)).toEqual(["a", "b", "c"]);
    expect(engine.write(readPage(engine, html).document)).toEqual(
      extractJsonLd(html, { extractAllScripts: true }).document,
    );
  });

  it("may be picked by a fragment, and take a base that comes after them", () => {
    const html = `${script(named("a"))}${script(`{"@id": "x", "${NAME}": "b"}`, 'id="é" type="application/ld+json"')}<base href="/shop/">`;
    expect(
      readPage(engine, html, { url: "https://a.example/b/c#%C3%A9" }).document.roots.map(String),
    ).toEqual(["https://a.example/shop/x"]);
    expect(() => readPage(engine, html, { url: "https://a.example/#none" })).toThrow(/"none"/);
  });

  it("may be none, or have a context to fetch", async () => {
    expect([namesIn("<p>Hi"), findingsIn("<p>Hi")]).toEqual([[], ["1:1 no-script"]]);
    const page = await loadPage(
      engine,
      script('{"@context": "https://c.example/", "name": "a"}'),
      async () => ({ "@context": { name: NAME } }),
    );
    expect(page.document.roots[0].get(NAME)).toBe("a");
  });
});

it.each([
  [`<!--\n${named("a")}\n-->`, "a"],
  [`//<![CDATA[\n${named("a")}\n//]]>`, "a"],
  [`// <![CDATA[${named("a")}]]>`, "a"],
  [`/*<![CDATA[*/${named("a")}/*]]>*/`, "a"],
  [`${named("a, }; // <!--")};\n`, "a, }; // <!--"],
  [`{"${NAME}": ["a",], // the name\n}`, "a"],
  [named("a\r\n\tb"), "a\r\n\tb"],
  [named("it\\'s \\\\'"), "it's \\'"],
  [`\u00a0${named("a\u00a0")}`, "a\u00a0"],
])("reads %j, and says that it was mended", (text, name) => {
  const page = readPage(engine, script(text));
  expect(page.document.roots[0].get(NAME)).toBe(name);
  expect(new Set(page.diagnostics.map(({ code }) => code))).toEqual(new Set(["repaired-script"]));
  expect(() => readPage(engine, script(text), { strict: true })).toThrow(
    expect.objectContaining({ code: "repaired-script", line: 1 }),
  );
});

it.each([
  ['{"a": "5" nails",\n"b": 1}', "3:11 invalid-script", /expected "," or "}" but found "n"/],
  ["{&quot;a&quot;: 1}", "3:2 invalid-script", /write the quotes plain/],
  ["{}{}", "3:3 invalid-script", /expected the end of the text/],
  ["null", "3:1 invalid-script", /no object/],
  ["<!-- -->", "2:36 empty-script", /empty/],
])("leaves out %j with the cause, and reads the other scripts", (text, finding, message) => {
  const html = `${script(named("a"))}\n${script(`\n${text}`)}${script(named("b"))}`;
  expect([namesIn(html), findingsIn(html)]).toEqual([["a", "b"], [finding]]);
  expect(readPage(engine, html).diagnostics[0].message).toMatch(message);
});

it("places a diagnostic in the page, past what was mended", () => {
  const html = `<p>\r\n${script(named("a"))}\r\n${script(`[{}, {"${NAME}": "two\nlines", "@id": 5,}]`)}`;
  expect(findingsIn(html)).toEqual(["3:72 repaired-script", "4:16 invalid-value", "4:17 repaired-script"]);
});

describe("bytes", () => {
  const page = (head, name) =>
    Buffer.concat([
      Buffer.from(head + script(`{"${NAME}": "`).replace("</script>", "")),
      Buffer.from(name),
      Buffer.from('"}</script>'),
    ]);

  it.each([
    ['<meta charset="ISO-8859-1">', [0xe9, 0x80], "é€"],
    ['<meta http-equiv="Content-Type" content="text/html; charset=Shift_JIS">', [0x8a, 0x58], "街"],
    [`<!-- <meta charset="koi8-r"> ${" ".repeat(2000)} --><meta charset=windows-1251>`, [0xe0], "а"],
    ['<meta charset="utf-16">', [0xc3, 0xa9], "é"],
    ["", [0xc3, 0xa9], "é"],
    ["", [0xe9], "é"],
  ])("after %j are decoded as a browser does", (head, bytes, name) => {
    expect(namesIn(page(head, bytes))).toEqual([name]);
  });

  it("follow a byte order mark first, then the header, and are reported where they are not valid", () => {
    expect(
      namesIn(Buffer.from(`\ufeff<meta charset=latin1>${script(named("é"))}`, "utf16le"), {
        contentType: "text/html; charset=koi8-r",
      }),
    ).toEqual(["é"]);
    expect(
      namesIn(page("<meta charset=utf-8>", [0xe9]), { contentType: "text/html; charset=latin1" }),
    ).toEqual(["é"]);
    expect(findingsIn(page("<meta charset=utf-8>", [0xe9]))).toEqual(["1:84 invalid-encoding"]);
  });
});

const MARKS = [
  "</script>",
  "</SCRIPT ",
  "<!--",
  "<script>",
  "-->",
  "]]>",
  "&lt;",
  '"',
  "\\",
  "\n",
  "\u2028",
  ",",
  "}",
  "{",
  "[",
  "/*",
  "//",
  ";",
  "a",
];
const awkward = fc.array(fc.constantFrom(...MARKS)).map((parts) => parts.join(""));

it("writes an element that no text can close, and that reads back equal", () => {
  const check = (text) => {
    const element = scriptElement(engine.read({ [NAME]: text, [text]: 1 }), { indent: 1 });
    expect(element.match(/[<>]/g)).toHaveLength(4);
    expect(extractJsonLd(`${element}<p>`).document).toEqual({ [NAME]: text, [text]: 1 });
  };
  fc.assert(fc.property(awkward, check), { seed: 20_240_305 });
});

it("never lets one script hide another, or throw", () => {
  const check = (text) => {
    expect(namesIn(script(text) + script(named("last"))).at(-1)).toBe("last");
  };
  fc.assert(
    fc.property(
      // What follows an end tag is the page's own markup, which may rightly comment the next script out.
      awkward.filter((text) => !/<\/script/i.test(text)),
      check,
    ),
    { seed: 20_240_305, numRuns: 1000 },
  );
});
