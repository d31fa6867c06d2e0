{{#define "meta/this"}}project{{/define}}
{{#define "meta/always"}}true{{/define}}
{{#define "meta/holds"}}none{{/define}}
{{#define "meta/skip"}}{{not (codecs)}}{{/define}}
{{#define "meta/path"}}{{render "runtime:_folder"}}/Utf8.java{{/define}}
{{render "runtime:_file" (embed "next/java/runtime/Utf8.java")}}
