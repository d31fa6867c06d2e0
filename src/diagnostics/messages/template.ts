import type { MessageTable } from "../diagnostic";

export const templateMessages = {} satisfies MessageTable;
