{{#define "type"}}{{mapType}}{{/define}}

{{! A type that `L_alias` gives. }}
{{#define "type:native"}}{{use text}}{{/define}}

{{! What a value of the type starts as; empty where the map has no `zero` for it. }}
{{#define "type:zero"}}
{{#if (eq resolved.kind "enum")}}
{{next resolved.decl.initial}}
{{else}}
{{mapped "zero"}}
{{/if}}
{{/define}}

{{#define "value"}}{{literal}}{{/define}}

{{! A field's `L_default` or `default`; empty if it has neither. }}
{{#define "struct.field:default"}}{{#if nativeDefault}}{{use nativeDefault}}{{else}}{{next default}}{{/if}}{{/define}}

{{#define "doc"}}{{docComment text}}{{/define}}

{{! It follows code on its line, so it brings its own space and never takes a second line. }}
{{#define "comment"}}{{#with (lineComment (replaceRegex "\s*[\n\v\f\u0085\u2028\u2029]\s*" " " text))}} {{this}}{{/with}}{{/define}}
