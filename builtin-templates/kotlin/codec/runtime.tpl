{{#define "meta/this"}}project{{/define}}
{{#define "meta/always"}}true{{/define}}
{{#define "meta/holds"}}none{{/define}}
{{#define "meta/skip"}}{{not (codecs)}}{{/define}}
{{#define "meta/path"}}{{replace "`" "" (replace "." "/" (render "runtime:_package"))}}{{@map.ext}}{{/define}}
{{head}}

// What the codecs of the other packages share.
package {{render "runtime:_package"}}

import java.math.BigDecimal
import java.math.BigInteger
import java.math.MathContext
import java.math.RoundingMode
import java.time.DateTimeException
import java.time.Instant
import java.time.LocalDateTime
import java.time.ZoneOffset
import java.time.temporal.ChronoUnit
import java.util.Base64
import kotlin.math.abs
import kotlin.time.Duration
import kotlin.time.Duration.Companion.nanoseconds
{{#if (includes "json" (codecs))}}
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerializationException
import kotlinx.serialization.descriptors.PrimitiveKind
import kotlinx.serialization.descriptors.PrimitiveSerialDescriptor
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonArray
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonNull
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.JsonPrimitive
import kotlinx.serialization.json.JsonUnquotedLiteral
{{/if}}

{{embed "next/kotlin/runtime/Errors.kt"}}

{{embed "next/kotlin/runtime/Codec.kt"}}

{{embed "next/kotlin/runtime/Bits.kt"}}

{{embed "next/kotlin/runtime/Numbers.kt"}}

{{embed "next/kotlin/runtime/Scalars.kt"}}

{{embed "next/kotlin/runtime/Times.kt"}}

{{embed "next/kotlin/runtime/Containers.kt"}}

{{embed "next/kotlin/runtime/Enums.kt"}}

{{embed "next/kotlin/runtime/Structs.kt"}}

{{embed "next/kotlin/runtime/Open.kt"}}

{{embed "next/kotlin/runtime/Unions.kt"}}
{{#if (includes "json" (codecs))}}

{{embed "next/kotlin/runtime/Json.kt"}}
{{/if}}
