export * from "./declarations";
export * from "./named";
export * from "./packages";
export * from "./type";
export * from "./value";
