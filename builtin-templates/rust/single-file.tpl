{{#define "meta/this"}}project{{/define}}
{{#define "meta/skip"}}{{not (render "isSingleFile")}}{{/define}}
{{#define "meta/path"}}{{basename @output}}{{/define}}
{{head}}

{{next this}}
