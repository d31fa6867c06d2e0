import type { Driver } from "..";
import { fixture } from "../../support/workspace";
import { FLAGS } from "../../targets/toolchains/php";

export const driver: Driver = {
  tools: ["php"],
  hasNarrowAny: true,
  cannotHold: ["fraction", "wide", "color", "span"],
  build: () => ({ command: "php", args: [...FLAGS, "-d", "memory_limit=-1", fixture("programs/wire.php")] }),
};
