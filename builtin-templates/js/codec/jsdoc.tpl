{{#define "js/struct:variable"}}
{{#if typeParams}}
/** @type {{"{"}}{{next type}}} */
{{/if}}
const value
{{/define}}

{{#define "js/struct.field:_unset"}}
/** @type {{"{"}}{{render "struct.field:_localType"}}} */
let {{render "struct.field:local"}};
{{/define}}

{{#define "js/codec:_typedValue"}}/** @type {{"{"}}{{next type}}} */ value{{/define}}

{{! Moves the types of the TypeScript runtime into JSDoc, a line at a time, each with the one-line doc above it. }}
{{#define "js/codec:source"}}
{{#each (findRegex "(?:.+\n?)+" (render "runtime:_withWholeSignatures")) gap=1}}
{{#each (findRegex "(?:.*/\*\* .* \*/\n)?.+" this)}}
{{#let margin=(first (findRegex "^\s*" this)) about=(first (findRegex "(?<=/\*\* ).*(?= \*/)" this))}}
{{#let code=(trim (last (findRegex ".+" this)))}}
{{replaceRegex "^|(?<=\n)" margin (render "runtime:line" code about=about)}}
{{/let}}
{{/let}}
{{/each}}
{{/each}}
{{/define}}

{{! A signature that the formatter broke into a line for each parameter, on one line again. }}
{{#define "js/runtime:_withWholeSignatures"}}
{{replaceRegex ",?\n\s*(?=\): )|(?<=\()\n\s+(?=\w+\??: )" "" (replaceRegex ",\n\s+(?=\w+\??: .*\n(?:\s+\w+\??: .*\n)*\): )" ", " this)}}
{{/define}}

{{#define "js/runtime:line"}}
{{#if (matchRegex "^((export )?function |constructor\()" this)}}
{{render "runtime:doc" (render "runtime:signatureTags")}}
{{replaceRegex "(\w+)(<.*?>)?\(.*" "$1" this}}({{join ", " (findRegex "\w+(?=\??: )" this)}}) {
{{else if (hasPrefix "export type " this)}}
{{render "runtime:doc" (render "runtime:typedefTags")}}
{{else if (matchRegex "^(const |let )?\w+: .*;$" this)}}
{{render "runtime:doc" (replaceRegex "^[\w ]+: (.*?)( = .*)?;$" "@type {$1}" this)}}
{{replaceRegex "(?<=^[\w ]+): .*?(?= = |;$)" "" this}}
{{else}}
{{docComment @about}}
{{this}}
{{/if}}
{{/define}}

{{#define "js/runtime:doc"}}
{{#docComment}}
{{#paragraphs}}
{{@about}}

{{this}}
{{/paragraphs}}
{{/docComment}}
{{/define}}

{{#define "js/runtime:templateTags"}}
{{#each (findRegex "(?<=^[\w ]+<(?:[^>]*, )?)\w[^,>]*" this)}}
@template {{replaceRegex "(\w+) extends (.*)" "{$2} $1" this}}
{{/each}}
{{/define}}

{{#define "js/runtime:signatureTags"}}
{{render "runtime:templateTags"}}
{{#each (findRegex "\w+\??: .*?(?=, \w+\??: |\)(?:: .*)? \{$)" this)}}
@param {{replaceRegex "^(\w+): (.*)" "{$2} $1" (replaceRegex "^(\w+)\?: (.*)" "{$2} [$1]" this)}}
{{/each}}
{{#each (findRegex "(?<=\): )(?!void).*(?= \{$)" this)}}
@returns {{"{"}}{{this}}}
{{/each}}
{{/define}}

{{#define "js/runtime:typedefTags"}}
{{render "runtime:templateTags"}}
@typedef {{replaceRegex "^export type (\w+).*? = (.*);$" "{$2} $1" this}}
{{/define}}
