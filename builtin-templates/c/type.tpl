{{! An array or optional that has no struct of its own is a plain array, or a pointer. }}
{{#define "c/type"}}
{{#if decl}}
{{super}}
{{else if (and (eq kind "array") (eq @map.array "struct"))}}
{{trim (render "type:before" elemType)}}[{{n}}]{{render "type:after" elemType}}
{{else if (and (eq kind "optional") (eq (mapType) "struct"))}}
{{render "type:pointer" elemType}}
{{else}}
{{super}}
{{/if}}
{{/define}}

{{! What stands on each side of a declared name: `int ` and `[3]`, or `const char *` and nothing. }}
{{#define "c/type:before"}}{{byType "before"}}{{/define}}
{{#define "c/type:after"}}{{byType "after"}}{{/define}}

{{#define "c/type:pointer"}}{{render "type:before"}}*{{/define}}

{{! A field or variant. One that would hold its own type is a pointer, as an optional without a struct is already. }}
{{#define "c/member:declarator"}}
{{#if (render "member:_isPointer")}}
{{render "type:pointer" type}}{{ident}}
{{else}}
{{render "type:before" type}}{{ident}}{{render "type:after" type}}
{{/if}}
{{/define}}

{{#define "c/member:_isPointer"}}{{#if (and recursive (or type.decl (ne type.kind "optional")))}}true{{/if}}{{/define}}
