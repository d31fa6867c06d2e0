{{#define "meta/this"}}project{{/define}}
{{#define "meta/path"}}next-runtime{{@map.ext}}{{/define}}
{{#define "meta/holds"}}none{{/define}}
{{#define "meta/skip"}}{{not (or @map.valueTypes (codecs) (render "project:_hasTwoLevels"))}}{{/define}}
{{#define "meta/always"}}true{{/define}}

{{#define "csharp/runtime:_namespace"}}
namespace {{@map.runtime}}
{
    {{this}}
}
{{/define}}

{{#define "csharp/codec:_checkMap"}}
{{#each (split " " "bool int8 int16 int32 int64 uint8 uint16 uint32 uint64 float32 float64 string bytes any time duration array vector set map")}}
{{#if (ne (mapText "codec.type" (concat this " " (lookup @map this))) "known")}}
{{error "the C# codecs cannot hold `" this "` as `" (lookup @map this) "`" hint=(concat "drop that mapping, or set -M " @lang ".codec=none")}}
{{/if}}
{{/each}}
{{/define}}
{{head}}

{{#paragraphs}}
{{render "runtime:_namespace" (embed "next/csharp/runtime/Values.cs")}}

{{render "runtime:_namespace" (embed "next/csharp/runtime/Given.cs")}}

{{#if (codecs)}}
{{render "codec:_checkMap"}}
{{render "runtime:_namespace" (embed "next/csharp/runtime/Codec.cs")}}

{{render "runtime:_namespace" (embed "next/csharp/runtime/Form.cs")}}

{{render "runtime:_namespace" (embed "next/csharp/runtime/Bits.cs")}}

{{render "runtime:_namespace" (embed "next/csharp/runtime/Numbers.cs")}}

{{render "runtime:_namespace" (embed "next/csharp/runtime/Containers.cs")}}

{{render "runtime:_namespace" (embed "next/csharp/runtime/Structs.cs")}}

{{render "runtime:_namespace" (embed "next/csharp/runtime/Unions.cs")}}
{{/if}}

{{#if (includes "json" (codecs))}}
{{render "runtime:_namespace" (embed "next/csharp/runtime/Json.cs")}}

{{render "runtime:_namespace" (embed "next/csharp/runtime/JsonScalars.cs")}}

{{render "runtime:_namespace" (embed "next/csharp/runtime/JsonContainers.cs")}}
{{/if}}
{{/paragraphs}}
