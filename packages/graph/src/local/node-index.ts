// The nodes of many documents, by id.
import { type Engine, isNode, type LdNode, type TypeToken } from "@quadrille/core";
import { readRdf } from "@quadrille/rdf";
import { RDF_TYPE } from "@quadrille/rdf/internal";
import type { Quad } from "@rdfjs/types";

type Iri = `${string}:${string}`;

/** What one document says of a node. */
interface Description {
  readonly node: LdNode;
  /** Higher is preferred. */
  readonly rank: number;
}

const [UNTYPED, TYPED, OWN_DOCUMENT] = [0, 1, 2];

const iriOf = ({ id }: LdNode): string | undefined => (id?.startsWith("_:") ? undefined : id);

/** The nodes that a document describes. Its quads tell which properties lead to further ones. */
function describedIn(
  engine: Engine,
  root: LdNode | undefined,
  quads: readonly Quad[],
  name: string,
): Description[] {
  const subjects = new Map<string | undefined, Set<string>>();
  for (const { subject, predicate, object } of quads) {
    const id = subject.termType === "NamedNode" ? subject.value : undefined;
    const links = subjects.get(id) ?? new Set<string>();
    subjects.set(id, links);
    if (object.termType !== "Literal" && predicate.value !== RDF_TYPE) links.add(predicate.value);
  }

  function walk(roots: readonly LdNode[]): Description[] {
    const found: Description[] = [];
    const waiting = roots.toReversed();
    for (let node = waiting.pop(); node; node = waiting.pop()) {
      if (node.isReference) continue;
      const id = iriOf(node);
      const links = subjects.get(id) ?? [];
      const isOwn = node === root || (!root && id === name);

      found.push({ node, rank: isOwn ? OWN_DOCUMENT : node.types.length > 0 ? TYPED : UNTYPED });
      const values = [...links].flatMap((property) => node.all(property as Iri).filter(isNode));
      for (const value of values.reverse()) waiting.push(value);
    }
    return found;
  }

  const found = root ? walk([root]) : [];
  // Nodes under `@graph`, `@included` or `@reverse` are values of no property, so they come from the quads.
  const reached = new Set(
    found.filter(({ node }) => node !== root || node.id || node.types[0]).map(({ node }) => iriOf(node)),
  );
  const isWhole = [...subjects.keys()].every(
    (id) => reached.has(id) || (id === undefined && root && reached.size > 0),
  );
  if (isWhole) return found;
  return found.concat(walk(readRdf(engine, quads)).filter(({ node }) => !reached.has(iriOf(node))));
}

export class NodeIndex {
  readonly #byDocument = new Map<string, Description[]>();
  readonly #byId = new Map<string, Set<Description>>();
  readonly #preferred = new Map<string, Description>();

  constructor(private readonly engine: Engine) {}

  /** Replaces what is known from one document. */
  set(name: string, root: LdNode | undefined, quads: readonly Quad[]): void {
    const found = describedIn(this.engine, root, quads, name);
    for (const old of this.#byDocument.get(name) ?? [])
      this.#change(old, (descriptions) => descriptions.delete(old));
    for (const description of found)
      this.#change(description, (descriptions) => descriptions.add(description));
    if (found.length > 0) this.#byDocument.set(name, found);
    else this.#byDocument.delete(name);
  }

  /** The preferred description of the node with an id. Among equals it is the one that came last. */
  find(id: string): LdNode | undefined {
    let best = this.#preferred.get(id);
    if (best) return best.node;
    for (const description of this.#byId.get(id) ?? [])
      if (!best || description.rank >= best.rank) best = description;
    if (best) this.#preferred.set(id, best);
    return best?.node;
  }

  /** Each node once, in the order of the documents. */
  all(type: TypeToken | undefined): LdNode[] {
    return [...this.#byDocument.values()].flatMap((descriptions) =>
      descriptions.flatMap(({ node }) => {
        const id = iriOf(node);
        return (!type || node.is(type)) && (id === undefined || this.find(id) === node) ? node : [];
      }),
    );
  }

  #change({ node }: Description, change: (descriptions: Set<Description>) => void): void {
    const id = iriOf(node);
    if (id === undefined) return;
    const descriptions = this.#byId.get(id) ?? new Set();
    change(descriptions);
    this.#preferred.delete(id);
    if (descriptions.size > 0) this.#byId.set(id, descriptions);
    else this.#byId.delete(id);
  }
}
