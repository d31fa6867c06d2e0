{{!
    `start = value` and the context's comment, as `ruff format` has them within `width` columns.
    A long value that `breaks` does so at its own brackets, and any other gets a line between parentheses.
}}
{{#define "python/statement:_assignment"}}
{{#let line=(concat @start " = " @value)}}
{{#if (or @breaks (le (width line) @width))}}
{{fit @width line comment=(next comment)}}
{{else}}
{{trim (next comment)}}
{{#if (or @always (le (add (width @value) 4) @width))}}
{{@start}} = (
    {{@value}}
)
{{else}}
{{line}}
{{/if}}
{{/if}}
{{/let}}
{{/define}}
