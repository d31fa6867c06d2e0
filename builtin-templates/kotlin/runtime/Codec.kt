// next:omit
package nextwire

import java.time.Instant
import kotlin.time.Duration

// next:end
/** How the values of one type are written and read. Each fault is a [CodecError]. */
abstract class Codec<T> internal constructor() {
    fun toBytes(value: T): ByteArray = Writer().also { write(it, value) }.finish()

    /** Bytes after the value are ignored. It fails with `LIMIT` once the value takes about [budget] bytes of memory. */
    fun fromBytes(bytes: ByteArray, budget: Long = Long.MAX_VALUE): T = read(Reader(bytes, budget))

    // next:if codec=json
    fun toJson(value: T): String = printJson(format(Usage(), value))

    /** It fails with `LIMIT` once the value takes about [budget] bytes of memory. */
    fun fromJson(text: String, budget: Long = Long.MAX_VALUE): T {
        val usage = Usage(budget)
        usage.spend(text.length + 64L * text.count { it in ",[{" })
        return parse(usage, scanJson(text))
    }

    // next:end
    /** No value takes fewer. It is 0 only if none takes any. */
    abstract fun leastBits(): Long

    internal abstract fun write(writer: Writer, value: T)

    internal abstract fun read(reader: Reader): T

    /** JSON is held as maps, lists, strings, [Digits], booleans and null. */
    internal abstract fun format(usage: Usage, value: T): Any?

    internal abstract fun parse(usage: Usage, json: Any?): T

    /** From the key of an object, which is a string whatever the value would be. */
    internal open fun parseKey(usage: Usage, key: String): T = parse(usage, key)

    /** The order of the keys of a set or map. */
    internal open fun compare(one: T, other: T): Int = expected("a type that can be a key")

    /** Whether a value follows the bit of an optional or a result without aligning. */
    internal open fun isPacked(): Boolean = false

    internal fun writeAfterBit(writer: Writer, bit: Boolean, value: T) {
        writer.bits(if (bit) 1 else 0, 1)
        if (!isPacked()) writer.align()
        write(writer, value)
    }

    internal fun readAfterBit(reader: Reader): T {
        if (!isPacked()) reader.align()
        return read(reader)
    }

    /** The codecs of the built-in types. Generated codecs see these without an import, which a name could hide. */
    companion object {
        fun bool(): Codec<Boolean> = BoolCodec

        fun byte(bits: Int): IntegerCodec<Byte> = IntegerCodec(Width(bits, true), { it.toLong() }, { it.toByte() })

        fun short(bits: Int): IntegerCodec<Short> = IntegerCodec(Width(bits, true), { it.toLong() }, { it.toShort() })

        fun int(bits: Int): IntegerCodec<Int> = IntegerCodec(Width(bits, true), { it.toLong() }, { it.toInt() })

        fun long(bits: Int): IntegerCodec<Long> = IntegerCodec(Width(bits, true), { it }, { it })

        fun ubyte(bits: Int): IntegerCodec<UByte> = IntegerCodec(Width(bits, false), { it.toLong() }, { it.toUByte() })

        fun ushort(bits: Int): IntegerCodec<UShort> = IntegerCodec(Width(bits, false), { it.toLong() }, { it.toUShort() })

        fun uint(bits: Int): IntegerCodec<UInt> = IntegerCodec(Width(bits, false), { it.toLong() }, { it.toUInt() })

        fun ulong(bits: Int): IntegerCodec<ULong> = IntegerCodec(Width(bits, false), { it.toLong() }, { it.toULong() })

        fun float32(min: Double? = null, max: Double? = null): Codec<Float> = FloatCodec(true, min, max) { it.toFloat() }

        fun float64(min: Double? = null, max: Double? = null): Codec<Double> = FloatCodec(false, min, max) { it }

        fun string(): Codec<String> = TextCodec

        fun bytes(): Codec<ByteArray> = BytesCodec

        fun time(): Codec<Instant> = TimeCodec

        /** The bounds are nanoseconds. */
        fun duration(min: Long = Long.MIN_VALUE, max: Long = Long.MAX_VALUE): Codec<Duration> = DurationCodec(min, max)

        // next:if codec=json
        /** It has only a JSON form, and reads a `JsonElement`. */
        fun any(): Codec<Any> = AnyCodec

        // next:end
        /** That of `void`. */
        fun unit(): Codec<Unit> = UnitCodec

        fun <T> optional(element: Codec<T>): Codec<T?> = OptionalCodec(element)

        fun <T> vector(element: Codec<T>): Codec<List<T>> = ListCodec(element, null)

        fun <T> array(element: Codec<T>, length: Int): Codec<List<T>> = ListCodec(element, length)

        fun <K> set(key: Codec<K>): Codec<Set<K>> = SetCodec(key)

        fun <K, V> map(key: Codec<K>, value: Codec<V>): Codec<Map<K, V>> = MapCodec(key, value)

        /** A string, bytes or a collection, with bounds on its length. */
        fun <T> sized(content: Codec<T>, min: Long, max: Long): Codec<T> = SizedCodec(content, min..max)
    }
}

/** What the two sides of a connection exchange, to tell whether they have the same schema for a package. */
open class SchemaHandshake(private val hash: String) {
    /** Changes whenever the way the package's types are encoded does. */
    val schemaHash: ByteArray
        get() = hash.chunked(2).map { it.toInt(16).toByte() }.toByteArray()

    /** The message that tells the other side which schema this side has. */
    fun encodeHandshake(version: String): ByteArray = schemaHash + TextCodec.toBytes(version)

    /** Returns the other side's version, if it has the same schema. */
    fun checkHandshake(bytes: ByteArray): String {
        val reader = Reader(bytes, Long.MAX_VALUE)
        val theirs = reader.raw(hash.length / 2)
        val version = TextCodec.read(reader)
        if (theirs.contentEquals(schemaHash)) return version
        throw CodecError(CodecError.Kind.MISMATCH, "the other side, at version $version, has another schema")
    }
}
