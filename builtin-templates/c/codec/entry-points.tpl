{{#define "c/codecs" doc="What follows the declarations while the codec is on: their forms, and the entry points"}}
{{#if (codecs)}}
{{#let records=(flatten (without "copyOf.elemType" decls.structs) decls.unions)}}
{{#paragraphs}}
{{#each records}}
{{#if (hasCodec "binary")}}static const {{use "next_wire_form"}} {{derived "form"}};{{/if}}
{{/each}}

{{#each (flatten (without "flags" decls.enums) records) gap=1}}
{{#if (hasCodec "binary")}}{{render (concat block ":codec")}}{{/if}}
{{/each}}

{{#each records gap=1}}
{{#if (hasCodec "binary")}}
{{render "codec:functions"}}
{{#if (lookup (wire) "deltas")}}

{{render "struct:streams"}}
{{/if}}
{{/if}}
{{/each}}

{{#if (and (or (eq block "package") isFirst) (hasCodec "binary" package))}}{{render "codec:handshake" package}}{{/if}}
{{/paragraphs}}
{{/let}}
{{/if}}
{{/define}}

{{#define "c/codec:functions" doc="The functions that write, measure and read a struct or union"}}
static inline next_status {{derived "encode"}}(const {{ident}} *value, {{render "codec:_output"}}) {
    return next_wire_encode(&{{derived "form"}}, value, NULL, buffer, capacity, size, error);
}

static inline next_status {{derived "size"}}(const {{ident}} *value, size_t *size, next_error *error) {
    return next_wire_measure(&{{derived "form"}}, value, size, error);
}

static inline next_status {{derived "decode"}}({{ident}} *value, {{render "codec:_input"}}) {
    return next_wire_decode(&{{derived "form"}}, value, NULL, data, len, arena, error);
}
{{/define}}

{{#define "c/codec:_output"}}uint8_t *buffer, size_t capacity, size_t *size, next_error *error{{/define}}
{{#define "c/codec:_input"}}const uint8_t *data, size_t len, next_arena *arena, next_error *error{{/define}}

{{! The stream encoder and decoder of a struct with delta fields. }}
{{#define "c/struct:streams"}}
{{#each (list "encode" "decode") gap=1}}
{{#let type=(derived (concat this "r") ..) writes=@first}}
// A stream starts as all zeros.
typedef struct {{type}} {
    uint64_t previous[{{len (lookup (wire ..) "fields")}}];
} {{type}};

static inline void {{type}}_reset({{type}} *stream) { memset(stream, 0, sizeof *stream); }

static inline next_status {{type}}_{{this}}({{type}} *stream, {{if writes "const " ""}}{{ident ..}} *value, {{render (if writes "codec:_output" "codec:_input")}}) {
    {{type}} after = *stream;
    const next_status status = next_wire_{{this}}(&{{derived "form" ..}}, value, after.previous, {{if writes "buffer, capacity, size" "data, len, arena"}}, error);
    if (status == NEXT_OK) *stream = after;
    return status;
}
{{/let}}
{{/each}}
{{/define}}

{{#define "c/codec:handshake" doc="A package's hash, and the functions that use it"}}
{{#let prefix=(concat (ident) (if (render "package:_isShared") (concat (snakeCase name) "_") ""))}}
// It stands for the layout of this package's types and of all that they hold.
static const uint8_t {{prefix}}schema_hash[32] = {
    {{#each (chunk 16 (schemaHash))}}
    {{#each this separator=" "}}0x{{this}},{{/each}}
    {{/each}}
};

// Writes the hash, and a version of your choice.
static inline {{use "next_status"}} {{prefix}}encode_handshake(const char *version, {{render "codec:_output"}}) {
    return next_wire_greet({{prefix}}schema_hash, version, buffer, capacity, size, error);
}

// Gives the other side's version, also with NEXT_ERROR_MISMATCH.
static inline next_status {{prefix}}check_handshake(const char **version, {{render "codec:_input"}}) {
    return next_wire_check_greeting({{prefix}}schema_hash, version, data, len, arena, error);
}
{{/let}}
{{/define}}

{{! The runtime knows values only by their size, so it would misread another type without a word. }}
{{#define "c/codec:_checkMap"}}
{{#each (split " " @map.[codec.checks])}}
{{#if (ne (mapText "codec.type" (concat this " " (lookup @map this))) "known")}}
{{error "the C codec cannot hold `" this "` as `" (lookup @map this) "`" hint=(concat "leave out the mapping of " @lang "." this ", or set " @lang ".codec=none")}}
{{/if}}
{{/each}}
{{/define}}
