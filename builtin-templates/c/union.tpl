{{#define "c/union"}}
typedef enum {{derived "kind"}} {
    {{#each variants}}
    {{render "union.variant:kind"}}
    {{/each}}
    {{#if (and open (codecs))}}
    // A variant that a later schema added.
    {{derived "unrecognized"}} = -1,
    {{/if}}
} {{derived "kind"}};

{{next doc}}
struct {{ident}} {
    {{derived "kind"}} kind;
    {{#let body=(next variants) keepsUnknown=(and open (codecs))}}
    {{#if (or body keepsUnknown)}}
    union {
        {{body}}
        {{#if keepsUnknown}}
        {{use "next_unrecognized"}} unrecognized;
        {{/if}}
    };
    {{/if}}
    {{/let}}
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
