import { QuadrilleError } from "@quadrille/core";
import { invalidOption } from "../errors.js";
import type { IdScheme } from "../options.js";
import { ACTOR_COLLECTIONS, isName, REACTIONS } from "../state/names.js";
import { IdPattern } from "./pattern.js";
import type { Actors, CollectionSource, PathParameters, RouteHandler } from "./types.js";

/** The collections that the pub keeps for each actor or object of a pattern. */
interface Attached {
  readonly kind: string;
  readonly pattern: IdPattern;
  readonly owners: IdPattern;
}

type Table<Value> = { readonly pattern: IdPattern; readonly value: Value }[];

const matching = <Value>(table: Table<Value>, id: string): [Value, PathParameters][] =>
  table.flatMap(({ pattern, value }) => {
    const parameters = pattern.match(id);
    return parameters ? [[value, parameters]] : [];
  });

/** The ids that the application answers for. It calls none of the application's functions. */
export class Application {
  readonly actors: Actors | undefined;
  readonly #origin: string;
  readonly #ids: IdScheme;
  readonly #routes: Table<RouteHandler> = [];
  readonly #collections: Table<CollectionSource> = [];
  readonly #attached: Attached[] = [];
  #actorIds: { readonly pattern: IdPattern | undefined } | undefined;

  constructor(origin: string, ids: IdScheme, actors: Actors | undefined) {
    this.#origin = origin;
    this.#ids = ids;
    this.actors = actors;
    if (actors === undefined) return;
    if (typeof actors?.get !== "function") {
      throw invalidOption("actors", actors, "give an object whose get(name) gives a profile");
    }
    const owners = this.#actorPattern;
    if (!owners || !this.#attach(owners, ACTOR_COLLECTIONS)) {
      const remedy = "with actors, an actor's id and its collections' ids must hold its name unchanged";
      throw invalidOption("ids", ids.actor("name"), remedy);
    }
  }

  get isEmpty(): boolean {
    return !this.actors && this.#routes.length === 0 && this.#collections.length === 0;
  }

  addRoute(path: string, handler: RouteHandler): void {
    if (typeof handler !== "function") {
      throw new QuadrilleError("invalid-argument", "give a path, and a function that gives its document");
    }
    const pattern = IdPattern.parse(this.#origin, path);
    this.#routes.push({ pattern, value: handler });
    this.#attach(pattern, REACTIONS);
  }

  addCollection(path: string, source: CollectionSource): void {
    if (typeof source?.page !== "function") {
      throw new QuadrilleError("invalid-argument", "give a path, and an object whose page() gives the items");
    }
    this.#collections.push({ pattern: IdPattern.parse(this.#origin, path), value: source });
  }

  /** The name in an id that has the form of an actor's. */
  nameIn(id: string): string | undefined {
    const name = this.#actorPattern?.match(id)?.name;
    return isName(name) && this.#ids.actor(name) === id ? name : undefined;
  }

  routesFor(id: string): [RouteHandler, PathParameters][] {
    return matching(this.#routes, id);
  }

  collectionFor(id: string): [CollectionSource, PathParameters] | undefined {
    return matching(this.#collections, id)[0];
  }

  /** Whose collection an id would be, and which of them. */
  ownersFor(id: string): { kind: string; owner: string }[] {
    return this.#attached.flatMap(({ kind, pattern, owners }) => {
      const owner = owners.sourceOf(pattern, id);
      return owner === undefined ? [] : [{ kind, owner }];
    });
  }

  /** Whether what is at an id may depend on a function that is told the reader. An actor is open to all. */
  asksForReader(id: string): boolean {
    if (this.isEmpty || this.nameIn(id) !== undefined) return false;
    const isRouted = (each: string) => this.routesFor(each).length > 0;
    // The store may keep any collection for a routed object, such as its `replies`.
    const subjects = [id.slice(0, id.lastIndexOf("/")), ...this.ownersFor(id).map(({ owner }) => owner)];
    return !!this.collectionFor(id) || [id, ...subjects].some(isRouted);
  }

  /** It is worked out on first use, so that a pub with no application never has `ids` make up an actor. */
  get #actorPattern(): IdPattern | undefined {
    this.#actorIds ??= { pattern: IdPattern.ofNames(this.#ids.actor) };
    return this.#actorIds.pattern;
  }

  /** Gives whether the collections' ids lead back to their owners'. */
  #attach(owners: IdPattern, kinds: readonly string[]): boolean {
    return kinds.every((kind) => {
      const pattern = owners.map((id) => this.#ids.collection(id, kind));
      if (pattern) this.#attached.push({ kind, pattern, owners });
      return pattern !== undefined;
    });
  }
}
