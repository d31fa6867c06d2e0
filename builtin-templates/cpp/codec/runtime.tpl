{{#define "meta/this"}}project{{/define}}
{{#define "meta/always"}}true{{/define}}
{{#define "meta/holds"}}none{{/define}}
{{#define "meta/skip"}}{{not (codecs)}}{{/define}}
{{#define "meta/path"}}next_idl{{@map.ext}}{{/define}}
{{head}}

// What the codecs share. Each part has a guard, so that one program can hold several generated trees.
#pragma once

{{embed "next/cpp/runtime/errors.h"}}

{{embed "next/cpp/runtime/forms.h"}}

{{embed "next/cpp/runtime/numbers.h"}}

{{embed "next/cpp/runtime/enums.h"}}

{{embed "next/cpp/runtime/keys.h"}}

{{embed "next/cpp/runtime/utf8.h"}}

{{embed "next/cpp/runtime/codec.h"}}
{{#if (includes "binary" (codecs))}}

{{embed "next/cpp/runtime/writer.h"}}

{{embed "next/cpp/runtime/reader.h"}}

{{embed "next/cpp/runtime/binary-values.h"}}

{{embed "next/cpp/runtime/binary-lists.h"}}

{{embed "next/cpp/runtime/binary-structs.h"}}

{{embed "next/cpp/runtime/binary-unions.h"}}

{{embed "next/cpp/runtime/binary.h"}}
{{/if}}
{{#if (includes "json" (codecs))}}

{{embed "next/cpp/runtime/json-text.h"}}

{{embed "next/cpp/runtime/json-numbers.h"}}

{{embed "next/cpp/runtime/json-values.h"}}

{{embed "next/cpp/runtime/json-lists.h"}}

{{embed "next/cpp/runtime/json-structs.h"}}

{{embed "next/cpp/runtime/json-unions.h"}}

{{embed "next/cpp/runtime/json.h"}}
{{/if}}
