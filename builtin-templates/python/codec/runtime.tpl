{{#define "meta/this"}}project{{/define}}
{{#define "meta/always"}}true{{/define}}
{{#define "meta/skip"}}{{not (codecs)}}{{/define}}
{{#define "meta/path"}}nextwire/__init__.py{{/define}}
{{head}}

{{embed "next/python/runtime/__init__.py"}}
