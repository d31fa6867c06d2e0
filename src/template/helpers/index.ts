import { columnHelpers } from "./columns";
import { fitHelpers } from "./fit";
import type { Helpers } from "./helper";
import { listHelpers } from "./lists";
import { logicHelpers } from "./logic";
import { markupHelpers } from "./markup";
import { rangePatternHelpers } from "./range-pattern";
import { mathHelpers } from "./math";
import { pathHelpers } from "./paths";
import { textHelpers } from "./text";

/** The helpers that need neither a target nor an output. */
export const generalHelpers: Helpers = {
  ...logicHelpers,
  ...markupHelpers,
  ...mathHelpers,
  ...rangePatternHelpers,
  ...textHelpers,
  ...listHelpers,
  ...pathHelpers,
  ...columnHelpers,
  ...fitHelpers,
};
