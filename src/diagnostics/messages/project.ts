import type { MessageTable } from "../diagnostic";
import { didYouMean } from "../nearest";

export const projectMessages = {
  usage: (d: { message: string; hint?: string | undefined }) => d,
  "unknown-flag": (d: { flag: string; nearest: string | undefined; help: string }) => ({
    message: `unknown flag \`${d.flag}\``,
    hint: didYouMean(d.nearest) ?? `\`${d.help}\` lists the flags`,
  }),
  "bad-flag-value": (d: { flag: string; expected: string; found?: string }) => ({
    message: `\`${d.flag}\` takes ${d.expected}${d.found === undefined ? "" : `, not \`${d.found}\``}`,
  }),
  "unknown-command": (d: { name: string; nearest: string | undefined }) => ({
    message: `unknown command \`${d.name}\``,
    hint: didYouMean(d.nearest) ?? "`next help` lists the commands",
  }),
  "no-project": (d: { place: string }) => ({
    message: `no project file (*.nextproj) ${d.place}`,
    hint: "run `next init` to write one, or name the sources: `next -O LANG=DIR SOURCE...`",
  }),
  "several-projects": (d: { paths: string[] }) => ({
    message: `there are several project files: ${d.paths.join(", ")}`,
    hint: `name one: \`next build ${d.paths[0]}\``,
  }),
  "project-exists": (d: { path: string }) => ({
    message: `${d.path} is already a project file, and was left as it is`,
    hint: "edit it, or run `next init` in another folder",
  }),
  "project-syntax": (d: { reason: string; hint?: string | undefined }) => ({
    message: `this is not valid YAML or JSON: ${d.reason}`,
    hint: d.hint,
  }),
  "unknown-project-key": (d: { key: string; nearest: string | undefined; keys: string[] }) => ({
    message: `unknown key \`${d.key}\``,
    hint: didYouMean(d.nearest) ?? `the keys are ${d.keys.join(", ")}`,
    replacement: d.nearest,
  }),
  "bad-project-value": (d: { key: string; expected: string }) => ({ message: `${d.key} must be ${d.expected}` }),
  "project-without-sources": (d: { path: string }) => ({
    message: `${d.path} names no sources`,
    hint: "add a list of files or folders, such as `sources: [schema]`",
  }),
  "no-output": () => ({
    severity: "warning",
    message: "no target was named, so nothing was generated",
    hint: "add `-O LANG=DIR`, or `output` in the project file; `next check` only checks",
  }),
  "setting-without-output": (d: { setting: string; lang: string; nearest: string | undefined }) => ({
    severity: "warning",
    message: `the ${d.setting} for \`${d.lang}\` had no effect, as \`${d.lang}\` has no output`,
    hint: didYouMean(d.nearest) ?? `add \`-O ${d.lang}=DIR\``,
  }),
  "watch-failed": (d: { path: string; reason: string }) => ({
    severity: "warning",
    message: `cannot watch ${d.path}: ${d.reason}`,
    hint: "changes there will not start a build",
  }),
  "system-error": (d: { reason: string }) => ({ message: d.reason }),
  "internal-error": (d: { reason: string }) => ({
    message: `Next itself failed: ${d.reason}`,
    hint: "please report this with the input that caused it; NEXT_STACK=1 shows where it happened",
  }),
} satisfies MessageTable;
