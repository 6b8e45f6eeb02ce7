import { type Datatype, defineDatatype } from "@quadrille/core";

export interface Temperature {
  readonly degrees: number;
  readonly scale: "C" | "F";
}

/** A temperature, written as `180 °C`. */
export const temperature: Datatype<Temperature> = defineDatatype<Temperature>({
  iri: "https://cook.example/ns#temperature",
  expected: "a temperature; write it as 180 °C or 350 °F",
  parse(literal) {
    const match = /^(-?\d{1,4}) °([CF])$/.exec(String(literal));
    return match ? { degrees: Number(match[1]), scale: match[2] as "C" | "F" } : undefined;
  },
  // It is offered the values of other datatypes too.
  format: ({ degrees, scale }) =>
    Number.isInteger(degrees) && (scale === "C" || scale === "F") ? `${degrees} °${scale}` : undefined,
  repair: (literal) =>
    String(literal)
      .toUpperCase()
      .replace(/^(-?\d{1,4}) ?°?([CF])$/, "$1 °$2"),
});
