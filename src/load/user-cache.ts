import { isAbsolute, join } from "node:path";

/** Where this user's caches of ours go. Nothing if the system names no such place. */
export function userCacheFolder(): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const root = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, ".cache"));
  return root && isAbsolute(root) ? join(root, "next-idl") : undefined;
}

/** One of 256 names, so that a cache of many things stays small. Two that share a name only displace each other. */
export function slotOf(key: string): string {
  let hash = 0;
  for (let index = 0; index < key.length; index++) hash = (hash * 31 + key.charCodeAt(index)) % 65_521;
  return (hash & 255).toString(16).padStart(2, "0");
}
