{{! A form describes a type to the runtime, for both directions. }}
{{! The form of an enum. }}
{{#define "c/enum:codec"}}
{{#let own=(wire)}}
static const {{use "next_wire_form"}} {{derived "form"}} = {
    .kind = next_wire_{{if memberType.isInteger "enum" "listed"}}, .size = sizeof({{ident}}), .bits = {{own.bits}}{{#if own.signed}}, .is_signed = true{{/if}}{{#if open}}, .is_open = true{{/if}},
    .count = {{len (flatten (pluck "codes" own.values))}}, .members = (const next_wire_member[]){
        {{#each (sort own.values by="rank")}}
        {{#each codes}}
        {{render "enum:_member" .. position=this}}
        {{/each}}
        {{/each}}
    },
};
{{/let}}
{{/define}}

{{#define "c/enum:_member"}}
{{#if member.decl.memberType.isInteger}}
{.code = {{if (lt code 0) "(uint64_t)" ""}}{{mapText "codec.number" code}}},
{{else}}
{.code = {{code}}, .position = {{@position}}, .{{if member.decl.memberType.isFloat "number" "text"}} = {{next member.value}}},
{{/if}}
{{/define}}

{{! The form of a struct. }}
{{#define "c/struct:codec"}}
{{#let own=(wire)}}
{{#let defaulted=(if open (without "optional" (where "default" own.fields)) (list))}}
static const next_wire_form {{derived "form"}} = {
    .kind = next_wire_struct, .size = sizeof({{ident}}), .least = {{own.leastBits}},
    {{#if open}}
    .is_open = true, .offset = offsetof({{ident}}, {{ident own.unknown}}),
    {{/if}}
    {{#if defaulted}}
    .defaults = &(const {{ident}}){{"{"}}{{#each defaulted separator=", "}}.{{ident}} = {{next default inField=true}}{{/each}}},
    {{/if}}
    {{render "codec:_parts" own.fields defaulted=defaulted}}
};
{{/let}}
{{/let}}
{{/define}}

{{! The form of a union. }}
{{#define "c/union:codec"}}
static const next_wire_form {{derived "form"}} = {
    .kind = next_wire_{{if isResult "result" "union"}}, .size = sizeof({{ident}}), .tag_size = sizeof({{derived "kind"}}),
    {{#if open}}
    .is_open = true, .offset = offsetof({{ident}}, unrecognized),
    {{/if}}
    {{render "codec:_parts" variants defaulted=(list)}}
};
{{/define}}

{{#define "c/codec:_parts"}}
{{#if this}}
.count = {{len this}}, .parts = (const next_wire_part[]){
    {{#each this}}
    {.number = {{number}}, .name = {{literal name}}{{#if type}}, .offset = offsetof({{ident decl}}, {{ident}}), .form = {{render "member:_form"}}{{/if}}{{#if (and (eq block "struct.field") delta)}}, .is_delta = true{{/if}}{{#if (includes this @defaulted)}}, .has_default = true{{/if}}},
    {{/each}}
},
{{/if}}
{{/define}}

{{#define "c/member:_form"}}
{{#if (render "member:_isPointer")}}NEXT_WIRE_POINTER({{render "codec:_form" (wire)}}){{else}}{{render "codec:_form" (wire)}}{{/if}}
{{/define}}

{{! The context is a `wire`, and the result a pointer to its form. }}
{{#define "c/codec:_form"}}
{{#if (eq form "enum" "struct" "union" "result")}}
{{qualifier decl}}&{{derived "form" decl}}
{{else if (and (eq form "optional") (not decl))}}
NEXT_WIRE_MAYBE({{render "codec:_form" element}})
{{else if (eq form "bounded")}}
{{byForm "form" inner="codec:_form" M=(render "codec:_bound" bound=min) X=(render "codec:_bound" bound=max)}}
{{else}}
{{byForm "form" inner="codec:_form"}}
{{/if}}
{{/define}}

{{#define "c/codec:_bound"}}{{#if type.resolved.isFloat}}0x{{floatBits @bound}}{{else}}{{mapText "codec.number" @bound}}{{/if}}{{/define}}
