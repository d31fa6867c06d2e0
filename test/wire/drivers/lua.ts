import type { Driver } from "..";
import { fixture } from "../../support/workspace";

export const driver: Driver = {
  tools: ["lua5.4"],
  json: false,
  hasNarrowTimes: true,
  build: () => ({ command: "lua5.4", args: ["-W", fixture("programs/wire.lua")] }),
};
