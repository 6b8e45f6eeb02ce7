export { JsonLdParser, type JsonLdParserOptions } from "./parser.js";
export { JsonLdSerializer, type JsonLdSerializerOptions } from "./serializer.js";
