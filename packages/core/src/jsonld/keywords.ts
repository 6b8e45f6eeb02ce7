const KEYWORD =
  /^@(?:base|container|context|direction|graph|id|import|included|index|json|language|list|nest|none|prefix|propagate|protected|reverse|set|type|value|version|vocab)$/;

const AT_SIGN = 64;

export const isKeyword = (value: string): boolean => value.charCodeAt(0) === AT_SIGN && KEYWORD.test(value);

/** JSON-LD reserves every such word, and ignores those that are not keywords yet. */
export const looksLikeKeyword = (value: string): boolean =>
  value.charCodeAt(0) === AT_SIGN && /^@[A-Za-z]+$/.test(value);
