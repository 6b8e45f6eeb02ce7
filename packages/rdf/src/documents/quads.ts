// What a document is in RDF: quads in a graph of its own, with blank nodes of its own.
import { type Engine, QuadrilleError, type ToRdfOptions } from "@quadrille/core";
import {
  type EventListener,
  hasScheme,
  type InternalRdfOptions,
  type ListEnds,
  type PartOptions,
  partQuads,
  pointerTo,
  quote,
  spellLabel,
} from "@quadrille/core/internal";
import type { BlankNode, NamedNode, Quad, Quad_Graph, Term } from "@rdfjs/types";
import { DataFactory } from "n3";
import { uniqueLabel } from "../labels.js";
import { distinctQuads, isWritable, termKey, unwritableIn } from "../terms.js";
import { type AddOptions, type GraphDocument, graphIri, notADocument, rootOf } from "./document.js";

export interface DocumentQuadsOptions extends AddOptions {
  /** Starts the label of each blank node. The default differs for each call, in any thread or process. */
  readonly blankPrefix?: string;
}

/** For a document that comes bit by bit, whose blank nodes must meet those of the other bits. */
export interface PartQuadsOptions extends DocumentQuadsOptions {
  /** Where the document is a part that has been read or expanded. */
  readonly part?: Pick<PartOptions, "key" | "index"> & { onEnds?(ends: ListEnds): void };
  /** Where it is some quads. */
  readonly keepsLabels?: boolean;
}

/** Documents share their predicates, to save a graph memory. */
const predicates = new Map<string, NamedNode>();

function predicateFor(iri: string): NamedNode {
  const known = predicates.get(iri);
  if (known) return known;
  if (predicates.size >= 1000) predicates.clear();
  const predicate = DataFactory.namedNode(iri);
  predicates.set(iri, predicate);
  return predicate;
}

/**
 * The quads of one document, as a graph would hold them: in the graph `name` (without one, where the document
 * puts them), and with blank nodes that meet no other document's. For writing RDF document by document.
 *
 * @example
 * writeRdf(engine, documentQuads(engine, note, { name: note.id }), "nquads");
 */
export function documentQuads(
  engine: Engine,
  document: GraphDocument,
  options: DocumentQuadsOptions = {},
): Quad[] {
  const { blankPrefix = `${uniqueLabel()}_`, onDiagnostic, part, keepsLabels }: PartQuadsOptions = options;
  if (!/^\w[\w-]*$/.test(blankPrefix)) {
    throw new QuadrilleError(
      "invalid-option",
      `blankPrefix takes letters, digits, _ and -, not ${quote(blankPrefix)}`,
    );
  }
  const name = options.name === undefined ? undefined : DataFactory.namedNode(graphIri(options.name));
  const blankNodes = new Map<string, BlankNode>();
  const reported = new Set<string>();

  const root = part ? document : rootOf(document);
  // The engine gives each quad once, but a repair can make two alike.
  let mayRepeat = !root;

  function tell(code: string, message: string, pointer: string): void {
    if (!onDiagnostic || reported.has(message)) return;
    reported.add(message);
    onDiagnostic({ code, severity: "warning", pointer, message });
  }

  function report(code: string, message: string): void {
    mayRepeat = true;
    tell(code, message, "");
  }

  const onLoss: EventListener = (code, place, id) => {
    if (code.startsWith("relative") && typeof id === "string" && !hasScheme(id))
      tell(
        "relative-iri",
        `${quote(id)} is relative, so its statements were left out; give a base`,
        pointerTo(place),
      );
  };
  const rdfOptions: ToRdfOptions & InternalRdfOptions = { onLoss: onDiagnostic && onLoss };

  /** A term as the document holds it: a blank node gets a label of its own, and text is made well-formed. */
  function own<Kind extends Term>(term: Kind): Kind {
    if (term.termType === "BlankNode") {
      const blank =
        blankNodes.get(term.value) ??
        DataFactory.blankNode(
          blankPrefix + (part ? term.value : keepsLabels ? spellLabel(term.value) : blankNodes.size),
        );
      blankNodes.set(term.value, blank);
      return blank as Kind;
    }
    if (term.value.isWellFormed()) return term;
    report("invalid-unicode", `${quote(term.value)} holds half of a surrogate pair, which became U+FFFD`);
    const whole = term.value.toWellFormed();
    return (term.termType === "Literal"
      ? DataFactory.literal(whole, term.language || term.datatype)
      : DataFactory.namedNode(whole)) as Term as Kind;
  }

  /**
   * The named graphs inside a document go into its own, so that it cannot add to another document's. A graph with no
   * name, such as a proof's, stays apart.
   */
  function graphOf(graph: Quad_Graph): Quad_Graph {
    if (!name || graph.termType === "BlankNode") return own(graph);
    mayRepeat ||= graph.termType === "NamedNode";
    if (graph.termType === "NamedNode" && graph.value !== name.value) {
      report(
        "graph-merged",
        `the statements of the graph ${quote(graph.value)} went into the document's own`,
      );
    }
    return name;
  }

  const placed = ({ subject, predicate, object, graph }: Quad): Quad =>
    DataFactory.quad(own(subject), predicateFor(own(predicate).value), own(object), graphOf(graph));

  function statements(): Iterable<Quad> {
    if (!part) return root ? engine.toRdf(root, rdfOptions) : (document as Iterable<Quad>);
    const { quads, ends } = partQuads(document, { ...part, ...rdfOptions });
    part.onEnds?.(ends.map(placed));
    return quads;
  }

  const quads: Quad[] = [];
  for (const quad of statements()) {
    if (!quad?.subject) throw notADocument();
    const { object } = quad;
    // The engine has checked a node's IRIs, and reported those that it left out.
    const unwritable = root
      ? object.termType === "Literal" && !isWritable(object) && object
      : unwritableIn(quad);
    if (unwritable) report("invalid-term", `RDF cannot hold ${quote(termKey(unwritable))}; it was left out`);
    else quads.push(placed(quad));
  }
  return mayRepeat ? distinctQuads(quads) : quads;
}
