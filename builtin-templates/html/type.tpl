{{#define "html/type"}}
{{#if decl}}
{{super}}
{{else if param}}
<var>{{ident param}}</var>
{{else if (eq kind "native")}}
{{escapeHtml (super)}}
{{else}}
<a class="builtin" href="index{{@map.ext}}#{{if isInteger "integer" (if isFloat "float" kind)}}">{{kind}}</a>{{render "type:_arguments"}}{{#if writtenAs}} {{render "bounds" writtenAs.bounds}}{{/if}}
{{/if}}
{{/define}}

{{#define "html/type:_arguments"}}
{{#if (or elemType args)}}&lt;{{#each (flatten keyType elemType args) separator=", "}}{{next this}}{{/each}}{{#if n}}, {{n}}{{/if}}&gt;{{/if}}
{{/define}}

{{#define "html/bounds" doc="The bounds of a field or an alias"}}
{{#if this}}
{{#each (list (if this.min (concat "≥ " (next this.min))) (if this.max (concat "≤ " (next this.max))) (render "bounds:_length")) separator=" "}}{{#if this}}<span class="tag">{{this}}</span>{{/if}}{{/each}}
{{/if}}
{{/define}}

{{#define "html/bounds:_length"}}
{{#let least=(string minLen) most=(string maxLen)}}
{{#if (and least most)}}length {{least}} to {{most}}{{else if least}}length ≥ {{least}}{{else if most}}length ≤ {{most}}{{/if}}
{{/let}}
{{/define}}
