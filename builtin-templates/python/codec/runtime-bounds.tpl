{{#define "meta/this"}}project{{/define}}
{{#define "meta/always"}}true{{/define}}
{{#define "meta/skip"}}{{not (codecs)}}{{/define}}
{{#define "meta/path"}}nextwire/_bounds.py{{/define}}
{{head}}

{{embed "next/python/runtime/_bounds.py"}}
