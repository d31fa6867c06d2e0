// next:omit
package nextwire

// next:end
private val VARIANT_NUMBER = Width(16, false)

/** What the generated codec of a union extends. */
abstract class UnionCodec<T>(isGeneric: Boolean = false, private val isOpen: Boolean = false) : RecordCodec<T>(isGeneric) {
    /** The variant's number and what it carries. An unknown one has -1, then its number and its payload. */
    protected abstract fun split(value: T): Values

    protected abstract fun join(number: Int, values: Values): T

    internal fun variantOf(number: Int): Member? = members().let { it.list.getOrNull(it.indexOf(number)) }

    internal fun heldBy(value: T): Values = split(value)

    internal fun holding(variant: Member, value: Any?): T = join(variant.number, valuesOf(value))

    /** How much it counts toward the limit on nesting. */
    internal open fun <R> inside(usage: Usage, work: () -> R): R = usage.nested(work)

    override fun leastBits(): Long = 16

    override fun write(writer: Writer, value: T) = writer.nested {
        val held = split(value)
        val variant = variantOf(held[0])
        if (variant == null) {
            writer.leb(VARIANT_NUMBER.check(held.get<Int>(1).toLong()))
            writer.sized(held[2])
        } else {
            inField(variant.name) { writer.payload(variant.number, variant.codec, held[1]) }
        }
    }

    override fun read(reader: Reader): T = reader.nested {
        val number = reader.leb(VARIANT_NUMBER.bits).toInt()
        val size = reader.size()
        when (val variant = variantOf(number)) {
            null -> if (isOpen) join(-1, valuesOf(number, reader.raw(size))) else unknown("variant $number")
            else -> holding(variant, inField(variant.name) { reader.payload(size, variant.codec) })
        }
    }

    override fun format(usage: Usage, value: T): Any = inside(usage) {
        val held = split(value)
        when (val variant = variantOf(held[0])) {
            null -> mapOf(UNKNOWN to inField(UNKNOWN) { formatPayload(usage, VARIANT_NUMBER, held.get<Int>(1).toLong(), held[2]) })
            else -> mapOf(variant.jsonName to inField(variant.jsonName) { variant.codec.format(usage, held[1]) })
        }
    }

    override fun parse(usage: Usage, json: Any?): T {
        val (name, payload) = objectOf(json).entries.singleOrNull() ?: expected("an object with one key")
        return inside(usage) {
            val variant = members().list.find { it.jsonName == name }
            if (variant != null) return@inside holding(variant, inField(variant.jsonName) { variant.codec.parse(usage, payload) })
            if (!isOpen || name != UNKNOWN) unknown("variant $name")
            val (number, data) = inField(UNKNOWN) { parsePayload(usage, VARIANT_NUMBER, payload) }
            join(-1, valuesOf(number, data))
        }
    }
}

/** What the generated codec of a result extends. Its first variant is `ok`. */
abstract class ResultCodec<T> : UnionCodec<T>(isGeneric = true) {
    override fun <R> inside(usage: Usage, work: () -> R): R = work()

    override fun leastBits(): Long = 1

    override fun write(writer: Writer, value: T) {
        val held = heldBy(value)
        val (ok, err) = members().list
        val variant = if (held.get<Int>(0) == ok.number) ok else err
        inField(variant.name) { variant.codec.writeAfterBit(writer, variant === ok, held[1]) }
    }

    override fun read(reader: Reader): T {
        val variant = members().list[1 - reader.bits(1).toInt()]
        reader.spend(VALUE_COST)
        return holding(variant, inField(variant.name) { variant.codec.readAfterBit(reader) })
    }
}
