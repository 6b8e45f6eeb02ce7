import {
  type AnyVocabulary,
  type Datatype,
  json,
  type PropertyToken,
  type TypeToken,
  text,
  xsd,
} from "@quadrille/core";
import { RDF, RDFS } from "@quadrille/rdf/internal";
import { CORE_DATATYPES } from "../core-datatypes.js";
import { SH } from "../namespaces.js";
import type { VocabularyInfo } from "./tokens.js";
import { type Row, TurtleWriter } from "./turtle.js";

const row = (name: string, ...objects: string[]): Row => [SH + name, objects];

class ShapesWriter extends TurtleWriter {
  constructor(private readonly info: VocabularyInfo) {
    super(info);
  }

  write(): string {
    const { types, properties, individuals } = this.info;
    return this.document([
      ...types.map((type) => this.type(type)),
      ...individuals.flatMap(({ value, type }) => (type ? this.block(value, [type], []) : [])),
      ...properties.flatMap((property) => this.property(property)),
    ]);
  }

  private shape(...rows: Row[]): string {
    return this.blank(undefined, rows);
  }

  private anyOf(shapes: readonly (readonly Row[])[]): Row[] {
    if (shapes.length < 2) return [...(shapes[0] ?? [])];
    const distinct = new Set(shapes.map((rows) => this.shape(...rows)));
    return [row("or", `( ${[...distinct].join(" ")} )`)];
  }

  private get warning(): Row {
    return row("severity", this.iri(`${SH}Warning`));
  }

  /** A class that is a shape too is its own target. */
  private type(type: TypeToken): string {
    const count = (property: PropertyToken, ...rows: Row[]): string =>
      this.shape(row("path", this.iri(property)), ...rows);
    const properties = [
      ...type.requires.map((property) => count(property, row("minCount", "1"))),
      ...type.without.map((property) => count(property, row("maxCount", "0"), this.warning)),
    ];
    const disjoint = type.disjointWith.map((other) => this.shape(row("class", this.iri(other))));
    const isShape = properties.length + disjoint.length > 0;
    return this.block(type.value, isShape ? [`${RDFS}Class`, `${SH}NodeShape`] : [`${RDFS}Class`], [
      [`${RDFS}subClassOf`, type.parents.map(this.iri)],
      row("property", ...properties),
      row("not", ...disjoint),
    ]);
  }

  /** JSON has few kinds of literal, so a value may be spelled in its datatype and not say so. */
  private literals(datatype: Datatype): Row[][] {
    const isCore = CORE_DATATYPES.has(datatype.value);
    if (!isCore || datatype.equals(json)) return [[row("nodeKind", this.iri(`${SH}Literal`))]];
    const numbers = [xsd.integer, xsd.double];
    const isNumber = [1, -1].some((number) => typeof datatype.parse(number) === "number");
    // A context's default language tags every plain string.
    const strings = [xsd.string, text];
    const others = strings.some((each) => each.equals(datatype)) ? strings : isNumber ? numbers : [];
    return [datatype, ...others].map((each) => [row("datatype", this.iri(each))]);
  }

  private property(property: PropertyToken): string[] {
    const { range, functional, advisory, container, listAs } = property;
    const types = range.filter((member) => member.kind === "type");
    const datatypes = range.filter((member) => member.kind === "datatype");
    const takesAnyNode = datatypes.some((member) => member.equals(xsd.anyURI));
    const node = [row("nodeKind", this.iri(`${SH}BlankNodeOrIRI`))];
    const isList = container === "@list" || listAs !== undefined;
    const kinds = [
      ...(types.length > 0 || takesAnyNode || (isList && range.length > 0) ? [node] : []),
      ...datatypes.flatMap((datatype) => this.literals(datatype)),
      // Where a range is advice, a number or an address may stay in the statements as the string or the IRI that it was written as.
      ...(advisory && datatypes.length > 0
        ? [...this.literals(text), [row("nodeKind", this.iri(`${SH}IRI`))]]
        : []),
    ];
    // A text has one value in each language.
    const count = datatypes.some((member) => member.equals(text))
      ? row("uniqueLang", "true")
      : row("maxCount", "1");
    const constraints = [...(functional ? [count] : []), ...this.anyOf(kinds)];
    // What a reference or a node with no type stands for cannot be known.
    const untyped = [row("path", this.iri(`${RDF}type`)), row("maxCount", "0")];
    const classes = this.anyOf([...types.map((type) => [row("class", this.iri(type))]), untyped]);
    const shapes = [
      ...(constraints.length > 0 ? [[...constraints, ...(advisory ? [this.warning] : [])]] : []),
      ...(types.length > 0 && !takesAnyNode ? [[...classes, this.warning]] : []),
    ];
    const target = [row("targetSubjectsOf", this.iri(property)), row("path", this.iri(property))];
    return shapes.map((rows) => `${this.blank(`${SH}PropertyShape`, [...target, ...rows])} .\n`);
  }
}

/**
 * A vocabulary's constraints as SHACL shapes in Turtle, with its hierarchy: required properties, disjoint types, ranges,
 * and the properties that take one value. Its rules are code, and are left out.
 *
 * @example
 * await writeFile("public/shapes.ttl", exportShapes(cook));
 */
export function exportShapes(vocabulary: AnyVocabulary): string {
  return new ShapesWriter(vocabulary.$).write();
}
