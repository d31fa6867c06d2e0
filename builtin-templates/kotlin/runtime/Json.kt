// next:omit
package nextwire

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

// next:end
private const val MAX_NESTING = 1000

private val JSON_NUMBER = Regex("""-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?""")

/** The parser takes any bare word for a literal. */
private fun treeOf(element: JsonElement, depth: Int = 0): Any? {
    atMost(MAX_NESTING, depth.toLong(), "nested arrays and objects")
    return when (element) {
        is JsonNull -> null
        is JsonObject -> element.mapValues { treeOf(it.value, depth + 1) }
        is JsonArray -> element.map { treeOf(it, depth + 1) }
        is JsonPrimitive -> when {
            element.isString -> element.content
            JSON_NUMBER.matches(element.content) -> Digits(element.content)
            else -> element.content.toBooleanStrictOrNull() ?: expected("a JSON value")
        }
    }
}

@OptIn(ExperimentalSerializationApi::class)
private fun elementOf(json: Any?, depth: Int = 0): JsonElement {
    atMost(MAX_NESTING, depth.toLong(), "nested arrays and objects")
    return when (json) {
        null -> JsonNull
        is JsonElement -> elementOf(treeOf(json, depth), depth)
        is Map<*, *> -> JsonObject(json.entries.associate { it.key.toString() to elementOf(it.value, depth + 1) })
        is Collection<*> -> JsonArray(json.map { elementOf(it, depth + 1) })
        is String -> JsonPrimitive(json)
        is Boolean -> JsonPrimitive(json)
        is Digits, is Number, is UByte, is UShort, is UInt, is ULong ->
            JsonUnquotedLiteral(json.toString().takeIf(JSON_NUMBER::matches) ?: expected("a finite number"))
        else -> expected("a JsonElement, a map, a collection, a string, a number or a boolean")
    }
}

internal fun printJson(json: Any?): String = Json.encodeToString(JsonElement.serializer(), elementOf(json))

internal fun scanJson(text: String): Any? =
    try {
        treeOf(Json.parseToJsonElement(text))
    } catch (error: SerializationException) {
        throw CodecError(CodecError.Kind.INVALID, error.message.orEmpty())
    } catch (_: StackOverflowError) {
        // The parser has no limit of its own on arrays.
        throw CodecError(CodecError.Kind.LIMIT, "the JSON nests too deep")
    }

internal object AnyCodec : Codec<Any>() {
    private fun isFinite(json: Any?): Boolean =
        when (json) {
            is Digits -> DECIMAL.matches(json.text) || json.text.toDouble().isFinite()
            is Map<*, *> -> json.values.all(::isFinite)
            else -> json !is List<*> || json.all(::isFinite)
        }

    override fun leastBits(): Long = 0

    override fun write(writer: Writer, value: Any) = expected("a type that has the binary codec")

    override fun read(reader: Reader): Any = expected("a type that has the binary codec")

    override fun format(usage: Usage, value: Any): Any = elementOf(value)

    override fun parse(usage: Usage, json: Any?): Any = if (isFinite(json)) elementOf(json) else outOfRange("a number")
}

/** What the generated serializer of a type extends. It works with `Json` and with no other format. */
open class CodecSerializer<T>(name: String, private val codec: Codec<T>) : KSerializer<T> {
    // Only what is primitive can be the key of a map.
    override val descriptor: SerialDescriptor =
        if (codec is EnumCodec) {
            PrimitiveSerialDescriptor(name, PrimitiveKind.STRING)
        } else {
            SerialDescriptor(name, JsonElement.serializer().descriptor)
        }

    private inline fun <R> reporting(work: () -> R): R =
        try {
            work()
        } catch (error: CodecError) {
            throw SerializationException(error.message, error)
        }

    override fun serialize(encoder: Encoder, value: T) {
        val json = reporting { codec.format(Usage(), value) }
        if (json is String) encoder.encodeString(json) else JsonElement.serializer().serialize(encoder, reporting { elementOf(json) })
    }

    override fun deserialize(decoder: Decoder): T = reporting { codec.parse(Usage(), treeOf(JsonElement.serializer().deserialize(decoder))) }

    companion object {
        /** The codec of a generic's argument. An integer is taken to have all the bits of its type. */
        @Suppress("UNCHECKED_CAST") // A serial name stands for one type.
        fun <T> codecOf(argument: KSerializer<T>): Codec<T> {
            if (argument is CodecSerializer) return argument.codec
            val codec = when (val name = argument.descriptor.serialName) {
                "kotlin.Boolean" -> Codec.bool()
                "kotlin.Byte" -> Codec.byte(8)
                "kotlin.Short" -> Codec.short(16)
                "kotlin.Int" -> Codec.int(32)
                "kotlin.Long" -> Codec.long(64)
                "kotlin.UByte" -> Codec.ubyte(8)
                "kotlin.UShort" -> Codec.ushort(16)
                "kotlin.UInt" -> Codec.uint(32)
                "kotlin.ULong" -> Codec.ulong(64)
                "kotlin.Float" -> Codec.float32()
                "kotlin.Double" -> Codec.float64()
                "kotlin.String" -> Codec.string()
                "kotlin.Unit" -> Codec.unit()
                "kotlin.time.Duration" -> Codec.duration()
                else -> throw SerializationException(
                    "as a generic's argument, $name does not tell how it is written; " +
                        "use the generic's codec(), or hold it in a struct that is not generic",
                )
            }
            return codec as Codec<T>
        }
    }
}
