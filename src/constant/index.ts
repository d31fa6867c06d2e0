// Nothing here knows where in a source it is: a fault throws a `DiagnosticError` with no span, which the caller adds.
export { fromScalar, integerRange, naturalIntegerType, naturalType, toScalar, toValue } from "./convert";
export { NANOSECONDS } from "./durations";
export { Duration, Fraction, kindOf } from "./exact";
export type { Exact, ExactKind } from "./exact";
export { callFunction, FUNCTION_NAMES } from "./functions";
export type { Environment } from "./functions";
export { MAX_CONSTANT_BYTES } from "./limits";
export { parseNumber, UNITS } from "./literals";
export { binary, compare, unary } from "./operators";
export type { BinaryOperator, UnaryOperator } from "./operators";
export { quote } from "./quote";
export { sprintf } from "./sprintf";
export { describe, sprint, sprintln, textOf } from "./text";
export type { Printable } from "./text";
