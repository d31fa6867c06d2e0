import type { Diagnostic, MessageTable } from "../diagnostic";
import { annotationMessages } from "./check-annotations";
import { nameMessages } from "./check-names";
import { typeMessages } from "./check-types";
import { valueMessages } from "./check-values";

export const checkMessages = {
  ...nameMessages,
  ...typeMessages,
  ...valueMessages,
  ...annotationMessages,
  /** Never seen as a code: it passes on a finished diagnostic, which brings its own. */
  relayed: (diagnostic: Diagnostic) => diagnostic,
} satisfies MessageTable;
