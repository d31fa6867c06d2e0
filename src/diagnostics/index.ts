export type { Diagnostic, RelatedPlace } from "./diagnostic";
export { didYouMean, nearest } from "./nearest";
export { diagnosticToJson, formatDiagnostic, placeToJson } from "./print";
export type { DiagnosticJson, PlaceJson } from "./print";
export { createDiagnostic, DiagnosticError, Diagnostics, fail } from "./report";
export type { Code, Details, Place, Report } from "./report";
export { Source, Span } from "./source";
export { UnicodePattern } from "./unicode-pattern";
