import { modelToJson } from "../../model";
import type { Command } from "../command";
import { SOURCE_FLAGS } from "../flags";
import { checkedProject } from "../request";

export const command: Command = {
  name: "model",
  summary: "print the checked model as JSON",
  usage: "model [SOURCE...] [flags]",
  example: "next model schema > model.json",
  flags: SOURCE_FLAGS,
  async run(call) {
    const checked = await checkedProject(call);
    if (!checked) return 1;
    call.terminal.print(`${JSON.stringify(modelToJson(checked.project), null, 2)}\n`);
    return 0;
  },
};
