// next:omit
package nextwire

import java.math.BigDecimal
import java.math.BigInteger
import java.math.MathContext
import java.math.RoundingMode
import kotlin.math.abs

// next:end
/** A JSON number, as it is spelt. */
internal class Digits(val text: String) {
    override fun toString(): String = text
}

/** Beyond this, a reader that holds numbers as floats loses digits. */
private const val MAX_SAFE = (1L shl 53) - 1

internal val DECIMAL = Regex("0|-?[1-9][0-9]*")

/** The numbers that some bits hold, within bounds. One of 64 unsigned bits has the bits of its `Long`. */
internal data class Width(
    val bits: Int,
    val isSigned: Boolean,
    val min: Long = if (isSigned) -1L shl (bits - 1) else 0,
    val max: Long = -1L ushr -bits ushr (if (isSigned) 1 else 0),
) {
    /** The number that the lowest bits stand for. */
    fun wrap(value: Long): Long = if (isSigned) value shl -bits shr -bits else value shl -bits ushr -bits

    fun compare(one: Long, other: Long): Int = if (isSigned) one.compareTo(other) else one.toULong().compareTo(other.toULong())

    fun textOf(value: Long): String = if (isSigned || bits < 64) value.toString() else value.toULong().toString()

    fun check(value: Long): Long =
        if (compare(value, min) < 0 || compare(value, max) > 0) outside(textOf(value), textOf(min), textOf(max)) else value

    /** A number where that is safe, and else text. */
    fun format(value: Long): Any =
        if (check(value) in (if (isSigned) -MAX_SAFE else 0)..MAX_SAFE) Digits(textOf(value)) else textOf(value)

    fun parse(json: Any?, takesText: Boolean): Long {
        val number = if (json is Digits) {
            val near = json.text.toDouble()
            if (abs(near) > MAX_SAFE) outOfRange("the number")
            if (near % 1 == 0.0) BigInteger.valueOf(near.toLong()) else expected("an integer")
        } else if (takesText && json is String && DECIMAL.matches(json)) {
            if (json.length > 20) outOfRange("the number") else BigInteger(json)
        } else {
            expected("an integer")
        }
        val fits = if (isSigned) number.bitLength() < bits else number.signum() >= 0 && number.bitLength() <= bits
        return if (fits) check(number.toLong()) else outOfRange(number)
    }
}

class IntegerCodec<T> internal constructor(
    internal val width: Width,
    internal val toLong: (T) -> Long,
    internal val fromLong: (Long) -> T,
    private val isLeb: Boolean = false,
    /** Its place among its struct's delta fields, or -1. */
    private val delta: Int = -1,
) : Codec<T>() {
    /** With `@varint` or `@zigzag`. */
    fun leb(): IntegerCodec<T> = IntegerCodec(width, toLong, fromLong, true)

    fun between(min: Long, max: Long): IntegerCodec<T> = IntegerCodec(width.copy(min = min, max = max), toLong, fromLong, isLeb)

    internal fun delta(index: Int): IntegerCodec<T> = IntegerCodec(width, toLong, fromLong, isLeb, index)

    override fun leastBits(): Long = if (isLeb) 8 else width.bits.toLong()

    override fun isPacked(): Boolean = !isLeb && (width.bits < 8 || width.bits.countOneBits() > 1)

    override fun compare(one: T, other: T): Int = width.compare(toLong(one), toLong(other))

    private fun lastIn(usage: Usage): Long = if (delta < 0) 0 else usage.lastOf(delta)

    override fun write(writer: Writer, value: T) {
        val number = width.wrap(width.check(toLong(value)) - lastIn(writer))
        if (isLeb) return writer.leb(if (width.isSigned) (number shl 1) xor (number shr 63) else number)
        if (!isPacked()) writer.align()
        writer.bits(number, width.bits)
    }

    override fun read(reader: Reader): T {
        if (!isPacked()) reader.align()
        val raw = if (isLeb) reader.leb(width.bits) else reader.bits(width.bits)
        val number = if (isLeb && width.isSigned) (raw ushr 1) xor -(raw and 1) else raw
        return fromLong(width.check(width.wrap(number + lastIn(reader))))
    }

    override fun format(usage: Usage, value: T): Any = width.format(toLong(value)).let { if (width.bits > 32) it.toString() else it }

    override fun parse(usage: Usage, json: Any?): T = fromLong(width.parse(json, width.bits > 32))

    override fun parseKey(usage: Usage, key: String): T = fromLong(width.parse(key, true))
}

internal class FloatCodec<T : Number>(
    private val isNarrow: Boolean,
    private val min: Double?,
    private val max: Double?,
    private val fromDouble: (Double) -> T,
) : Codec<T>() {
    private fun rounded(value: Double): Double = if (isNarrow) value.toFloat().toDouble() else value

    private fun check(value: Double): Double =
        if (min == null || max == null || value >= rounded(min) && value <= rounded(max)) value else outside(value, min, max)

    override fun leastBits(): Long = if (isNarrow) 32 else 64

    override fun write(writer: Writer, value: T) {
        check(value.toDouble())
        writer.align()
        if (isNarrow) writer.bits(value.toFloat().toBits().toLong(), 32) else writer.bits(value.toDouble().toBits(), 64)
    }

    override fun read(reader: Reader): T {
        reader.align()
        return fromDouble(check(if (isNarrow) Float.fromBits(reader.bits(32).toInt()).toDouble() else Double.fromBits(reader.bits(64))))
    }

    override fun format(usage: Usage, value: T): Any {
        val number = check(value.toDouble())
        return if (!number.isFinite()) number.toString() else Digits(if (number == 0.0) number.toString() else shortest(number))
    }

    /** Before Java 19, `toString` may give more digits than a float needs. */
    private fun shortest(value: Double): String {
        val isSubnormal = abs(value) < if (isNarrow) java.lang.Float.MIN_NORMAL.toDouble() else java.lang.Double.MIN_NORMAL
        // What needs fewer digits than these comes out the same, unless it is subnormal.
        val near = generateSequence(if (isSubnormal) 1 else if (isNarrow) 6 else 15) { it + 1 }
            // More numbers round to a power of two from above than from below.
            .flatMap { listOf(MathContext(it, RoundingMode.HALF_EVEN), MathContext(it, RoundingMode.UP)) }
            .map { BigDecimal(value).round(it).stripTrailingZeros() }
            .first { rounded(it.toString().toDouble()) == value }
        return if (near.scale() < 0 && abs(value) < 1e15) near.toPlainString() else near.toString()
    }

    override fun parse(usage: Usage, json: Any?): T {
        val value = when (json) {
            is Digits -> rounded(json.text.toDouble()).also { if (it.isInfinite()) outOfRange("the number") }
            "NaN", "Infinity", "-Infinity" -> json.toString().toDouble()
            else -> expected("a number")
        }
        return fromDouble(check(value))
    }
}
