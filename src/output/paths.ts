import { isAbsolute, sep } from "node:path";
import { getSystemErrorMap } from "node:util";

/** Whether `path` lies below `folder`. Both are absolute and normal. */
export function isBelow(folder: string, path: string): boolean {
  return path.length > folder.length && path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** A relative path in its plain form, or nothing if it names no file below its folder on some system. */
export function plainRelativePath(path: string): string | undefined {
  if (isAbsolute(path) || /^\\|^[A-Za-z]:|[^ -~\xa0-\uffff]|(^|[/\\])\.{0,2}$/.test(path)) return undefined;
  const parts: string[] = [];
  for (const part of path.split(/[/\\]/)) {
    if (part === "..") {
      if (parts.pop() === undefined) return undefined;
    } else if (part !== "" && part !== ".") parts.push(part);
  }
  return parts.join("/");
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Why a call failed, without the name of the call or of a temporary file. */
export function reasonOf(error: unknown): string {
  const { errno, message } = Object(error) as Partial<NodeJS.ErrnoException>;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message ?? String(error);
}
