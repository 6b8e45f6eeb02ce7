// Where jsonld.js departs from the specifications. Each difference is narrowed to its cause: the corrections that make
// jsonld.js's source follow the step which docs/conformance.md gives for that `name`. Its `example` shows that they do.

const P = "https://e.example/p";
const Q = "https://e.example/q";
/** The examples take this for the URL of an empty context. */
const REMOTE = "https://e.example/context";
/** A document whose one term, `a`, has a definition and a value. */
const termWith = (definition, value) => ({ "@context": { a: { "@id": P, ...definition } }, a: value });
/** A node whose type has a scoped context. */
const typeWith = (scoped, members, terms) => ({
  "@context": { T: { "@id": Q, "@context": scoped }, ...terms },
  "@type": "T",
  ...members,
});

/** A correction: each occurrence of `fault` in a file becomes `remedy`, in which `$&` stands for the fault. */
const inFile = (file) => (fault, remedy) => ({ file, fault, remedy });
const inContext = inFile("context.js");
const inExpand = inFile("expand.js");
const inFrame = inFile("frame.js");
const inFromRdf = inFile("fromRdf.js");
const inToRdf = inFile("toRdf.js");
const inUrl = inFile("url.js");
const inUtil = inFile("util.js");
const refuse = (code) => `throw new JsonLdError("", "", { code: "${code}" });`;
const IS_FREE = '(activeProperty === null || expandedActiveProperty === "@graph")';
const wrapsContext = (local) => `_asArray(${local}).some((entry) => entry?.["@context"] !== undefined)`;

