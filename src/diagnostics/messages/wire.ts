import type { MessageTable } from "../diagnostic";

export const wireMessages = {} satisfies MessageTable;
