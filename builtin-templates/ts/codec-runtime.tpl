{{#define "meta/this"}}project{{/define}}
{{#define "meta/path"}}{{render "codec:file"}}{{/define}}
{{#define "meta/skip"}}{{#unless (codecs)}}true{{/unless}}{{/define}}
{{#define "meta/always"}}true{{/define}}

{{! No package's name has a hyphen. }}
{{#define "ts/codec:file"}}next-codec{{@map.ext}}{{/define}}

{{! The runtime keeps to what js/codec:source can move into JSDoc: no casts, and each signature on one line. }}
{{#define "ts/codec:source"}}{{this}}{{/define}}

{{#define "ts/codec:runtime"}}
{{#paragraphs}}
{{render "runtime:common"}}

{{#if (eq @map.durationStyle "temporal")}}
{{render "runtime:temporal"}}
{{/if}}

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
{{/paragraphs}}
{{/define}}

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
