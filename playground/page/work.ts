// The work as a link, as the draft that outlives a reload, and as a project to download.
import { deflateSync, inflateSync, strFromU8, strToU8, zipSync } from "fflate";
import type { Work } from "../protocol";

const LINK_VERSION = "#1:";
const MOST_BYTES = 4 * 2 ** 20;
const DRAFT_KEY = "next-playground";
/** Browsers limit how often the address may change. */
const LINK_DELAY = 300;

const NAME = String.raw`\w[\w.-]*`;
const LANG = String.raw`[a-z][\w-]*`;
const PATH = new RegExp(`^((schema|before)(/${NAME})+\\.next|templates/${LANG}/${NAME}\\.(tpl|hbs|npl|map))$`);

/** No such path leads out of the downloaded folder, or is a program. */
export const isPath = (path: string): boolean => PATH.test(path);

export function fragmentOf(work: Work): string {
  const base64 = btoa(strFromU8(deflateSync(strToU8(JSON.stringify(work))), true));
  return LINK_VERSION + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** A link is somebody else's text, so only what has the right shape is taken from it. */
function checked({ files, lang, view, type, json, shown }: Work): Work {
  const texts = [lang, type, json, shown.schema, shown.template, shown.output, ...Object.values(files)];
  const isSound =
    texts.every((text) => typeof text === "string") &&
    Object.keys(files).every(isPath) &&
    new RegExp(`^${LANG}$`).test(lang) &&
    ["output", "bytes", "changes"].includes(view);
  if (!isSound) throw new TypeError("the link has the wrong shape");
  const lines = (text: string): string => text.replace(/\r\n?/g, "\n");
  const entries = Object.entries(files).map(([path, text]) => [path, lines(text)]);
  const { schema, template, output } = shown;
  return {
    files: Object.fromEntries(entries),
    lang,
    view,
    type,
    json: lines(json),
    shown: { schema, template, output },
  };
}

/** Nothing if the address has no link. Throws if it has one that cannot be read. */
export function restore(): Work | undefined {
  const { hash } = location;
  const draft = withStorage((storage) => JSON.parse(storage.getItem(DRAFT_KEY) ?? "null")) as [string, Work] | null;
  if (draft?.[0] === hash) return checked(draft[1]);
  if (hash === "") return undefined;
  if (!hash.startsWith(LINK_VERSION)) throw new TypeError("the link is of another version");
  const packed = strToU8(atob(hash.slice(LINK_VERSION.length).replaceAll("-", "+").replaceAll("_", "/")), true);
  return checked(JSON.parse(strFromU8(inflateSync(packed, { out: new Uint8Array(MOST_BYTES) }))) as Work);
}

let linkTimer: ReturnType<typeof setTimeout> | undefined;

/** The draft holds what the address does not have yet. */
export function save(work: Work): void {
  withStorage((storage) => storage.setItem(DRAFT_KEY, JSON.stringify([location.hash, work])));
  const { hash } = location;
  clearTimeout(linkTimer);
  linkTimer = setTimeout(() => hash === location.hash && writeLink(work), LINK_DELAY);
}

export function writeLink(work: Work, how: "replaceState" | "pushState" = "replaceState"): void {
  clearTimeout(linkTimer);
  history[how](null, "", fragmentOf(work));
  withStorage((storage) => storage.removeItem(DRAFT_KEY));
}

/** A browser may refuse storage, and then the link alone must do. */
function withStorage(use: (storage: Storage) => unknown): unknown {
  try {
    return use(sessionStorage);
  } catch {
    return null;
  }
}

export function langsWithTemplates({ files }: Work): string[] {
  return [...new Set(Object.keys(files).flatMap((path) => /^templates\/([^/]+)/.exec(path)?.[1] ?? []))];
}

export function zipOf(work: Work): Uint8Array {
  const own = langsWithTemplates(work);
  const lines = [
    "sources: [schema]",
    "output:",
    ...[...new Set([work.lang, ...own])].map((lang) => `  ${lang}: gen/${lang}`),
    ...(own.length > 0 ? ["templates:", ...own.map((lang) => `  ${lang}: [templates/${lang}]`)] : []),
  ];
  const files = { ...work.files, "playground.nextproj": `${lines.join("\n")}\n` };
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`playground/${path}`, strToU8(text)])),
  );
}
