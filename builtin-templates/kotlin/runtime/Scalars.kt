// next:omit
package nextwire

import java.util.Base64

// next:end
internal fun textOf(json: Any?): String = json as? String ?: expected("a string")

internal fun objectOf(json: Any?): Map<*, *> = json as? Map<*, *> ?: expected("an object")

internal fun itemsOf(json: Any?, length: Int?): List<*> =
    (json as? List<*>)?.takeIf { length == null || it.size == length } ?: expected("an array" + (length?.let { " of $it" } ?: ""))

internal object BoolCodec : Codec<Boolean>() {
    override fun leastBits(): Long = 1

    override fun isPacked(): Boolean = true

    override fun compare(one: Boolean, other: Boolean): Int = one.compareTo(other)

    override fun write(writer: Writer, value: Boolean) = writer.bits(if (value) 1 else 0, 1)

    override fun read(reader: Reader): Boolean = reader.bits(1) == 1L

    override fun format(usage: Usage, value: Boolean): Any = value

    override fun parse(usage: Usage, json: Any?): Boolean = json as? Boolean ?: expected("true or false")

    override fun parseKey(usage: Usage, key: String): Boolean = parse(usage, key.toBooleanStrictOrNull())
}

internal object TextCodec : Codec<String>() {
    private fun wellFormed(text: String): String {
        val isBroken = text.any { it.isSurrogate() } && text.codePoints().anyMatch { it in 0xd800..0xdfff }
        return if (isBroken) expected("text with no lone surrogate") else text
    }

    fun utf8Of(text: String): ByteArray = wellFormed(text).toByteArray()

    override fun leastBits(): Long = 8

    /** By UTF-8, in which surrogates come after all other characters. */
    override fun compare(one: String, other: String): Int {
        for (index in 0 until minOf(one.length, other.length)) {
            if (one[index] != other[index]) return one.codePointAt(index) - other.codePointAt(index)
        }
        return one.length - other.length
    }

    override fun write(writer: Writer, value: String) = writer.sized(utf8Of(value))

    override fun read(reader: Reader): String {
        val bytes = BytesCodec.read(reader)
        val text = String(bytes)
        // A replacement character stands for bad bytes, or for itself.
        return if ('\ufffd' in text && !text.toByteArray().contentEquals(bytes)) expected("UTF-8") else text
    }

    override fun format(usage: Usage, value: String): Any = wellFormed(value)

    override fun parse(usage: Usage, json: Any?): String = wellFormed(textOf(json))
}

internal object BytesCodec : Codec<ByteArray>() {
    override fun leastBits(): Long = 8

    override fun write(writer: Writer, value: ByteArray) = writer.sized(value)

    override fun read(reader: Reader): ByteArray = reader.raw(reader.size())

    override fun format(usage: Usage, value: ByteArray): Any = Base64.getEncoder().encodeToString(value)

    override fun parse(usage: Usage, json: Any?): ByteArray {
        val text = textOf(json)
        if (text.length % 4 != 0) expected("padded base64")
        return try {
            Base64.getDecoder().decode(text)
        } catch (_: IllegalArgumentException) {
            expected("base64")
        }
    }
}

/** A `void`, what a variant without a type carries, and what a set has beside each key. */
internal object UnitCodec : Codec<Unit>() {
    override fun leastBits(): Long = 0

    override fun isPacked(): Boolean = true

    override fun write(writer: Writer, value: Unit) {}

    override fun read(reader: Reader) {}

    override fun format(usage: Usage, value: Unit): Any = emptyMap<String, Any>()

    override fun parse(usage: Usage, json: Any?) {
        objectOf(json)
    }
}
