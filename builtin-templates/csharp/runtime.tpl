{{#define "meta/this"}}project{{/define}}
{{#define "meta/path"}}next-runtime{{@map.ext}}{{/define}}
{{#define "meta/holds"}}none{{/define}}
{{#define "meta/skip"}}{{not (or @map.valueTypes (render "project:_hasTwoLevels"))}}{{/define}}
{{#define "meta/always"}}true{{/define}}
{{head}}

namespace {{@map.runtime}}
{
    {{embed "next/csharp/runtime/Values.cs"}}
}
{{#if (render "project:_hasTwoLevels")}}

namespace {{@map.runtime}}
{
    {{embed "next/csharp/runtime/Given.cs"}}
}
{{/if}}
