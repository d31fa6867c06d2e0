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
@param {{"{"}}{{render (concat block ":variableType")}}} {{render (concat block ":variable")}}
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
{{if block (render (concat block ":variable")) name}}
{{/each}}
{{/define}}

{{#define "js/struct:_objectFunction"}}
{{docComment (render "struct:_objectFunctionDoc")}}
{{@start}}(fields{{#unless (where "required" fields)}} = {}{{/unless}}) {
{{/define}}

{{#define "js/struct:_objectFunctionDoc"}}
{{#paragraphs}}
{{@about}}

{{#if @generics}}
@template {{next @generics}}
{{/if}}
@param {{"{{"}}
  {{#each fields}}
  {{ident}}{{#unless required}}?{{/unless}}: {{next type}},
  {{/each}}
{{"}}"}} {{if (where "required" fields) "fields" "[fields]"}}
{{#if @result}}
@returns {{"{"}}{{@result}}}
{{/if}}
{{/paragraphs}}
{{/define}}
