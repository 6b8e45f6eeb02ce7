// The terms of FEP-044f. The pub deals in quotes only if its engine knows them, from the vocabulary `gotosocial`.
import type { Engine, LdNode, PropertyToken, TypeToken } from "@quadrille/core";

const FEP = "https://w3id.org/fep/044f#";
const GTS = "https://gotosocial.org/ns#";

export const QUOTE = `${FEP}quote` as const;

export const isQuoteRequest = (engine: Engine, node: LdNode): boolean =>
  node.is(`${FEP}QuoteRequest`) && knowsQuotes(engine);

export const knowsQuotes = (engine: Engine): boolean => engine.term(`${FEP}QuoteRequest`) !== undefined;

/** The tokens of an engine that knows quotes. */
export function quoteTermsOf(engine: Engine) {
  const property = (iri: string) => engine.term(iri) as PropertyToken;
  return {
    QuoteRequest: engine.term(`${FEP}QuoteRequest`) as TypeToken,
    QuoteAuthorization: engine.term(`${FEP}QuoteAuthorization`) as TypeToken,
    quoteAuthorization: property(`${FEP}quoteAuthorization`),
    interactingObject: property(`${GTS}interactingObject`),
    interactionTarget: property(`${GTS}interactionTarget`),
    interactionPolicy: property(`${GTS}interactionPolicy`),
    canQuote: property(`${GTS}canQuote`),
    automaticApproval: property(`${GTS}automaticApproval`),
    manualApproval: property(`${GTS}manualApproval`),
  };
}
