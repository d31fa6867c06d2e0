export { bitLayout } from "./bit-layout";
export { sampleJson, valueJson } from "./json-values";
export { SchemaHashes } from "./canonical";
export { enumLayout, type EnumLayout } from "./enums";
export { Footprints, type Footprint } from "./footprints";
export { Forms, Wire } from "./forms";
export { checkJsonNames, jsonName } from "./json-names";
export { CODECS, Obstacles, type Codec, type Obstacle } from "./obstacles";
export { declsNamedBy, fieldEncoding, wireOrder } from "./parts";
