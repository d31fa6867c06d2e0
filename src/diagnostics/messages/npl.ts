import type { MessageTable } from "../diagnostic";

export const nplMessages = {} satisfies MessageTable;
