{{#define "meta/this"}}package{{/define}}
{{head}}

{{next this}}
