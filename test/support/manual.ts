import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./workspace";

export const FENCE = /^(`{3,})(\S*)([^\n]*)\n(.*?)^\1$/gms;

/** A page's code blocks, each with the marks after its language: `file=`, `from=`, `output`, `fails` or `norun`. */
export function fencesOf(page: string) {
  const text = readFileSync(join(ROOT, page), "utf8");
  return [...text.matchAll(FENCE)].map(([, , lang, info, body]) => {
    const words = info
      .trim()
      .split(/\s+/)
      .map((word) => word.split("="));
    return { lang, body, marks: Object.fromEntries(words.map(([key, value]) => [key, value ?? true])) };
  });
}

export const firstFence = (page: string, lang: string) => fencesOf(page).find((fence) => fence.lang === lang)!.body;

export function deadLinksIn(path: string) {
  const prose = readFileSync(path, "utf8")
    .replace(FENCE, "")
    .replace(/`[^`\n]*`/g, "");
  const targets = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => join(path, "..", target));
  return targets.filter((target) => !existsSync(target));
}
