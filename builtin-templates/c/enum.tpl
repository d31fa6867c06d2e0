{{! A C enum holds only what fits an `int`, and has no width of its choice. }}
{{#define "c/enum"}}
{{next doc}}
{{#if (render "enum:usesMacros")}}
{{render "enum:typedef"}}
{{next members macros=true}}
{{else if backed}}
{{render "enum:typedef"}}
enum {
    {{next members}}
};
{{else}}
typedef enum {{ident}} {
    {{next members}}
} {{ident}}{{render "deprecated"}};{{next comment}}
{{/if}}
{{#with (render "enum:functions")}}

{{this}}
{{/with}}
{{/define}}

{{#define "c/enum:usesMacros"}}
{{#if (or (not memberType.isInteger) (gt memberType.bits 32))}}
true
{{else if (eq memberType.kind "uint32")}}
{{#each members}}{{#if (gt value.scalar 2147483647)}}true{{/if}}{{/each}}
{{/if}}
{{/define}}

{{#define "c/enum:typedef"}}
typedef {{render "type:before" memberType}}{{ident}}{{render "deprecated"}};{{next comment}}
{{/define}}

{{#define "c/enum.member"}}
{{#if @macros}}
{{render "doc:plain"}}
#define {{ident}} {{#if decl.memberType.isInteger}}(({{ident decl}}){{next value}}){{else}}{{render "value:operand" value}}{{/if}}{{next comment}}
{{else}}
{{next doc}}
{{ident}}{{render "deprecated"}} = {{if (eq value.scalar -2147483648) (use "INT32_MIN") value}},{{next comment}}
{{/if}}
{{/define}}
