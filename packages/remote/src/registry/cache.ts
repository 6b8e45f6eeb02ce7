import { LRUCache } from "lru-cache";
import { type CacheOptions, cacheSize } from "../http/cache.js";
import { bytesHeldBy, type TypeDefinition } from "./definition.js";

const LIFETIME = 24 * 60 * 60 * 1000;

type Answer = ReadonlyMap<string, TypeDefinition>;

/** Definitions by IRI. Those of one answer share its text, so they are kept and dropped together. */
export class DefinitionCache {
  private readonly answerOf = new Map<string, Answer>();
  private readonly answers: LRUCache<Answer, Answer>;

  constructor(options: CacheOptions) {
    this.answers = new LRUCache({
      maxSize: cacheSize(options),
      ttl: LIFETIME,
      dispose: (answer) => {
        for (const id of answer.keys()) if (this.answerOf.get(id) === answer) this.answerOf.delete(id);
      },
    });
  }

  get(id: string): TypeDefinition | undefined {
    const answer = this.answerOf.get(id);
    return answer && this.answers.get(answer)?.get(id);
  }

  add(definitions: readonly TypeDefinition[]): void {
    const answer = new Map(definitions.map((definition) => [definition.id, definition]));
    const size = 200 * answer.size + JSON.stringify(definitions).length + bytesHeldBy(definitions);
    this.answers.set(answer, answer, { size });
    if (this.answers.has(answer)) for (const id of answer.keys()) this.answerOf.set(id, answer);
  }
}
