{{#define "meta/this"}}project{{/define}}
{{#define "meta/holds"}}none{{/define}}
{{#define "meta/always"}}true{{/define}}
{{#define "meta/skip"}}{{not (codecs)}}{{/define}}
{{#define "meta/path"}}{{replace @map.[package.separator] "/" @map.runtime}}/CodecError{{@map.ext}}{{/define}}
{{render "runtime:_opening"}}

{{render "runtime:_part" (embed "next/php/runtime/CodecError.php")}}