export const KNOWN_DIFFERENCES = [
  {
    name: "A value, a reference or nothing under a `@graph` container",
    example: termWith({ "@container": "@graph" }, ["x", { "@id": Q }]),
    corrections: [
      inExpand("(_getContextValue(activeCtx, activeProperty, '@container') || [])\n", "[]"),
      inExpand("_dropUnsafeObject({value: v, count, options}) !== null", "true"),
      inExpand("expandedValue.length === 0", "false"),
    ],
  },
  {
    name: "A term whose scoped context redefines it, or meets a type's",
    example: termWith({ "@context": { a: { "@reverse": Q } } }, { "@id": Q }),
    corrections: [
      inExpand("let termCtx = activeCtx;\n    const ctx =", "$& undefined &&"),
      inExpand(
        "return _expandValue({activeCtx, activeProperty, value: element",
        `const localCtx = _getContextValue(activeCtx, activeProperty, "@context");
         if (localCtx !== undefined) activeCtx = await _processContext({ activeCtx, localCtx, options, overrideProtected: true });
         $&`,
      ),
    ],
  },
  {
    name: "A value object with three keys, under a type's context",
    example: typeWith({ date: P }, { [P]: { "@value": "x", "@type": "date", "@index": "i" } }),
    corrections: [inExpand("keys.length <= 2 &&\n    !keys.includes('@context')", "true")],
  },
  {
    name: "A default direction, under a further context",
    example: { "@context": [{ "@direction": "rtl" }, {}], [P]: "x" },
    corrections: [
      inContext(
        "child.inverse = null;",
        '$& if (this["@direction"]) child["@direction"] = this["@direction"];',
      ),
    ],
  },
  {
    name: '`"@type": []`',
    example: { "@type": [] },
    corrections: [
      inExpand(
        "_validateTypeValue(value, options.isFrame);",
        '$& if (value.length === 0 && _isArray(value)) expandedParent["@type"] = _asArray(expandedParent["@type"] ?? []);',
      ),
    ],
  },
  {
    name: "A property with no values under `@reverse`",
    example: { "@reverse": { [P]: [] } },
    corrections: [inExpand("_addValue(reverseMap, property, [], {propertyIsArray: true});", "")],
  },
  {
    name: "`@base`, `@vocab` and the like as keys of a node",
    example: { "@vocab": "x", [P]: 1 },
    corrections: [
      inExpand(
        "let termCtx = activeCtx;",
        `if (!options.isFrame && /^@(?!graph|list|set)/.test(expandedProperty)) {
        if (options.safe) ${refuse("invalid property")}
        continue;
      } $&`,
      ),
    ],
  },
  {
    name: "An alias of `@none` in a map by property",
    example: {
      "@context": { a: { "@id": P, "@container": "@index", "@index": Q }, none: "@none" },
      a: { none: {} },
    },
    corrections: [
      inExpand("if(key === '@none')", 'if (_expandIri(activeCtx, key, { vocab: true }) === "@none")'),
    ],
  },
  {
    name: "An id or type map under scoped contexts",
    example: typeWith({ b: Q }, { a: { [Q]: { b: 1 } } }, { a: { "@id": P, "@container": "@id" } }),
    corrections: [
      inExpand(
        "const isTypeIndex = indexKey === '@type';",
        '$& const outer = activeCtx; const mapCtx = indexKey === "@id" || isTypeIndex ? outer.revertToPreviousContext() : outer;',
      ),
      inExpand("termCtx.revertToPreviousContext()", "termCtx"),
      inExpand("for(let key of keys) {", "$& activeCtx = mapCtx;"),
      inExpand("localCtx: ctx,\n          propagate: false,", "localCtx: ctx,"),
      inExpand("let expandedKey;", "$& activeCtx = outer;"),
    ],
  },
  {
    name: "A key or a blank node identifier with a space",
    example: { "@context": { "@vocab": P }, "a b": 1 },
    corrections: [
      inExpand("!(_isAbsoluteIri(expandedProperty) ||", '!(expandedProperty.includes(":") ||'),
      inUrl("isAbsoluteRegex.test(v)", '(v.startsWith("_:") || $&)'),
    ],
  },
  {
    name: "A key called `__proto__`",
    example: { "@context": { "@vocab": P }, ["__proto__"]: 1 },
    corrections: [
      inUtil(
        "rval[key] = api.clone(value[key]);",
        "Object.defineProperty(rval, key, { value: api.clone(value[key]), enumerable: true, writable: true, configurable: true });",
      ),
    ],
  },
  {
    name: "`@import`, `@propagate` or a keyword's alias as an id",
    example: { "@context": { type: "@type" }, "@id": "type", [P]: { "@id": "@import" } },
    corrections: [
      inContext("case '@included':", '$& case "@import": case "@propagate":'),
      inContext(
        "if(relativeTo.vocab) {",
        'if (relativeTo.vocab || api.isKeyword(activeCtx.mappings.get(value)?.["@id"])) {',
      ),
    ],
  },
  {
    name: "A scalar as a `@graph`",
    example: { "@id": P, "@graph": 1 },
    corrections: [
      inExpand(
        "if(expandedProperty === '@graph' &&",
        'if (expandedProperty === "@graph" && !_isObject(value)) value = _asArray(value); $&',
      ),
    ],
  },
  {
    name: "`@list` beside the properties of a root",
    example: { "@list": [], [P]: 1 },
    corrections: [
      inExpand(
        "if(isList && expandedActiveProperty === '@graph') {",
        `if (isList && ${IS_FREE}) {
        _dropUnsafeObject({ value: { "@list": value }, count: 1, options });
        continue;`,
      ),
    ],
  },
  {
    name: "`@list` or `@set` beside a type",
    example: { [P]: { "@type": Q, "@list": [] } },
    corrections: [inExpand("} else if('@type' in rval &&", '$& !("@list" in rval || "@set" in rval) &&')],
  },
  {
    name: '`"@list": null`',
    example: { [P]: { "@list": null } },
    corrections: [inExpand("insideList: isList\n        });", "$& if (isList) expandedValue ??= [];")],
  },
  {
    name: "A `@set` of one value, inside a list",
    example: { [P]: { "@list": [{ "@set": 1 }] } },
    corrections: [
      inExpand(
        "_addValue(expandedParent, expandedProperty, expandedValue, {",
        'if (expandedProperty === "@set") expandedParent["@set"] = expandedValue; else $&',
      ),
      inExpand("rval = rval['@set'];", "return rval['@set'];"),
    ],
  },
  {
    name: '`"@value": []`',
    example: { [P]: { "@value": [] } },
    corrections: [inExpand("if('@value' in expandedParent) {", "if (unexpandedValue !== undefined) {")],
  },
  {
    name: '`"@language": null` outside a context',
    example: { [P]: { "@value": "x", "@language": null } },
    corrections: [
      inExpand("if(expandedProperty === '@language') {\n      if(value === null", "$& && options.isFrame"),
    ],
  },
  {
    name: "An empty node or a reference under `@included`",
    example: { [P]: { "@included": {} } },
    corrections: [
      inExpand(
        "const includedResult = _asArray(await api.expand({\n        activeCtx,\n        activeProperty,",
        `const included = _asArray(await api.expand({ activeCtx, activeProperty: "@included",`,
      ),
      inExpand(
        "if(!includedResult.every(v => _isSubject(v))) {",
        `const isNode = (v) => _isObject(v) && !_isValue(v) && !_isList(v);
        const includedResult = included.filter((v) => isNode(v) && _dropUnsafeObject({ value: v, count: Object.keys(v).length, options }));
        if (!included.every((v) => v === null || isNode(v))) {`,
      ),
    ],
  },
  {
    name: "`@context` as a key of a context",
    example: { "@context": { "@context": { a: P } }, a: 1 },
    corrections: [
      inExpand(
        "if('@context' in element) {",
        `$& if (${wrapsContext('element["@context"]')}) ${refuse("keyword redefinition")}`,
      ),
      inContext(
        "let process = true;",
        `$& if (${wrapsContext("keyCtx")}) ${refuse("invalid scoped context")}`,
      ),
    ],
  },
  {
    name: "A `@protected` that is no boolean",
    example: { "@context": { "@protected": "yes" } },
    corrections: [
      inContext(
        "defined.set('@protected', ctx",
        `if ("@protected" in ctx && typeof ctx["@protected"] !== "boolean") ${refuse("invalid @protected value")} $&`,
      ),
      inContext(
        "const mapping = {};",
        `if ("@protected" in value && typeof value["@protected"] !== "boolean") ${refuse("invalid @protected value")} $&`,
      ),
    ],
  },
  {
    name: "A `@container` that names no keyword",
    example: termWith({ "@container": [] }, 1),
    corrections: [
      inContext(
        "const validContainers =",
        `if (!container.length && !(mapping.reverse && value["@container"] === null)) ${refuse("invalid container mapping")} $&`,
      ),
    ],
  },
  {
    name: "A term for a blank node, used as a prefix",
    example: { "@context": { a: "_:b" }, "a:c": 1 },
    corrections: [inContext("!mapping._termHasColon &&\n", '$& id.startsWith("_:") || simpleTerm && $&')],
  },
  {
    name: "A term redefined as a reserved word, or as the `@reverse` of a keyword",
    example: { "@context": [{ a: P }, { a: { "@reverse": "@type" } }], a: 1 },
    corrections: [
      inContext("if(previousMapping) {", "defined.set(term, true); if (false) {"),
      inContext("if(_isObject(ctx[key]) && '@context' in ctx[key]", "$& && rval.mappings.has(key)"),
    ],
  },
  {
    name: "An id with a scheme and a space",
    example: { "@id": "urn:a b", [P]: 1 },
    corrections: [
      inUrl("if(api.isAbsolute(iri)) {", "if (/^(?:[a-z][a-z\\d+.-]*|_):/i.test(iri)) {"),
      inContext("if(_isAbsoluteIri(value)) {", "if (/^[a-z][a-z\\d+.-]*:/i.test(value)) {"),
    ],
  },
  {
    name: "A relative `@base` that is empty or starts with `..`",
    example: { "@context": { "@base": "../a/" }, "@id": "b", [P]: 1 },
    corrections: [
      inContext(
        "prependBase(rval['@base'], base)",
        'prependBase("@base" in rval ? rval["@base"] : options.base, base)',
      ),
    ],
  },
  {
    name: "A base with `@` in its last segment",
    example: { "@context": { "@base": "https://e.example/@a" }, "@id": "b", [P]: 1 },
    corrections: [inUrl("[^:@]*", "[^:@\\/?#]*")],
  },
  {
    name: "A `@base` that is no IRI, such as `_:b`",
    example: { "@context": { "@base": "_:b" } },
    corrections: [
      inContext(
        "let base = ctx['@base'];",
        `$& if (/^(?![a-z][a-z\\d+.-]*:)[^/?#:]*:/i.test(base)) ${refuse("invalid base IRI")}`,
      ),
    ],
  },
  {
    name: "A value or a list in an id, type or property map",
    example: termWith({ "@container": "@type" }, { [Q]: 1 }),
    corrections: [
      inExpand(
        "if(indexKey === '@type') {\n",
        `if (indexKey !== "@index" && (_isValue(item) || _isList(item))) {
        if (expandedKey !== "@none") ${refuse("invalid value object")}
      } else $&`,
      ),
    ],
  },
  {
    name: "`@direction` in a definition that has `@type`",
    example: termWith({ "@type": "@none", "@direction": "rtl" }, "x"),
    corrections: [
      inContext("if('@direction' in value) {", `if ("@direction" in value && !("@type" in value)) {`),
    ],
  },
  {
    name: "A keyword that is dropped, in a value, list or set object",
    example: { [P]: { "@list": [], "@graph": {} } },
    corrections: [
      inExpand(
        "let count = keys.length;",
        `$& const written = Object.keys(element).map((key) => _expandIri(activeCtx, key, { vocab: true }));
        if (keys.some((key) => /^@(value|list|set)$/.test(key)))
          count += written.filter((key) => _isKeyword(key) && !/^@(context|nest)$/.test(key) && !(key in rval) && !(key === "@list" && ${IS_FREE})).length;`,
      ),
      inExpand("activeCtx: termCtx,\n          activeProperty: nextActiveProperty,", "isInSet: !isList, $&"),
      inExpand("  insideIndex = false,", "$& isInSet = false,"),
      inExpand("rval = _dropUnsafeObject({value: rval, count, options})", "$& ?? (isInSet ? [] : null)"),
    ],
  },
  {
    name: "`@id` in the definition of `@type`",
    example: { "@context": { "@type": { "@id": "@type" } } },
    corrections: [inContext("['@container', '@id', '@protected']", '["@container", "@protected"]')],
  },
  {
    name: "`@import` of a context that has `@vocab`, or is also used by itself",
    example: [{ "@context": REMOTE }, { "@context": { "@import": REMOTE } }],
    corrections: [
      inContext(
        "const defined = new Map();",
        `$& if (_isString(ctx["@import"])) {
          const [{ document }] = await options.contextResolver.resolve({ ...options, activeCtx, context: ctx["@import"] });
          ctx = { ...document, ...ctx };
        }`,
      ),
      inContext("if(processedImport)", "if (false)"),
      inContext("resolvedImport[0].setProcessed(activeCtx, ctx);", ""),
    ],
  },
  {
    name: "Values that differ only in direction",
    algorithm: "flatten",
    example: { [P]: ["ltr", "rtl"].map((direction) => ({ "@value": "x", "@direction": direction })) },
    corrections: [inUtil("v1['@type'] === v2['@type'] &&", '$& v1["@direction"] === v2["@direction"] &&')],
  },
  {
    name: "A JSON literal that a property has twice",
    algorithm: "flatten",
    example: { [P]: [0, 1].map(() => ({ "@value": {}, "@type": "@json" })) },
    corrections: [
      inUtil(
        "v1['@value'] === v2['@value']",
        'JSON.stringify(v1["@value"]) === JSON.stringify(v2["@value"])',
      ),
    ],
  },
  {
    name: "An ill-formed language tag, in `toRdf` and `canonize`",
    algorithm: "toRdf",
    example: { [P]: { "@value": "x", "@language": "a b" } },
    corrections: [
      inToRdf(
        "} else if('@language' in item) {",
        '$& if (!util.REGEX_BCP47.test(item["@language"])) return null;',
      ),
    ],
  },
  {
    name: "A graph whose name is a blank node, in `fromRdf`",
    algorithm: "fromRdf",
    example: { "@id": "_:g", "@graph": { [P]: 1 } },
    corrections: [inFromRdf("quad.graph.value", '(quad.graph.termType === "BlankNode" ? "_:" : "") + $&')],
  },
  {
    name: '`0`, `false` or `""` in a framed array, or `null` in a JSON literal\'s',
    algorithm: "frame",
    example: { [P]: [0, 1] },
    corrections: [
      inFrame("noNulls.filter(v => v)", "noNulls.filter((v) => v !== null)"),
      inFrame("if(input === '@null') {", 'if (input?.["@type"] === "@json") return input; $&'),
    ],
  },
  {
    name: "A framed blank node that is also a property",
    algorithm: "frame",
    example: { "@id": "_:b", "_:b": 1 },
    corrections: [
      inFrame(
        "// add objects",
        'if (prop.startsWith("_:")) util.addValue(state.bnodeMap, prop, output, { propertyIsArray: true });',
      ),
    ],
  },
  {
    name: "A node in a framed list of lists",
    algorithm: "frame",
    example: { [P]: { "@list": [{ "@list": [{ [Q]: 1 }] }] } },
    corrections: [
      inFrame(
        "_addFrameOutput(list, '@list', util.clone(oo));",
        `(function add(parent, item) {
          if (graphTypes.isSubjectReference(item)) return api.frame({ ...state, embedded: true }, [item["@id"]], subframe, parent, "@list");
          const copy = graphTypes.isList(item) ? { "@list": [] } : util.clone(item);
          _addFrameOutput(parent, "@list", copy);
          for (const member of item["@list"] ?? []) add(copy, member);
        })(list, oo);`,
      ),
    ],
  },
  {
    name: "A frame with a `@type`, and `[]` for a property",
    algorithm: "frame",
    example: { "@type": Q, [P]: 1 },
    frame: { "@type": Q, [P]: [] },
    corrections: [
      inFrame(
        "return matchThis;",
        "return matchThis && !Object.keys(frame).some((key) => frame[key].length === 0 && subject[key]?.length > 0);",
      ),
    ],
  },
];
