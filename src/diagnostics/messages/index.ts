import { syntaxMessages } from "./syntax";
import { loadMessages } from "./load";
import { constantMessages } from "./constant";
import { checkMessages } from "./check";
import { targetMessages } from "./target";
import { templateMessages } from "./template";
import { nplMessages } from "./npl";
import { generateMessages } from "./generate";
import { externMessages } from "./extern";
import { outputMessages } from "./output";
import { projectMessages } from "./project";
import { importMessages } from "./import";
import { rulesMessages } from "./rules";
import { wireMessages } from "./wire";

/** The one table of codes and their messages, a part for each stage. A code stands in one part only. */
export const messages = {
  ...syntaxMessages,
  ...loadMessages,
  ...constantMessages,
  ...checkMessages,
  ...targetMessages,
  ...templateMessages,
  ...nplMessages,
  ...generateMessages,
  ...externMessages,
  ...outputMessages,
  ...projectMessages,
  ...importMessages,
  ...rulesMessages,
  ...wireMessages,
};
