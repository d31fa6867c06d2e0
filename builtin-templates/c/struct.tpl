{{#define "c/struct"}}
{{#if copyOf.elemType}}
{{render "wrapper"}}
{{else}}
{{#paragraphs}}
{{next doc}}
struct {{ident}} {
    {{or (next fields) "char unused; // C has no empty structs."}}
};{{next comment}}

{{#if (or (where "default" fields) (where "nativeDefault" fields))}}
{{render "struct:defaults"}}
{{else if (render "type:_start" type)}}
{{render "struct:_start"}}
{{/if}}
{{/paragraphs}}
{{/if}}
{{/define}}

{{#define "c/struct.field"}}
{{next doc}}
{{render "member:declarator"}}{{#with annotations.next.c_tag}} {{this}}{{/with}}{{render "deprecated"}};{{next comment}}
{{/define}}

{{#define "c/struct:defaults"}}{{render "struct:_start"}}{{/define}}

{{#define "c/struct:_start"}}
static const {{ident}} {{derived "defaults"}} = {
    {{#each fields}}
    {{#with (render "struct.field:_start")}}
    .{{ident ..}} = {{this}},
    {{/with}}
    {{/each}}
};
{{/define}}

{{! An optional's default is the value inside it. }}
{{#define "c/struct.field:initializer" doc="A field's default, as it stands in `NAME_defaults`" when="default"}}
{{#if (and optional type.resolved.decl (not recursive))}}
{.has_value = true, .value = {{render "struct.field:default"}}}
{{else if (and optional default (not nativeDefault) (eq (byType "shape" type.resolved) "pointer") (ne (next type.resolved) (next default.type)))}}
{{render "value:pointer" (list default) of=default.type}}
{{else}}
{{render "struct.field:default"}}
{{/if}}
{{/define}}

{{! The struct that stands for a collection or an optional. }}
{{#define "c/wrapper"}}
struct {{ident}} {
    {{render "wrapper:fields" (lookup (first fields) "type")}}
};
{{/define}}

{{#define "c/wrapper:fields"}}
{{#switch kind}}
{{#case "optional"}}
{{use "bool"}} has_value;
{{render "type:before" elemType}}value{{render "type:after" elemType}};
{{/case}}
{{#case "array"}}
{{render "type:before"}}items{{render "type:after"}};
{{/case}}
{{#case "map"}}
{{render "type:pointer" keyType}}keys;
{{render "type:pointer" elemType}}values;
{{use "size_t"}} len;
{{/case}}
{{else}}
{{render "type:pointer" elemType}}items;
{{use "size_t"}} len;
{{/switch}}
{{/define}}
