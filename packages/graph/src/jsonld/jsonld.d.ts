// The parts of the library that we call. It publishes no types.
declare module "jsonld" {
  const jsonld: {
    flatten(input: unknown, context: null, options: object): Promise<unknown>;
    frame(input: unknown, frame: unknown, options: object): Promise<unknown>;
    fromRDF(quads: unknown, options: object): Promise<unknown>;
  };
  export default jsonld;
}
