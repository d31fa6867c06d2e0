import type { MessageTable } from "../diagnostic";

export const generateMessages = {} satisfies MessageTable;
