{{#define "meta/this"}}project{{/define}}
{{#define "meta/holds"}}none{{/define}}
{{#define "meta/always"}}true{{/define}}
{{#define "meta/skip"}}{{not (codecs)}}{{/define}}
{{! No package's name has a hyphen. }}
{{#define "meta/path"}}next-wire{{@map.ext}}{{/define}}
{{head}}

{{embed "next/lua/runtime/bits.lua"}}

{{embed "next/lua/runtime/scalars.lua"}}

{{embed "next/lua/runtime/containers.lua"}}

{{embed "next/lua/runtime/records.lua"}}
