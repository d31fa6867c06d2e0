{{#define "meta/this"}}project{{/define}}
{{#define "meta/always"}}true{{/define}}
{{#define "meta/holds"}}none{{/define}}
{{#define "meta/skip"}}{{not (codecs)}}{{/define}}
{{#define "meta/path"}}{{render "runtime:_folder"}}/StructCodec.java{{/define}}
{{render "runtime:_file" (embed "next/java/runtime/StructCodec.java")}}
