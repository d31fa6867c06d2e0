import type { MessageTable } from "../diagnostic";

export const syntaxMessages = {} satisfies MessageTable;
