{{#define "cpp/union"}}
{{#if (render "union.variant:_isOutside" (first variants))}}
{{#with (first variants)}}
struct {{render "union.variant:_outsideName"}} {{render "union.variant:_body"}};
{{/with}}

{{/if}}
{{next doc}}
class {{render "deprecated"}}{{ident}} {
public:
    {{next variants}}

    {{use "std::variant"}}<{{#each variants separator=", "}}{{ident}}{{/each}}> value;

    {{ident}}() = default;
    {{#each variants}}
    {{ident decl}}({{ident}} variant) : value({{use "std::move"}}(variant)) {}
    {{/each}}
};{{next comment}}
{{/define}}

{{#define "cpp/union.variant"}}
{{next doc}}
{{#if (render "union.variant:_isOutside")}}
using {{ident}} {{render "deprecated"}}= {{render "union.variant:_outsideName"}};{{next comment}}
{{else}}
struct {{render "deprecated"}}{{ident}} {{render "union.variant:_body"}};{{next comment}}
{{/if}}
{{/define}}

{{#define "cpp/union.variant:_body"}}
{{#if type}}{ {{render "union.variant:type"}} value{{#with (render "union.variant:_zero")}} = {{this}}{{/with}}; }{{else}}{}{{/if}}
{{/define}}

{{#define "cpp/union.variant:_zero"}}{{#if (and type (not recursive))}}{{render "type:zero" type qualified=true}}{{/if}}{{/define}}

{{! `std::variant` must be able to make its first type, and a nested initializer counts only once its outer class has ended. }}
{{#define "cpp/union.variant:_isOutside"}}{{#if (and isFirst (render "union.variant:_zero"))}}true{{/if}}{{/define}}

{{#define "cpp/union.variant:_outsideName"}}{{ident decl}}_{{ident}}{{/define}}

{{! In full, since a variant is often named as its type. }}
{{#define "cpp/union.variant:type"}}
{{#if recursive}}
{{use "std::shared_ptr"}}<{{next type qualified=true}}>
{{else}}
{{next type qualified=true}}
{{/if}}
{{/define}}
