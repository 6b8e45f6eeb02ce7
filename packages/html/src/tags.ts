// The start tags of a page, from htmlparser2's tokenizer. No tree is built, so depth costs nothing.
import { Tokenizer } from "htmlparser2";

export interface Tag {
  readonly name: string;
  /** By lower-case name, with character references decoded. */
  readonly attributes: ReadonlyMap<string, string>;
  /** Where its content starts and ends. Only a script has any. */
  readonly start: number;
  end: number;
}

const ignore = (): void => {};

/** The wanted tags that are in the document, which those inside a `<template>` are not. `isEnough` can end the search. */
export function findTags(
  html: string,
  isWanted: (name: string) => boolean,
  isEnough: (tag: Tag) => boolean = () => false,
): Tag[] {
  const tags: Tag[] = [];
  let name = "";
  let attributes: Map<string, string> | undefined;
  let attribute = "";
  let value = "";
  let script: Tag | undefined;
  let templates = 0;

  function endStartTag(index: number): void {
    if (name === "template") templates++;
    if (!attributes) return;
    const tag = { name, attributes, start: index + 1, end: name === "script" ? html.length : index + 1 };
    tags.push(tag);
    if (name === "script") script = tag;
    else if (isEnough(tag)) tokenizer.pause();
  }

  const tokenizer: Tokenizer = new Tokenizer(
    {},
    {
      onopentagname(start, end) {
        name = html.slice(start, end).toLowerCase();
        attributes = templates === 0 && isWanted(name) ? new Map() : undefined;
      },
      onattribname(start, end) {
        if (attributes) attribute = html.slice(start, end).toLowerCase();
        value = "";
      },
      onattribdata(start, end) {
        if (attributes) value += html.slice(start, end);
      },
      onattribentity(codePoint) {
        if (attributes) value += String.fromCodePoint(codePoint);
      },
      onattribend() {
        if (attributes && !attributes.has(attribute)) attributes.set(attribute, value);
      },
      onopentagend: endStartTag,
      onselfclosingtag: endStartTag,
      onclosetag(start, end) {
        if (script) {
          script.end = start - "</".length;
          if (isEnough(script)) tokenizer.pause();
          script = undefined;
        } else if (templates > 0 && html.slice(start, end).toLowerCase() === "template") templates--;
      },
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onprocessinginstruction: ignore,
      ontext: ignore,
      ontextentity: ignore,
    },
  );
  tokenizer.write(html);
  return tags;
}
