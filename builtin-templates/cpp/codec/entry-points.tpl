{{! The entry points are templates, so that a codec is compiled only where it is called. }}
{{#define "cpp/codecs" doc="What follows the namespace while a codec is on: the layouts, and the functions beside the types"}}
{{#if (codecs)}}
{{#let own=(without "isResult" decls.unions) greets=(and (or (eq block "package") isFirst) (hasCodec "binary" package))}}
{{#paragraphs}}
{{#with (render "codec:_layouts" (flatten decls.enums decls.structs own))}}
namespace next_idl::wire {

{{this}}

} // namespace next_idl::wire
{{/with}}

{{#with (render "codec:_functions" (flatten decls.enums decls.structs own decls.aliases (if greets package (list))))}}
{{need "next_idl::Codec"}}
namespace {{ident ../package}} {

{{this}}

} // namespace {{ident ../package}}
{{/with}}
{{/paragraphs}}
{{/let}}
{{/if}}
{{/define}}

{{#define "cpp/codec:_functions"}}
{{#each this gap=1}}
{{#if (eq block "package")}}
{{render "codec:handshake"}}
{{else if (eq block "alias")}}
{{#if (and target.resolved.args (hasCodec "binary json"))}}{{render "alias:codec"}}{{/if}}
{{else if (not type.args)}}
{{#paragraphs}}
{{#if (hasCodec "json")}}{{render "codec:jsonFunctions"}}{{/if}}

{{#if (and (hasCodec "binary") (lookup (wire) "deltas"))}}{{render "struct:streams"}}{{/if}}
{{/paragraphs}}
{{/if}}
{{/each}}
{{/define}}

{{#define "cpp/codec:_members"}}{{#if (and (codecs) (not typeParams) (hasCodec "binary"))}}{{render "codec:binaryMethods"}}{{/if}}{{/define}}

{{#define "cpp/codec:binaryMethods" doc="`to_bytes` and `from_bytes`, in a struct or union"}}
template <typename self_t = {{ident}}>
{{use "std::vector"}}<unsigned char> to_bytes() const { return {{use "::next_idl::Codec"}}<self_t>::to_bytes(*this); }
template <typename self_t = {{ident}}>
void to_bytes(std::vector<unsigned char>& buffer) const { ::next_idl::Codec<self_t>::to_bytes(*this, buffer); }
template <typename self_t = {{ident}}>
static self_t from_bytes(const std::vector<unsigned char>& bytes) { return from_bytes<self_t>(bytes.data(), bytes.size()); }
template <typename self_t = {{ident}}>
static self_t from_bytes(const void* data, std::size_t size) { return ::next_idl::Codec<self_t>::from_bytes(data, size); }
{{/define}}

{{#define "cpp/codec:jsonFunctions" doc="The functions that nlohmann/json looks for"}}
template <typename json_t, typename self_t = {{ident}}>
void to_json(json_t& json, const {{ident}}& value) { json = ::next_idl::Codec<self_t>::to_json(value); }
template <typename json_t, typename self_t = {{ident}}>
void from_json(const json_t& json, {{ident}}& value) { value = ::next_idl::Codec<self_t>::from_json(json); }
{{/define}}

{{! These names give way to the schema's. }}
{{! The stream encoder and decoder of a struct with delta fields. }}
{{#define "cpp/struct:streams"}}
{{#each (list "Encoder" "Decoder")}}
using {{importAlias (concat (ident ..) this) (concat ../fullName " " this)}} = ::next_idl::Stream{{this}}<{{ident ..}}>;
{{/each}}
{{/define}}

{{! The entry points of a generic's use. }}
{{#define "cpp/alias:codec"}}
using {{importAlias (concat (ident) "Codec") fullName}} = ::next_idl::Codec<{{ident}}, {{render "codec:_form" (wire) wire="::next_idl::wire::"}}>;
{{/define}}

{{#define "cpp/codec:handshake" doc="A package's `SchemaHash`, and the functions that use it"}}
{{#let shared=(render "package:_isShared")}}
{{#let hash=(importAlias (concat (if shared (pascalCase name) "") "SchemaHash") "hash") prefix=(if shared (concat (snakeCase name) "_") "")}}
// It stands for the layout of this package's types and of all that they hold.
inline constexpr std::array<unsigned char, 32> {{hash}} = {
    {{#each (chunk 16 (schemaHash))}}
    {{#each this separator=" "}}0x{{this}},{{/each}}
    {{/each}}
};

// A message that holds the hash, and a version of your choice.
inline std::vector<unsigned char> {{prefix}}encode_handshake(std::string_view version) {
    return ::next_idl::wire::encode_handshake({{hash}}, version);
}

// The other side's version. It throws if that side has another schema.
inline std::string {{prefix}}check_handshake(const void* data, std::size_t size) {
    return ::next_idl::wire::check_handshake({{hash}}, data, size);
}

inline std::string {{prefix}}check_handshake(const std::vector<unsigned char>& bytes) {
    return {{prefix}}check_handshake(bytes.data(), bytes.size());
}
{{/let}}
{{/let}}
{{/define}}
