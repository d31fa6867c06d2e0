{{#define "meta/this"}}project{{/define}}
{{#define "meta/path"}}{{render "codec:file"}}{{/define}}
{{#define "meta/skip"}}{{#unless (codecs)}}true{{/unless}}{{/define}}
{{#define "meta/always"}}true{{/define}}

{{! No package's name has a hyphen. }}
{{#define "ts/codec:file"}}next-codec{{@map.ext}}{{/define}}

{{! The runtime keeps to what js/codec:source can move into JSDoc: no casts, and each doc on one line. }}
{{#define "ts/codec:source"}}{{this}}{{/define}}

{{#define "ts/codec:runtime"}}
{{#paragraphs}}
{{render "runtime:common"}}

{{#if (includes "binary" (codecs))}}
{{render "runtime:writer"}}

{{render "runtime:writeNumbers"}}

{{render "runtime:reader"}}

{{render "runtime:readNumbers"}}

{{render "runtime:bitVectors"}}

{{render "runtime:handshake"}}
{{/if}}

{{#if (includes "json" (codecs))}}
{{render "runtime:format"}}

{{render "runtime:parse"}}
{{/if}}

{{#if (eq @map.time "bigint")}}
{{embed "next/ts/runtime/time-bigint.ts"}}
{{else}}
{{embed "next/ts/runtime/time-date.ts"}}
{{/if}}

{{#switch @map.durationStyle}}
{{#case "milliseconds"}}{{embed "next/ts/runtime/duration-milliseconds.ts"}}{{/case}}
{{#case "nanoseconds"}}{{embed "next/ts/runtime/duration-nanoseconds.ts"}}{{/case}}
{{#case "temporal"}}{{render "runtime:temporal"}}{{/case}}
{{/switch}}

{{embed "next/ts/runtime/bounds.ts"}}

{{embed "next/ts/runtime/results.ts"}}

{{embed "next/ts/runtime/open-structs.ts"}}

{{#if (includes "binary" (codecs))}}
{{embed "next/ts/runtime/streams.ts"}}
{{/if}}
{{/paragraphs}}
{{/define}}

{{#define "ts/runtime:common"}}
export type Unknown = {{render "union:unknown"}};

{{embed "next/ts/runtime/common.ts"}}
{{/define}}

{{#define "ts/runtime:writer"}}{{embed "next/ts/runtime/writer.ts"}}{{/define}}
{{#define "ts/runtime:writeNumbers"}}{{embed "next/ts/runtime/write-numbers.ts"}}{{/define}}
{{#define "ts/runtime:reader"}}{{embed "next/ts/runtime/reader.ts"}}{{/define}}
{{#define "ts/runtime:readNumbers"}}{{embed "next/ts/runtime/read-numbers.ts"}}{{/define}}
{{#define "ts/runtime:bitVectors"}}{{embed "next/ts/runtime/bit-vectors.ts"}}{{/define}}
{{#define "ts/runtime:handshake"}}{{embed "next/ts/runtime/handshake.ts"}}{{/define}}
{{#define "ts/runtime:format"}}{{embed "next/ts/runtime/json-format.ts"}}{{/define}}
{{#define "ts/runtime:parse"}}{{embed "next/ts/runtime/json-parse.ts"}}{{/define}}
{{#define "ts/runtime:temporal"}}{{embed "next/ts/runtime/duration-temporal.ts"}}{{/define}}

{{! For a reader or writer of your own: the numbers whose lists have a loop to themselves in ours. }}
{{#define "ts/runtime:commonNumbers"}}Uint8 Uint16 Int16 Uint32 Int32 Float32 Float64{{/define}}

{{#define "ts/codec:checkMap"}}
{{#each (split " " "bool string bytes time duration float32 float64 array vector set map optional")}}
{{#let held=(mapText "codec.type" (concat this " " (lookup @map this)))}}
{{#if (ne held "known")}}
{{error "the codecs cannot hold `" this "` as `" (lookup @map this) "`" hint=(concat "drop that mapping, or set -M " @lang ".codec=none")}}
{{/if}}
{{/let}}
{{/each}}
{{/define}}
{{render "codec:checkMap"}}
{{#paragraphs}}
{{head}}

{{#if (eq @map.durationStyle "temporal")}}
{{render "import:given" (mapText "import" "Temporal")}}
{{/if}}

{{render "codec:source" (render "codec:runtime")}}
{{/paragraphs}}
