import { type AnyVocabulary, type Datatype, json, type Token, text, xsd } from "@quadrille/core";
import { addTo } from "@quadrille/core/internal";
import { XSD } from "@quadrille/rdf/internal";
import type { NamedNode } from "@rdfjs/types";
import { type DescribeOptions, furtherPrefixOf, isToken, type VocabularyInfo } from "./tokens.js";

export interface MarkdownOptions extends DescribeOptions {
  /** The page's heading. The default is the prefix. */
  readonly title?: string;
}

const oneLine = (value: string): string => value.replace(/[\s\p{Cc}]+/gu, " ").trim();

/** Text that no renderer takes for markup. */
const plain = (value: string): string =>
  oneLine(value)
    .replace(/[\\`*_[\]|~#]|^[-+=]|(?<=^\d{1,9})[.)]/g, "\\$&")
    .replace(/[&<>]/g, (character) => ({ "&": "&amp;", "<": "&lt;", ">": "&gt;" })[character] as string);

const code = (value: string): string => (/[`<\p{Cc}]/u.test(value) ? plain(value) : `\`${value}\``);

function nameOf(member: Token | Datatype, info: VocabularyInfo): string {
  if (member.kind === "datatype") {
    if (member.equals(text)) return "text in any language";
    if (member.equals(json)) return "any JSON";
    return member.equals(xsd.anyURI) ? "an IRI" : code(member.value.replace(XSD, "xsd:"));
  }
  if (member.vocabulary !== info) return code(member.prefixedName);
  // A heading's anchor is its name in lower case, so only a type's, which comes first, is sure to be its own.
  const isLinked = member.kind === "type" && /^[a-z\d]+$/i.test(member.name);
  return isLinked ? `[${code(member.name)}](#${member.name.toLowerCase()})` : code(member.name);
}

/** `own` has the properties whose domain names the term. */
function factsOf(
  term: Token,
  info: VocabularyInfo,
  own: readonly Token[],
): Record<string, readonly string[]> {
  const names = (members: readonly (Token | Datatype)[]): string[] =>
    members.map((member) => nameOf(member, info));
  if (term.kind === "individual") return { Type: names(term.type ? [term.type] : []) };
  if (term.kind === "type") {
    return {
      Extends: names(term.parents),
      "Disjoint with": names(term.disjointWith),
      "Member of": names(term.type ? [term.type] : []),
      Properties: names([...own, ...term.has]),
      Without: names(term.without),
      Requires: names(term.requires),
      "Stands around": term.wrapsValues ? ["a value of any property"] : [],
    };
  }
  const related = (properties: readonly NamedNode[]): string[] =>
    properties.map((other) => (isToken(other) ? nameOf(other, info) : code(other.value)));
  return {
    Domain: term.domain.length > 0 ? names(term.domain) : ["any node"],
    Range: term.range.length > 0 ? names(term.range) : ["any value"],
    "Domain and range": term.advisory ? ["only advice"] : [],
    Extends: related(term.superproperties),
    "Equivalent to": related(term.equivalentTo),
    "Inverse of": related(term.inverseOf ? [term.inverseOf] : []),
    Values: [term.functional ? "at most one" : term.container === "@list" ? "a list" : "any number"],
    "Language map":
      info.languageMaps && term.range.some((member) => member.equals(text)) ? [code(`${term.name}Map`)] : [],
    "As a list": term.listAs ? [code(term.listAs)] : [],
  };
}

const bullets = (facts: Record<string, readonly string[]>): string =>
  Object.entries(facts)
    .flatMap(([label, values]) => (values.length > 0 ? `- ${label}: ${values.join(", ")}` : []))
    .join("\n");

/**
 * A vocabulary's reference page. What `describe` gives is taken as Markdown; a `comment` is plain text.
 *
 * @example
 * exportMarkdown(cook, { title: "Recipes", describe: (term) => descriptions.get(term.name) });
 */
export function exportMarkdown(
  { $: info }: AnyVocabulary,
  { title, describe }: MarkdownOptions = {},
): string {
  const byDomain = new Map<Token, Token[]>();
  for (const property of info.properties) for (const type of property.domain) addTo(byDomain, type, property);
  const entry = (term: Token) => [
    `### ${plain(term.name)}`,
    describe?.(term) ?? plain(term.comment ?? ""),
    bullets({
      IRI: [code(term.value)],
      "Prefixed name": furtherPrefixOf(term) ? [code(term.prefixedName)] : [],
      "Also read as": term.aliases.map(code),
      ...factsOf(term, info, byDomain.get(term) ?? []),
    }),
  ];
  const sections: Record<string, readonly Token[]> = {
    Types: info.types,
    Properties: info.properties,
    Individuals: info.individuals,
  };
  const paragraphs = [
    `# ${plain(title ?? info.prefix)}`,
    plain(info.comment ?? ""),
    bullets({
      Prefix: [code(info.prefix)],
      Namespace: [code(info.namespace)],
      "Also read as": info.aliases.map(code),
      "Further namespaces": Object.entries(info.prefixes).map(
        ([prefix, iri]) => `${code(prefix)} for ${code(iri)}`,
      ),
      Standalone: info.standalone ? ["its names are never taken for those of ActivityStreams documents"] : [],
      Contexts: info.contexts.flatMap(({ urls }) => urls.filter((url) => typeof url === "string")).map(code),
    }),
    ...Object.entries(sections).flatMap(([heading, terms]) =>
      terms.length > 0 ? [`## ${heading}`, ...terms.flatMap(entry)] : [],
    ),
  ];
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}
