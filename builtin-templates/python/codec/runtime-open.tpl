{{#define "meta/this"}}project{{/define}}
{{#define "meta/always"}}true{{/define}}
{{#define "meta/skip"}}{{not (codecs)}}{{/define}}
{{#define "meta/path"}}nextwire/_open.py{{/define}}
{{head}}

{{embed "next/python/runtime/_open.py"}}
