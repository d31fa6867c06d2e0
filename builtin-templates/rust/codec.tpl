{{#define "meta/this"}}project{{/define}}
{{#define "meta/path"}}codec{{@map.ext}}{{/define}}
{{#define "meta/skip"}}{{#if (or (not (codecs)) (render "isSingleFile"))}}true{{/if}}{{/define}}
{{#define "meta/always"}}true{{/define}}
{{head}}

{{render "codec:runtime"}}
