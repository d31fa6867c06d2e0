import type { MessageTable } from "../diagnostic";

export const constantMessages = {} satisfies MessageTable;
