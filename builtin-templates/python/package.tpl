{{#define "meta/this"}}package{{/define}}
{{#define "meta/path"}}{{#if (render "package:isLazy")}}{{dirname (defaultPath)}}/_package.py{{else}}{{defaultPath}}{{/if}}{{/define}}
{{#paragraphs}}
{{head}}

{{next this}}
{{/paragraphs}}
