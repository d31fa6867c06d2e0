import type { MessageTable } from "../diagnostic";

export const checkMessages = {} satisfies MessageTable;
