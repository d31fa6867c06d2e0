{{#define "meta/this"}}package{{/define}}
{{#define "meta/skip"}}{{render "isSingleFile"}}{{/define}}
{{head}}

{{next this}}
