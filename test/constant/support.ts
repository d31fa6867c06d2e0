import { DiagnosticError } from "../../src/diagnostics";

export const SEEDED = { seed: 20240229, numRuns: 500 };

export function faultOf(work: () => unknown) {
  try {
    work();
  } catch (error) {
    if (error instanceof DiagnosticError) return error.diagnostic;
    throw error;
  }
  throw new Error("there was no fault");
}
