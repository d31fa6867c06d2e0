import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

export interface ServerCommand {
  command: string;
  args: string[];
  options: { env?: NodeJS.ProcessEnv; shell?: boolean };
}

/** How to start the language server. The name `next` is never tried, as it may well be Next.js. */
export function serverCommand(setting: string, folders: readonly string[]): ServerCommand {
  const configured = /[\\/]/.test(setting) ? resolve(folders[0] ?? "", setting) : setting;
  const program = configured || folders.map(findInstalled).find(Boolean) || "next-idl";
  if (program.endsWith(".js")) {
    // The editor's own Node runs it, so that none need be on the PATH.
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: "1" };
    return { command: process.execPath, args: [program, "lsp"], options: { env } };
  }
  // On Windows npm installs a .cmd file, which only a shell can start.
  const shell = process.platform === "win32";
  return { command: shell && program.includes(" ") ? `"${program}"` : program, args: ["lsp"], options: { shell } };
}

function findInstalled(folder: string): string | undefined {
  const script = join(folder, "node_modules/next-idl/dist/next.js");
  if (existsSync(script)) return script;
  return dirname(folder) === folder ? undefined : findInstalled(dirname(folder));
}
