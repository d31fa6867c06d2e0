{{#define "python/frame"}}
{{render "frame:claimNames"}}
{{#let body=(render "frame:body")}}
{{#paragraphs}}
{{render "docstring"}}
{{trim (next comment)}}

{{next imports}}
{{#with (render "decls:_ownBuiltins" decls)}}

# So that mypy takes these for this module's own, even above their definitions.
{{this}}
{{/with}}
{{#if (render "decls:_startWithClass" decls)}}

{{/if}}

{{body}}
{{/paragraphs}}
{{/let}}
{{/define}}

{{#define "python/decls:_ownBuiltins"}}
{{#let builtins=(split " " @map.builtins)}}
{{#each (flatten structs unions interfaces aliases)}}
{{#if (includes (ident) builtins)}}global {{ident}}  # noqa: PLW0604{{/if}}
{{/each}}
{{/let}}
{{/define}}

{{! Prints nothing. It keeps imported names clear of those that this module derives. }}
{{#define "python/frame:claimNames"}}
{{#each (where "open" decls.unions)}}{{#if (importAlias (derived "unknown") (concat "unknown " name))}}{{/if}}{{/each}}
{{#if (codecs)}}
{{#each decls.structs}}{{#if (render "struct:_streams")}}{{/if}}{{/each}}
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
{{#let aliasText=(next aliases inOrder=(where "block" "alias" list)) isLate=(render "decls:_aliasesComeLast")}}
{{#let values=(render "decls:values" aliasText=(if isLate "" aliasText))}}
{{#each (flatten (next enums) values (next structs) (next unions) (next interfaces) (if isLate aliasText "")) gap=2}}
{{this}}
{{/each}}
{{/let}}
{{/let}}
{{/define}}

{{#define "python/decls:_aliasesComeLast"}}{{#if (or (codecs) (holds "struct union interface" aliases))}}true{{/if}}{{/define}}

{{#define "python/decls:_startWithClass"}}
{{#let values=(or consts (and aliases (not (render "decls:_aliasesComeLast"))))}}
{{#if (or enums (and (not values) (or structs unions interfaces)))}}true{{/if}}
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
