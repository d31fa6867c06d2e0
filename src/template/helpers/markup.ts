import type MarkdownIt from "markdown-it";
import { countArgument, fixed, type Hash, type Helpers } from "./helper";
import { isTrue, toText } from "../values";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

/** One line that Markdown leaves as it is, as most docs are. */
const PLAIN = /^[A-Za-z][A-Za-z\d ,.;()]*$/;

let parser: InstanceType<typeof MarkdownIt> | undefined;

/** A doc is anybody's text: HTML in it stays text, a link has a harmless scheme, and no image is fetched. */
function createParser(): InstanceType<typeof MarkdownIt> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- few runs need it, and a template cannot await
  const Parser = require("markdown-it") as typeof MarkdownIt;
  const created = new Parser({ html: false }).disable("image");
  created.validateLink = (url: string): boolean => /^(https?:\/\/|mailto:)/i.test(url.trim());
  return created;
}

function markdownHtml(this: Hash, value: unknown): string {
  const [text, lower] = [toText(value), countArgument("markdownHtml", this.lower ?? 0)];
  if (PLAIN.test(text) && !text.endsWith(" ")) return isTrue(this.inline) ? text : `<p>${text}</p>`;
  parser ??= createParser();
  const tokens = isTrue(this.inline) ? parser.parseInline(text, {}) : parser.parse(text, {});
  for (const token of tokens)
    if (token.type.startsWith("heading_")) token.tag = `h${Math.min(6, Number(token.tag[1]) + lower)}`;
  // On one line, so that indenting the result does not reach into a `<pre>`.
  const html = parser.renderer.render(tokens, parser.options, {}).trimEnd();
  return html.replace(/<pre>[^]*?<\/pre>/g, (code) => code.replaceAll("\n", "&#10;"));
}

export const markupHelpers: Helpers = {
  escapeHtml: fixed((text: unknown) => toText(text).replace(/[&<>"']/g, (mark) => ENTITIES[mark]!)),
  markdownHtml: fixed(markdownHtml, ["inline", "lower"]),
};
