{{#define "js/function"}}
{{docComment (render "function:doc")}}
{{render "brackets" (render "function:parameters" @params) before=(concat @start "(") after=") {"}}
{{/define}}

{{#define "js/function:doc"}}
{{#paragraphs}}
{{@about}}

{{#if @generics}}
@template {{next @generics}}
{{/if}}
{{#each @params}}
{{#if block}}
@param {{"{"}}{{next type}}} {{render "struct.field:variable"}}
{{else}}
@param {{"{"}}{{type}}} {{name}}
{{/if}}
{{/each}}
{{#if (and @result (ne @result "void"))}}
@returns {{"{"}}{{@result}}}
{{/if}}
{{/paragraphs}}
{{/define}}

{{#define "js/function:parameters"}}
{{#each this separator=","}}
{{if block (render "struct.field:variable") name}}
{{/each}}
{{/define}}
