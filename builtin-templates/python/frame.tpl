{{#define "python/frame"}}
{{! An imported name has to keep clear of these too. }}
{{#each (where "open" decls.unions)}}{{#if (importAlias (derived "unknown") name)}}{{/if}}{{/each}}
{{#let body=(next decls)}}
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

{{! Annotations are lazy, but constants, defaults and aliases are worked out as the module loads. }}
{{#define "python/decls"}}
{{#let aliasText=(next aliases inOrder=(where "block" "alias" list)) isLate=(holds "struct union interface" aliases)}}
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
