import type { MessageTable } from "../diagnostic";

export const outputMessages = {} satisfies MessageTable;
