import { join } from "node:path";
import { createDiagnostic, fail } from "../diagnostics";
import type { Probes } from "../load/stamps";
import { findUp, pathExists, textsBeside } from "../load/templates";
import { createList, createOpenRecord, type Folder } from "../model";
import { fixed, listArgument, subjectOf, toText, variadic, sourceOf, type Hash, type Helpers } from "../template";
import type { Renderer } from "./renderer";

/** The helpers that concern the file being written, and the run. */
export function outputHelpers(renderer: Renderer): Helpers {
  const { options, target, directory } = renderer.run.setup;
  const hintOf = ({ hint }: Hash): string | undefined => (hint === undefined ? undefined : toText(hint));

  function onDisk<T>(look: (folder: string, path: string, probes?: Probes) => T): (path: unknown) => T {
    return (path) => {
      renderer.readsElsewhere = true;
      renderer.probed.add(toText(path));
      return look(directory, toText(path), options.probes);
    };
  }

  function error(this: Hash, ...parts: unknown[]): never {
    return fail("refused", subjectOf(this.at)?.pos, { message: parts.map(toText).join(""), hint: hintOf(this) });
  }

  function warn(this: Hash, ...parts: unknown[]): void {
    const details = { message: parts.map(toText).join(""), hint: hintOf(this) };
    renderer.run.report(createDiagnostic("template-warning", subjectOf(this.at)?.pos, details));
  }

  let beside: { output: unknown; text: string } | undefined;

  function ownCode(): string {
    const { output } = renderer;
    if (beside?.output !== output) {
      const isOurs = (name: string, text: string): boolean =>
        name.endsWith(target.map.get("ext") ?? "") && text.includes(target.comment.format(options.head));
      const templates = renderer.run.setup.user.sources.map((source) => source.text);
      beside = {
        output,
        text: [...templates, ...textsBeside(join(directory, output.path), isOurs, options.probes)].join("\n"),
      };
    }
    return beside.text;
  }

  function runs(block: unknown, list: unknown, data: Hash | undefined): unknown[][] {
    const found: unknown[][] = [];
    for (const item of listArgument("runs", list)) {
      const run = found.at(-1);
      if (
        run &&
        !renderer.engine.render(
          toText(block),
          Object.assign(createOpenRecord(), { before: run.at(-1), after: item }),
          data,
        )
      )
        run.push(item);
      else found.push([item]);
    }
    return found;
  }

  let allUserSource: string | undefined;

  function userSource(name?: unknown): string {
    const { layers } = renderer.engine;
    if (name === undefined)
      return (allUserSource ??= layers.files.map(({ builtin, source }) => (builtin ? "" : source.text)).join(""));
    const own = layers.chain(toText(name)).filter(({ file }) => !file.builtin);
    return own.map(sourceOf).join("");
  }

  const print = (...parts: unknown[]): void => options.debug?.(parts.map(toText).join(" "));

  /** As in Handlebars, the lowest level is silent. */
  function log(this: Hash, ...parts: unknown[]): void {
    if (!/^(debug|0)$/i.test(toText(this.level))) print(...parts);
  }

  return {
    ownCode: fixed(ownCode),
    runs: { arity: [2, 2], takesData: true, run: runs },
    hasCode: fixed((text: unknown) => !target.comment.covers(toText(text))),
    head: fixed(() => target.comment.format(options.head)),
    need: fixed((what: unknown) => renderer.need(toText(what))),
    importAlias: fixed((wanted: unknown, path: unknown) => renderer.importAlias(toText(wanted), toText(path))),
    userSource: variadic(0, userSource, 1),
    hasImports: fixed(() => renderer.hasImports),
    imports: fixed(() => createList("imports", null)),
    defaultPath: fixed(() => defaultPath(renderer)),
    exist: fixed(onDisk(pathExists)),
    findUp: fixed(onDisk(findUp)),
    error: { ...variadic(1, error), options: ["hint", "at"] },
    warn: { ...variadic(1, warn), options: ["hint", "at"] },
    debug: variadic(1, print),
    log: { ...variadic(1, log), options: ["level"] },
  };
}

function defaultPath(renderer: Renderer): string {
  const { root } = renderer.output;
  const { map } = renderer.run.setup.target;
  const index = map.get("index");
  const trailOf = (folder: Folder): string[] => folder.trail.map((part) => renderer.ident(part));

  function parts(): string[] {
    if (root.block === "project") return [index ?? "index"];
    if (root.block === "folder") return [...trailOf(root), index ?? "index"];
    const folder = root.package.folder!;
    if (root.block === "package")
      return index && folder.children.length > 0 ? [...trailOf(folder), index] : trailOf(folder);
    return [...trailOf(folder).slice(0, -1), root.block === "file" ? root.name : renderer.ident(root)];
  }
  return parts().join("/") + (map.get("ext") ?? "");
}
