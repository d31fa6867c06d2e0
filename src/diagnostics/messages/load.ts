import type { MessageTable } from "../diagnostic";

export const loadMessages = {} satisfies MessageTable;
