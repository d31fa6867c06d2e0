{{! A macro where it can be, since only that serves as a `case` label, an array's length or part of a string. }}
{{#define "c/const"}}
{{#if (eq type.resolved.kind "array" "vector" "set" "map")}}
{{next doc}}
static {{render "const:declarator"}}{{render "deprecated"}} = {{next value tall=true}};{{next comment}}
{{#unless (or type.resolved.decl (eq (byType "shape" type.resolved) "array"))}}
#define {{derived "len"}} {{len (or value.items value.entries (list))}}
{{/unless}}
{{else}}
{{render "doc:plain"}}
#define {{ident}} {{render "value:operand" value}}{{next comment}}
{{/if}}
{{/define}}

{{#define "c/const:declarator"}}
{{#if (byType "starred" type)}}{{render "type:before" type}}const {{else}}const {{render "type:before" type}}{{/if}}{{ident}}{{render "type:after" type}}
{{/define}}
