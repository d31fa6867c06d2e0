import { join } from "node:path";
import { eventually } from "../cli/support";
import { workspace } from "../support/workspace";
import { outputOf, runTool } from "../targets/support";

/** Runs a command in tmux. `shows` waits for the screen, with its colours, to match. */
export async function inTerminal(cwd: string, command: string, work) {
  const options = ["-S", join(workspace(), "tmux"), "-f", "/dev/null"];
  const tmux = (...args: string[]) => outputOf("tmux", [...options, ...args]);
  const shows = (pattern: RegExp) => eventually(() => expect(tmux("capture-pane", "-p", "-e")).toMatch(pattern));
  tmux("new-session", "-d", "-x", "160", "-y", "30", "-c", cwd, "sh", "-c", command);
  try {
    await work({ shows, press: (...keys: string[]) => tmux("send-keys", ...keys) });
  } finally {
    runTool("tmux", [...options, "kill-server"]);
  }
}
