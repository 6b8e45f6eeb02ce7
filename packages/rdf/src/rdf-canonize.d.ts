// The part of the library that we call. It publishes no types.
declare module "rdf-canonize" {
  const library: { canonize(quads: unknown, options: object): Promise<string> };
  export default library;
}
