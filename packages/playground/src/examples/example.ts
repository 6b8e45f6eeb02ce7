import { type FormName, type Work, workFrom } from "../work.js";

export interface Example {
  readonly name: string;
  /** JSON, or the text of a web page. */
  readonly document: object | string;
  readonly query: string;
  readonly base?: string;
  readonly ontology?: string;
  readonly shapes?: string;
  readonly contexts?: Readonly<Record<string, object>>;
  readonly frame?: object;
  readonly form?: FormName;
}

const print = (json: object | string | undefined) =>
  typeof json === "object" ? JSON.stringify(json, null, 2) : json;

export const workOf = ({ document, frame, contexts = {}, ...rest }: Example): Work =>
  workFrom({
    ...rest,
    document: print(document),
    frame: print(frame),
    contexts: Object.fromEntries(Object.entries(contexts).map(([url, json]) => [url, print(json)])),
  });
