// RFC 5646, section 2.1. Every subtag is bounded and delimited, so matching takes linear time.
const TAG =
  /^(?:[a-z]{2,3}(?:-[a-z]{3}){0,3}|[a-z]{4,8})(?:-[a-z]{4})?(?:-(?:[a-z]{2}|\d{3}))?(?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3}))*(?:-[a-wyz\d](?:-[a-z\d]{2,8})+)*(?:-x(?:-[a-z\d]{1,8})+)?$/i;
const PRIVATE_OR_IRREGULAR =
  /^(?:x(?:-[a-z\d]{1,8})+|en-gb-oed|sgn-(?:be-fr|be-nl|ch-de)|i-(?:ami|bnn|default|enochian|hak|klingon|lux|mingo|navajo|pwn|ta[oy]|tsu))$/i;

/** Whether a string is a well-formed BCP 47 language tag. */
export function isLanguageTag(tag: string): boolean {
  return tag.length < 256 && (TAG.test(tag) || PRIVATE_OR_IRREGULAR.test(tag));
}

/** RFC 4647 lookup: the first text whose tag is the range, shortened subtag by subtag. */
export function lookup<T extends { readonly language?: string }>(
  texts: readonly T[],
  range: string,
): T | undefined {
  const subtags = range.toLowerCase().split(/[-_]/);
  for (; subtags.length > 0; subtags.pop()) {
    const wanted = subtags.join("-");
    const found = texts.find((text) => text.language?.toLowerCase() === wanted);
    if (found) return found;
  }
  return undefined;
}
