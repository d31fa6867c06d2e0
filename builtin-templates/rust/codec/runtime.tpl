{{#define "meta/this"}}project{{/define}}
{{#define "meta/path"}}codec{{@map.ext}}{{/define}}
{{#define "meta/skip"}}{{#if (or (not (codecs)) (render "isSingleFile"))}}true{{/if}}{{/define}}
{{#define "meta/always"}}true{{/define}}

{{#define "rust/codec:runtime"}}
{{render "codec:checkMap"}}
{{embed "next/rust/runtime/lib.rs"}}

{{render "runtime:errors"}}

{{embed "next/rust/runtime/memory.rs"}}

{{render "runtime:forms"}}

{{render "runtime:keys"}}

{{render "runtime:times"}}

{{embed "next/rust/runtime/bounds.rs"}}
{{#if (includes "binary" (codecs))}}

{{render "runtime:binary"}}

{{render "runtime:writer"}}

{{render "runtime:reader"}}

{{render "runtime:binaryScalars"}}

{{render "runtime:binaryContainers"}}

{{embed "next/rust/runtime/binary_open.rs"}}

{{embed "next/rust/runtime/streams.rs"}}
{{/if}}
{{#if (includes "json" (codecs))}}

{{render "runtime:json"}}

{{render "runtime:jsonScalars"}}

{{embed "next/rust/runtime/json_any.rs"}}

{{render "runtime:jsonContainers"}}

{{embed "next/rust/runtime/json_open.rs"}}

{{render "runtime:base64"}}

{{render "runtime:jsonTimes"}}
{{/if}}
{{/define}}

{{#define "rust/runtime:errors"}}{{embed "next/rust/runtime/errors.rs"}}{{/define}}
{{#define "rust/runtime:forms"}}{{embed "next/rust/runtime/forms.rs"}}{{/define}}
{{#define "rust/runtime:keys"}}{{embed "next/rust/runtime/keys.rs"}}{{/define}}
{{#define "rust/runtime:times"}}{{embed "next/rust/runtime/times.rs"}}{{/define}}
{{#define "rust/runtime:binary"}}{{embed "next/rust/runtime/binary.rs"}}{{/define}}
{{#define "rust/runtime:writer"}}{{embed "next/rust/runtime/writer.rs"}}{{/define}}
{{#define "rust/runtime:reader"}}{{embed "next/rust/runtime/reader.rs"}}{{/define}}
{{#define "rust/runtime:binaryScalars"}}{{embed "next/rust/runtime/binary_scalars.rs"}}{{/define}}
{{#define "rust/runtime:binaryContainers"}}{{embed "next/rust/runtime/binary_containers.rs"}}{{/define}}
{{#define "rust/runtime:json"}}{{embed "next/rust/runtime/json.rs"}}{{/define}}
{{#define "rust/runtime:jsonScalars"}}{{embed "next/rust/runtime/json_scalars.rs"}}{{/define}}
{{#define "rust/runtime:jsonContainers"}}{{embed "next/rust/runtime/json_containers.rs"}}{{/define}}
{{#define "rust/runtime:base64"}}{{embed "next/rust/runtime/base64.rs"}}{{/define}}
{{#define "rust/runtime:jsonTimes"}}{{embed "next/rust/runtime/json_times.rs"}}{{/define}}
{{head}}

{{render "codec:runtime"}}
