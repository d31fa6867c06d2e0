{{! The runtime, as a module at the top of the output. }}
{{#define "rust/codec:module"}}
{{#if (codecs)}}
/// What the codecs of all packages share.
{{#if (render "isSingleFile")}}
{{render "layout:_skip"}}
pub mod codec {
    {{render "codec:runtime"}}
}
{{else}}
pub mod codec;
{{/if}}
{{/if}}
{{/define}}

{{#define "rust/codec:import"}}{{need (concat (repeat (len package.folder.trail) "super::") "codec")}}{{/define}}

{{! The Rust type decides how a value is written, so another type would change the bytes. }}
{{#define "rust/codec:checkMap"}}
{{#each @map}}
{{#if (matchRegex "^(?:u?int\d*|float\d+|bool|string|bytes?|time|duration|array|vector|set|map|optional|result|void)$" @key)}}
{{#if (ne (mapText "codec.type" (concat @key " " (lookup @map @key))) "known")}}
{{error "the codecs cannot hold `" @key "` as `" (lookup @map @key) "`" hint=(concat "drop that mapping, or set -M " @lang ".codec=none")}}
{{/if}}
{{/if}}
{{/each}}
{{/define}}

{{#define "rust/codec:handshake"}}
{{#if (hasCodec "binary" package)}}
{{render "codec:import"}}
/// Changes whenever the way this package's types are encoded does.
{{render "layout:_skip"}}
pub const SCHEMA_HASH: [u8; 32] = [
    {{wordwrap 96 (concat "0x" (join ", 0x" (schemaHash package)) ",")}}
];

/// The message that tells the other side which schema this side has.
pub fn encode_handshake(version: &str) -> codec::Result<Vec<u8>> {
    codec::encode_handshake(&SCHEMA_HASH, version)
}

/// Gives the other side's version, if it has the same schema.
pub fn check_handshake(bytes: &[u8]) -> codec::Result<String> {
    codec::check_handshake(&SCHEMA_HASH, bytes)
}
{{/if}}
{{/define}}

{{#define "rust/codec:serde"}}
{{#let params=(lookup this "typeParams")}}
{{#let name=(concat (ident) (if params (render "struct:params"))) bounds=(if params (render "codec:plainParams" params))}}
{{render "allow" (if deprecated "deprecated")}}
{{if (or bounds @margin) (render "layout:_skip")}}
impl{{#if bounds}}<{{bounds}}>{{/if}} serde::Serialize for {{name}} {
    fn serialize<Ser: serde::Serializer>(&self, serializer: Ser) -> Result<Ser::Ok, Ser::Error> {
        codec::serialize(self, serializer)
    }
}

{{render "allow" (if deprecated "deprecated")}}
{{if (or bounds @margin) (render "layout:_skip")}}
impl<'de{{#if bounds}}, {{bounds}}{{/if}}> serde::Deserialize<'de> for {{name}} {
    fn deserialize<De: serde::Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        codec::deserialize(deserializer)
    }
}
{{/let}}
{{/let}}
{{/define}}

{{#define "rust/codec:plainParams"}}{{#each this separator=", "}}{{ident}}: codec::Json<Value = {{ident}}>{{/each}}{{/define}}

{{! All that follows an enum, struct or union when a codec is on. }}
{{#define "rust/codecs"}}
{{#if (hasCodec "binary json")}}
{{render "codec:import"}}
{{render "codec:_checkSize"}}
{{#paragraphs}}
{{#if (eq block "enum")}}
{{render "enum:codec"}}
{{else if (hasCodec "binary")}}
{{render (concat block ":binary") form="binary"}}
{{/if}}

{{#if (and (eq block "struct") (where "delta" fields) (hasCodec "binary"))}}
{{render "struct:_streams"}}
{{/if}}

{{#if (hasCodec "json")}}
{{#if (ne block "enum")}}
{{render (concat block ":json") form="json"}}

{{/if}}
{{render "codec:serde"}}
{{/if}}
{{/paragraphs}}
{{/if}}
{{/define}}

{{! Without optimization, a decoder has about ten copies of a value on the stack. }}
{{#define "rust/codec:_checkSize"}}
{{#if (and @map.maxInline (holds "array"))}}
{{#let size=(footprint) hint=(concat "hold its large parts in vectors, or box more arrays with a lower " @lang ".maxInline")}}
{{#if (gt size.bytes (mul 4 (max 131072 (int @map.maxInline))))}}
{{error "in Rust, `" name "` takes " size.bytes " bytes, and decoding it would overflow the stack" hint=hint at=this}}
{{else if (gt size.nested (mul 2 (max 131072 (int @map.maxInline))))}}
{{warn "in Rust, decoding `" name "` may need " (quo (mul size.nested 10) 1048576) " MiB of stack, which is more than a thread starts with" hint=hint at=this}}
{{/if}}
{{/let}}
{{/if}}
{{/define}}

{{! The entry points of a generic's use. Their name gives way to the schema's names. }}
{{#define "rust/alias:_codec"}}
{{#if (and type.resolved.args (hasCodec "binary json"))}}
{{render "codec:import"}}
{{render "codec:_checkSize"}}
{{#let entries=(importAlias (concat (ident) "Codec") fullName)}}
{{#if (render "type:_hasOwnForm" type)}}
{{warn "in Rust, the methods and serde traits of `" name "` go by its Rust type, and do not write what the schema says" hint=(concat "call the functions of `" entries "`, or hold it in a struct that is not generic") at=this}}
{{/if}}

/// Reads and writes [`{{ident}}`] as the schema says.
{{render "allow" (concat (render "lint:deprecated" target) (if (includes "_" entries) " non_camel_case_types" ""))}}
{{render "layout:_skip"}}
pub type {{entries}} = codec::Of<{{render "wire:_form" (wire) form="binary"}}>;
{{/let}}
{{/if}}
{{/define}}

{{! Whether a codec that is on writes it otherwise than its Rust type. }}
{{#define "rust/type:_hasOwnForm"}}
{{#if (eq (lookup (wire) "form") "bounded" "sized")}}
true
{{else if (byForm "codec.form" X="")}}
{{#if (or resolved.isInteger (includes "json" (codecs)))}}true{{/if}}
{{else}}
{{#each (flatten resolved.args (where "kind" (list resolved.keyType resolved.elemType)))}}{{render "type:_hasOwnForm"}}{{/each}}
{{/if}}
{{/define}}
