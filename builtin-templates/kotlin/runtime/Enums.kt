// next:omit
package nextwire

// next:end
/** What the generated codec of an enum extends. Of members that share a value, the first is written. */
abstract class EnumCodec<T> internal constructor(private val width: Width) : Codec<T>() {
    // The members are named once they are first needed, by when their class is ready.
    private val list = ArrayList<Pair<String, T>>()
    private val values by lazy { describe().let { list.map { it.second } } }
    private val names by lazy { members().indices.reversed().associate { list[it].second to list[it].first } }
    private val byName by lazy { members().indices.reversed().associate { list[it] } }

    /** Calls [member] for each, as they are declared. */
    protected open fun describe() {}

    protected fun member(jsonName: String, value: T) {
        list += jsonName to value
    }

    internal fun members(): List<T> = values

    internal abstract fun codeOf(value: T): Long

    internal abstract fun of(code: Long): T?

    /** Whether JSON that is no member's name may stand for a value. */
    internal open fun takesNumber(json: Any?): Boolean = false

    override fun leastBits(): Long = width.bits.toLong()

    override fun isPacked(): Boolean = width.bits < 8

    override fun compare(one: T, other: T): Int = width.compare(codeOf(one), codeOf(other))

    override fun write(writer: Writer, value: T) = writer.bits(width.check(codeOf(value)), width.bits)

    override fun read(reader: Reader): T = width.wrap(reader.bits(width.bits)).let { of(it) ?: unknown("member $it") }

    override fun format(usage: Usage, value: T): Any = names[value] ?: width.format(codeOf(value))

    override fun parse(usage: Usage, json: Any?): T =
        byName[json] ?: (if (takesNumber(json)) of(width.parse(json, true)) else null) ?: unknown("member ${textOf(json)}")
}

open class ClosedEnumCodec<T>(bits: Int, isSigned: Boolean, private val toCode: (T) -> Long) : EnumCodec<T>(Width(bits, isSigned)) {
    private val byCode by lazy { members().associateBy(toCode) }

    override fun codeOf(value: T): Long = toCode(value)

    override fun of(code: Long): T? = byCode[code]
}

/** One of strings or floats, which is written as its member's position. */
open class ListedEnumCodec<T>(bits: Int, private val valueOf: (T) -> Any) : EnumCodec<T>(Width(bits, false)) {
    private val positions by lazy { members().withIndex().reversed().associate { it.value to it.index.toLong() } }

    override fun codeOf(value: T): Long = positions.getValue(value)

    override fun of(code: Long): T? = members().getOrNull(code.toInt())

    override fun compare(one: T, other: T): Int =
        when (val value = valueOf(one)) {
            is Number -> value.toDouble().compareTo((valueOf(other) as Number).toDouble())
            else -> TextCodec.compare(value.toString(), valueOf(other).toString())
        }
}

open class OpenEnumCodec<T>(bits: Int, isSigned: Boolean, private val toCode: (T) -> Long, private val fromCode: (Long) -> T) :
    EnumCodec<T>(Width(bits, isSigned)) {
    override fun codeOf(value: T): Long = toCode(value)

    override fun of(code: Long): T = fromCode(code)

    override fun takesNumber(json: Any?): Boolean = json !is String || DECIMAL.matches(json)
}

open class FlagsCodec<T>(bits: Int, toCode: (T) -> Long, fromCode: (Long) -> T) : OpenEnumCodec<T>(bits, false, toCode, fromCode) {
    override fun takesNumber(json: Any?): Boolean = true

    override fun isPacked(): Boolean = false

    override fun write(writer: Writer, value: T) {
        writer.align()
        super.write(writer, value)
    }

    override fun read(reader: Reader): T {
        reader.align()
        return super.read(reader)
    }
}
