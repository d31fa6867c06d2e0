{{#define "meta/this"}}project{{/define}}
{{#define "meta/path"}}next-runtime{{@map.ext}}{{/define}}
{{#define "meta/holds"}}none{{/define}}
{{#define "meta/skip"}}{{not @map.valueTypes}}{{/define}}
{{#define "meta/always"}}true{{/define}}
{{head}}

namespace {{@map.runtime}}
{
    {{embed "next/csharp/runtime/Values.cs"}}
}
