{{#define "c/union"}}
typedef enum {{derived "kind"}} {
    {{#each variants}}
    {{render "union.variant:kind"}}
    {{/each}}
} {{derived "kind"}};

{{next doc}}
struct {{ident}} {
    {{derived "kind"}} kind;
    {{#with (next variants)}}
    union {
        {{this}}
    };
    {{/with}}
};{{next comment}}
{{/define}}

{{! A variant that carries nothing is only its kind, which then has the comments. }}
{{#define "c/union.variant:kind"}}
{{#unless type}}{{next doc}}{{/unless}}
{{derived "kind"}}{{#unless type}}{{render "deprecated"}}{{/unless}} = {{number}},{{#unless type}}{{next comment}}{{/unless}}
{{/define}}

{{#define "c/union.variant"}}
{{#if type}}
{{next doc}}
{{render "member:declarator"}}{{render "deprecated"}};{{next comment}}
{{/if}}
{{/define}}
