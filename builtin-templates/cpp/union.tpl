{{#define "cpp/union"}}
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
struct {{render "deprecated"}}{{ident}} {{#if type}}{ {{render "union.variant:type"}} value; }{{else}}{}{{/if}};{{next comment}}
{{/define}}

{{! In full, since a variant is often named as its type. }}
{{#define "cpp/union.variant:type"}}
{{#if recursive}}
{{use "std::shared_ptr"}}<{{next type qualified=true}}>
{{else}}
{{next type qualified=true}}
{{/if}}
{{/define}}
