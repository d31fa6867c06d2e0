{{#define "meta/this"}}package{{/define}}
{{#paragraphs}}
{{head}}

{{next this}}

{{render "folder:exports" folder}}
{{/paragraphs}}
