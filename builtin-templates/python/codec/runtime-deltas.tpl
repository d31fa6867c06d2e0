{{#define "meta/this"}}project{{/define}}
{{#define "meta/always"}}true{{/define}}
{{#define "meta/skip"}}{{not (codecs)}}{{/define}}
{{#define "meta/path"}}nextwire/_deltas.py{{/define}}
{{head}}

{{embed "next/python/runtime/_deltas.py"}}
