// next:omit
package nextwire

// next:end
internal const val MAX_DEPTH = 64
internal const val MAX_BYTES = 1 shl 26
internal const val MAX_ITEMS = 1 shl 24

// What a budget is charged, beside the lengths of strings and bytes.
internal const val OBJECT_COST = 64L
internal const val VALUE_COST = 32L

/** What one message has used of the limits that span it. */
internal open class Usage(private var budget: Long = Long.MAX_VALUE) {
    var depth = 0
    var emptyItems = 0L

    /** In a stream, the delta fields of the message before. */
    var last: LongArray? = null

    fun spend(bytes: Long) {
        budget -= bytes
        if (budget < 0) throw CodecError(CodecError.Kind.LIMIT, "the value takes more memory than its budget")
    }

    /** Works inside a struct or a union. */
    inline fun <T> nested(work: () -> T): T {
        atMost(MAX_DEPTH, (++depth).toLong(), "nested structs and unions")
        spend(OBJECT_COST)
        return work().also { depth-- }
    }

    /** Only the outermost struct's fields carry state. */
    fun lastOf(index: Int): Long = if (depth == 1) last?.get(index) ?: 0 else 0

    /** Elements that take no bits are all alike, so the first stands for the rest. */
    fun <T> firstOfEmpty(count: Int, first: () -> T): T {
        val before = emptyItems
        val item = inItem(0, first)
        emptyItems = before + count * (1 + emptyItems - before)
        atMost(MAX_ITEMS, emptyItems, "elements that take no bits")
        return item
    }
}

internal class Writer : Usage() {
    private var bytes = ByteArray(128)
    private var size = 0

    /** How many bits of the last byte are still free. */
    private var free = 0

    fun finish(): ByteArray = bytes.copyOf(maxOf(size, 1))

    fun align() {
        free = 0
    }

    private fun ensure(more: Int) {
        if (more <= bytes.size - size) return
        val needed = atMost(Int.MAX_VALUE - 8, size.toLong() + more, "bytes in a message")
        bytes = bytes.copyOf(maxOf(needed, 2 * bytes.size))
    }

    fun bits(value: Long, count: Int) {
        ensure(8)
        var rest = value and (-1L ushr -count)
        if (free > 0) bytes[size - 1] = (bytes[size - 1].toLong() or (rest shl (8 - free))).toByte()
        rest = rest ushr free
        repeat((count - free + 7) shr 3) { bytes[size++] = (rest ushr 8 * it).toByte() }
        free = (free - count) and 7
    }

    fun leb(value: Long) {
        ensure(10)
        align()
        var rest = value
        while (rest ushr 7 != 0L) {
            bytes[size++] = (rest or 0x80).toByte()
            rest = rest ushr 7
        }
        bytes[size++] = rest.toByte()
    }

    fun count(count: Int) = leb(atMost(MAX_ITEMS, count.toLong(), "elements").toLong())

    fun raw(data: ByteArray) {
        ensure(data.size)
        data.copyInto(bytes, size)
        size += data.size
    }

    fun sized(data: ByteArray) {
        leb(atMost(MAX_BYTES, data.size.toLong(), "bytes").toLong())
        raw(data)
    }

    /** A variant, or a field of an open struct. One byte is left for the length, which is most often enough. */
    fun <T> payload(number: Int, codec: Codec<T>, value: T) {
        leb(number.toLong())
        leb(0)
        val start = size
        codec.write(this, value)
        val length = atMost(MAX_BYTES, (size - start).toLong(), "bytes")
        val more = (31 - (length or 1).countLeadingZeroBits()) / 7
        ensure(more + 10)
        if (more > 0) bytes.copyInto(bytes, start + more, start, size)
        size = start - 1
        leb(length.toLong())
        size += length
    }
}

internal class Reader(private val bytes: ByteArray, budget: Long) : Usage(budget) {
    /** The first byte of which nothing has been read. */
    private var at = 0

    /** How many bits of the byte before it are left. */
    private var left = 0

    /** The end of the input, or of the payload that is being read. */
    private var end = bytes.size

    fun align() {
        left = 0
    }

    fun bits(count: Int): Long {
        val more = (count - left + 7) shr 3
        if (more > end - at) truncated()
        var value = if (left > 0) (bytes[at - 1].toLong() and 0xff) shr (8 - left) else 0
        repeat(more) { value = value or ((bytes[at++].toLong() and 0xff) shl (left + 8 * it)) }
        left = (left - count) and 7
        return value and (-1L ushr -count)
    }

    /** An unsigned number of at most so many bits. */
    fun leb(width: Int): Long {
        align()
        var value = 0L
        for (shift in 0 until width step 7) {
            if (at >= end) truncated()
            val next = bytes[at++].toLong()
            if (width - shift < 7 && (next and 0x7f) shr (width - shift) != 0L) break
            value = value or ((next and 0x7f) shl shift)
            if (next == 0L && shift > 0) expected("a number with no needless byte")
            if (next >= 0) return value
        }
        outOfRange("the number")
    }

    fun peekLength(): Long {
        val start = at
        return leb(32).also { at = start }
    }

    /** A count of elements, which the rest of the input can hold. */
    fun count(leastBits: Long): Int =
        atMost(MAX_ITEMS, leb(32), "elements").also { if (it * leastBits > 8L * (end - at)) truncated() }

    /** A count of bytes, which follow. */
    fun size(): Int = atMost(MAX_BYTES, leb(32), "bytes").also { if (it > end - at) truncated() }

    fun raw(size: Int): ByteArray {
        if (size > end - at) truncated()
        spend(size.toLong())
        at += size
        return bytes.copyOfRange(at - size, at)
    }

    /** Reads within a payload, and goes on after it. */
    fun <T> payload(size: Int, codec: Codec<T>): T {
        val outer = end
        end = at + size
        val value = codec.read(this)
        align()
        at = end
        end = outer
        return value
    }
}
