// `require` gives the very instance that `import` does, so that a loader which is set on one holds for both.
import esm = require("./index.js");

const jsonld: typeof esm.default = esm.default;

declare namespace jsonld {
  export type ContextDefinition = esm.ContextDefinition;
  export type DocumentLoader = esm.DocumentLoader;
  export type EventHandler = esm.EventHandler;
  export type JsonLdDocument = esm.JsonLdDocument;
  export type JsonLdEvent = esm.JsonLdEvent;
  export type NodeObject = esm.NodeObject;
  export type Quad = esm.Quad;
  export type RemoteDocument = esm.RemoteDocument;
  export namespace Options {
    export type Common = esm.Options.Common;
    export type Compact = esm.Options.Compact;
    export type CreateNodeMap = esm.Options.CreateNodeMap;
    export type DocLoader = esm.Options.DocLoader;
    export type Expand = esm.Options.Expand;
    export type Flatten = esm.Options.Flatten;
    export type Frame = esm.Options.Frame;
    export type FromRdf = esm.Options.FromRdf;
    export type Merge = esm.Options.Merge;
    export type Normalize = esm.Options.Normalize;
    export type ToRdf = esm.Options.ToRdf;
  }
}

export = jsonld;
