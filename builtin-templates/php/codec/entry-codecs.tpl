{{#define "meta/this"}}package{{/define}}
{{#define "meta/holds"}}none{{/define}}
{{#define "meta/always"}}true{{/define}}
{{#define "meta/skip"}}{{not (hasCodec "binary json")}}{{/define}}
{{#define "meta/path"}}{{render "package:folder"}}/Codecs{{@map.ext}}{{/define}}
{{render "opening"}}

{{render "codecs"}}
