import type { MessageTable } from "../diagnostic";

export const rulesMessages = {} satisfies MessageTable;
