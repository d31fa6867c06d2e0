import type { Position } from "vscode-languageserver";
import { spellIn } from "../generate";
import type { Explanation } from "./client";
import { signatureOf } from "./describe";
import { referenceAt } from "./navigation";
import { rangeOf } from "./positions";
import { targetsOf } from "./targets";
import type { Schema, Workspace } from "./workspace";

function cell(code: string | undefined): string {
  return code ? `\`${code.replaceAll("|", "\\|")}\`` : "";
}

export function hover(schema: Schema, position: Position, workspace: Workspace): Explanation | null {
  const reference = referenceAt(schema, position);
  if (!reference) return null;
  const { target } = reference;
  const { options, project, diagnostics } = schema.analysis;
  // A package with errors has gaps in its model, which templates are not written for.
  const paths = new Set(target.package.files.map((file) => file.path));
  const isSound = !diagnostics.some(({ severity, span }) => severity === "error" && span && paths.has(span.path));
  const rows = (isSound ? targetsOf(options, workspace) : []).flatMap((each) => {
    const spelling = spellIn(project, each, target);
    return spelling ? [`| ${each.lang} | ${cell(spelling.name)} | ${cell(spelling.type)} |`] : [];
  });
  const parts = [
    `\`\`\`next\n${signatureOf(target)}\n\`\`\``,
    target.deprecated && `**Deprecated.** ${target.deprecated.message}`,
    target.doc?.text ?? target.comment?.text,
    rows.length > 0 && ["| Target | Name | Type |", "|---|---|---|", ...rows].join("\n"),
  ];
  return { markdown: parts.filter(Boolean).join("\n\n"), range: rangeOf(reference.span) };
}
