{{#define "meta/this"}}project{{/define}}
{{#define "meta/holds"}}none{{/define}}
{{#define "meta/always"}}true{{/define}}
{{#define "meta/skip"}}{{not (codecs)}}{{/define}}
{{#define "meta/path"}}{{replace @map.[package.separator] "/" @map.runtime}}/Codec{{@map.ext}}{{/define}}

{{#define "php/runtime:_opening"}}
<?php

{{head}}

declare(strict_types=1);

namespace {{@map.runtime}};
{{/define}}

{{#define "php/runtime:_part"}}{{trim (trimPrefix "<?php" this)}}{{/define}}

{{#define "php/codec:_checkMap"}}
{{#each (split " " "bool int8 int16 int32 int64 uint8 uint16 uint32 uint64 float32 float64 string bytes any time duration array vector set map")}}
{{#if (ne (mapText "codec.type" (concat this " " (lookup @map this))) "known")}}
{{error "the PHP codecs cannot hold `" this "` as `" (lookup @map this) "`" hint=(concat "drop that mapping, or set -M " @lang ".codec=none")}}
{{/if}}
{{/each}}
{{/define}}
{{render "codec:_checkMap"}}
{{! Only `Codec` and `CodecError` are named from outside, so the rest need no files for an autoloader to find. }}
{{#paragraphs}}
{{render "runtime:_opening"}}

{{render "runtime:_part" (embed "next/php/runtime/Forms.php")}}

{{render "runtime:_part" (embed "next/php/runtime/Codec.php")}}

{{render "runtime:_part" (embed "next/php/runtime/Bits.php")}}

{{#if (includes "json" (codecs))}}
{{render "runtime:_part" (embed "next/php/runtime/Json.php")}}
{{/if}}

{{render "runtime:_part" (embed "next/php/runtime/Numbers.php")}}

{{render "runtime:_part" (embed "next/php/runtime/Enums.php")}}

{{render "runtime:_part" (embed "next/php/runtime/Times.php")}}

{{render "runtime:_part" (embed "next/php/runtime/Texts.php")}}

{{render "runtime:_part" (embed "next/php/runtime/Containers.php")}}

{{render "runtime:_part" (embed "next/php/runtime/Structs.php")}}

{{render "runtime:_part" (embed "next/php/runtime/Unions.php")}}
{{/paragraphs}}
