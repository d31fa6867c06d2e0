import type { MessageTable } from "../diagnostic";
import { didYouMean } from "../nearest";

// `.npl` files share the codes of template.ts. These are for what only they can ask, and for printing a block.
export const nplMessages = {
  "unknown-symbol": (d: { name: string; wanted: string; suggestion: string | undefined }) => ({
    message: `no ${d.wanted} \`${d.name}\` is declared here`,
    hint: didYouMean(d.suggestion),
  }),
  "no-such-block": (d: { name: string; lang: string; suggestion: string | undefined }) => ({
    message: `${d.lang} has no block \`${d.name}\``,
    hint: didYouMean(d.suggestion) ?? `\`next templates ${d.lang}\` lists the blocks`,
  }),
  "not-built-in": (d: { name: string }) => ({
    message: `\`${d.name}\` is not a built-in block`,
    hint: "it is your own, so edit it here",
  }),
} satisfies MessageTable;
