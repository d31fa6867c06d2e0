{{!
  A function up to its opening brace. `start=` is what precedes the parameters, and `params=` a list of fields, type
  parameters and dicts with `name` and `type` as text. It may have `generics=`, a `result=` and a doc, `about=`.
}}
{{#define "ts/function"}}
{{#if @about}}
{{docComment @about}}
{{/if}}
{{#let start=(concat @start (if @generics (concat "<" (next @generics) ">") "")) end=(if @result (concat ": " @result) "")}}
{{render "brackets" (render "function:parameters" @params) before=(concat start "(") after=(concat ")" end " {")}}
{{/let}}
{{/define}}

{{#define "ts/function:parameters"}}
{{#each this separator=","}}
{{#if block}}
{{render (concat block ":variable")}}: {{render (concat block ":variableType")}}
{{else}}
{{name}}: {{type}}
{{/if}}
{{/each}}
{{/define}}

{{! Lines that end in commas, between `before=` and `after=`: on one line if they fit. }}
{{#define "ts/brackets"}}{{enclose @before @after this width=97}}{{/define}}
