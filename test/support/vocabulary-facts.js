const iris = (tokens) => tokens?.map(({ value }) => value);

/** All that a vocabulary declares besides code, as plain data. */
export function factsOf({ $ }) {
  const { prefix, namespace, prefixes, aliases, comment, standalone, languageMaps, context } = $;
  const terms = [...$.types, ...$.properties, ...$.individuals].map((term) => ({
    kind: term.kind,
    name: term.name,
    prefixedName: term.prefixedName,
    iri: term.value,
    aliases: term.aliases.toSorted(),
    writeIri: term.writeIri,
    comment: term.comment,
    parents: iris(term.parents),
    disjointWith: iris(term.disjointWith),
    without: iris(term.without),
    has: iris(term.has),
    requires: iris(term.requires),
    wrapsValues: term.wrapsValues,
    superproperties: iris(term.superproperties),
    equivalentTo: iris(term.equivalentTo),
    inverseOf: term.inverseOf?.value,
    advisory: term.advisory,
    domain: iris(term.domain),
    range: iris(term.range),
    functional: term.functional,
    listAs: term.listAs,
    writeAs: term.writeAs,
    coerce: term.coerce?.value ?? term.coerce,
    container: term.container,
    type: term.type?.value,
  }));
  return { prefix, namespace, prefixes, aliases, comment, standalone, languageMaps, context, terms };
}
