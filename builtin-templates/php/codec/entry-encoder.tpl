{{#define "meta/this"}}struct{{/define}}
{{#define "meta/holds"}}none{{/define}}
{{#define "meta/always"}}true{{/define}}
{{#define "meta/skip"}}{{not (and (where "delta" fields) (hasCodec "binary"))}}{{/define}}
{{#define "meta/path"}}{{render "package:folder" package}}/{{render "struct:_streamName" end="Encoder"}}{{@map.ext}}{{/define}}
{{render "opening"}}

{{render "struct:_streamEnd" end="Encoder"}}
