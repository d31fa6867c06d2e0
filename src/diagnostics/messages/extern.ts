import type { MessageTable } from "../diagnostic";

export const externMessages = {} satisfies MessageTable;
