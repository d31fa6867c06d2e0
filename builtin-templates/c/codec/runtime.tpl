{{#define "meta/this"}}project{{/define}}
{{#define "meta/always"}}true{{/define}}
{{#define "meta/holds"}}none{{/define}}
{{#define "meta/skip"}}{{not (codecs)}}{{/define}}
{{#define "meta/path"}}next-wire{{@map.ext}}{{/define}}
{{render "codec:_checkMap"}}
{{head}}

// What the codecs share. Each part has a guard, so that one program can hold several generated trees.
#pragma once

{{embed "next/c/runtime/errors.h"}}

{{embed "next/c/runtime/bytes.h"}}

{{embed "next/c/runtime/forms.h"}}

{{embed "next/c/runtime/numbers.h"}}

{{embed "next/c/runtime/keys.h"}}

{{embed "next/c/runtime/writer.h"}}

{{embed "next/c/runtime/encode.h"}}

{{embed "next/c/runtime/reader.h"}}

{{embed "next/c/runtime/decode.h"}}

{{embed "next/c/runtime/messages.h"}}
