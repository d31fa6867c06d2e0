import type { MessageTable } from "../diagnostic";

export const projectMessages = {} satisfies MessageTable;
