{{! A macro where it can be, since only that serves as a `case` label, an array's length or part of a string. }}
{{#define "c/const"}}
{{#if (eq type.resolved.kind "array" "vector" "set" "map")}}
{{next doc}}
static {{render "const:declarator"}}{{render "deprecated"}} = {{next value tall=true}};{{next comment}}
{{#unless (or type.resolved.decl (hasSuffix "]" (next type.resolved)))}}
#define {{derived "len"}} {{len (or value.items value.entries (list))}}
{{/unless}}
{{else}}
{{render "doc:plain"}}
#define {{ident}} {{render "value:operand" value}}{{next comment}}
{{/if}}
{{/define}}

{{#define "c/const:declarator"}}
{{#let before=(render "type:before" type) after=(render "type:after" type)}}
{{#if (matchRegex "\* ?$" before)}}{{before}}const {{else}}const {{before}}{{/if}}{{ident}}{{after}}
{{/let}}
{{/define}}
