import type { MessageTable } from "../diagnostic";

export const targetMessages = {} satisfies MessageTable;
