{{#define "python/frame"}}
{{render "frame:claimNames"}}
{{#let body=(render "frame:body")}}
{{#paragraphs}}
{{render "docstring"}}
{{trim (next comment)}}

{{next imports}}
{{#if (matchRegex "^(@|class |def )" body)}}

{{/if}}

{{body}}
{{/paragraphs}}
{{/let}}
{{/define}}

{{! Prints nothing. It keeps imported names clear of those that this module derives. }}
{{#define "python/frame:claimNames"}}
{{#each (where "open" decls.unions)}}{{#if (importAlias (derived "unknown") (concat "unknown " name))}}{{/if}}{{/each}}
{{#if (codecs)}}
{{#each (without "block" "const" "interface" decls.list)}}{{#if (importAlias (derived "codec") (concat "codec " name))}}{{/if}}{{/each}}
{{/if}}
{{/define}}

{{#define "python/frame:body"}}
{{#each (list (next decls) (render "codec:handshake")) gap=2}}
{{this}}
{{/each}}
{{/define}}

{{! Annotations are lazy, but constants, defaults and aliases are worked out as the module loads. }}
{{#define "python/decls"}}
{{#let aliasText=(next aliases inOrder=(where "block" "alias" list)) isLate=(or (codecs) (holds "struct union interface" aliases))}}
{{#let values=(render "decls:values" aliasText=(if isLate "" aliasText))}}
{{#each (flatten (next enums) values (next structs) (next unions) (next interfaces) (if isLate aliasText "")) gap=2}}
{{this}}
{{/each}}
{{/let}}
{{/let}}
{{/define}}

{{#define "python/decls:values"}}
{{#paragraphs}}
{{@aliasText}}

{{next consts}}
{{/paragraphs}}
{{/define}}

{{#define "python/list:spaced"}}
{{#each this gap=2}}
{{next this}}
{{/each}}
{{/define}}
