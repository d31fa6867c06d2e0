{{#define "type" doc="A use of a type"}}{{mapType}}{{/define}}

{{#define "type:native" doc="A type that `L_alias` gives" when="text"}}{{use text}}{{/define}}

{{! Empty where the map has no `zero` for it. }}
{{#define "type:zero" doc="What a value of a type starts as"}}
{{#if (eq resolved.kind "enum")}}
{{next resolved.decl.initial}}
{{else}}
{{mapped "zero"}}
{{/if}}
{{/define}}

{{#define "value" doc="A literal"}}{{literal}}{{/define}}

{{! A field's `L_default` or `default`; empty if it has neither. }}
{{#define "struct.field:default" doc="A field's default" when="default"}}{{#if nativeDefault}}{{use nativeDefault}}{{else}}{{next default}}{{/if}}{{/define}}

{{#define "doc" doc="The comment above something"}}{{docComment text}}{{/define}}

{{! It follows code on its line, so it brings its own space and never takes a second line. }}
{{#define "comment" doc="The comment after something, with a space before it"}}{{#with (lineComment (replaceRegex "\s*[\n\v\f\u0085\u2028\u2029]\s*" " " text))}} {{this}}{{/with}}{{/define}}
