export type * from "./tree";
