// next:omit
package nextwire

// next:end
/** Keeps sums and products of least bits from overflowing. A smaller bound is still a bound. */
internal fun capped(leastBits: Long): Long = minOf(leastBits, 1L shl 24)

internal class OptionalCodec<T>(val element: Codec<T>) : Codec<T?>() {
    override fun leastBits(): Long = 1

    override fun isPacked(): Boolean = true

    override fun write(writer: Writer, value: T?) = if (value == null) writer.bits(0, 1) else element.writeAfterBit(writer, true, value)

    override fun read(reader: Reader): T? = if (reader.bits(1) == 0L) null else element.readAfterBit(reader)

    override fun format(usage: Usage, value: T?): Any? = value?.let { element.format(usage, it) }

    override fun parse(usage: Usage, json: Any?): T? = if (json == null && element !is NullableCodec<*, *>) null else element.parse(usage, json)
}

/** What the generated codec of [N], the inner of two optionals, extends. */
open class NullableCodec<N, T>(element: Codec<T>, private val wrap: (T?) -> N, private val unwrap: (N) -> T?) : Codec<N>() {
    private val inner = OptionalCodec(element)

    override fun leastBits(): Long = 1

    override fun isPacked(): Boolean = true

    override fun write(writer: Writer, value: N) = inner.write(writer, unwrap(value))

    override fun read(reader: Reader): N = wrap(inner.read(reader))

    override fun format(usage: Usage, value: N): Any? = inner.format(usage, unwrap(value))

    override fun parse(usage: Usage, json: Any?): N = wrap(inner.parse(usage, json))
}

/** An array, or without a length a vector. */
internal class ListCodec<T>(private val element: Codec<T>, private val length: Int?) : Codec<List<T>>() {
    override fun leastBits(): Long = if (length == null) 8 else capped(length * element.leastBits())

    override fun write(writer: Writer, value: List<T>) {
        if (length == null) writer.count(value.size) else itemsOf(value, length)
        if (value.isNotEmpty() && element.leastBits() == 0L) return writer.firstOfEmpty(value.size) { element.write(writer, value[0]) }
        value.forEachIndexed { index, item -> inItem(index) { element.write(writer, item) } }
    }

    override fun read(reader: Reader): List<T> {
        val count = length ?: reader.count(element.leastBits())
        reader.spend(count * VALUE_COST)
        if (count > 0 && element.leastBits() == 0L) {
            return java.util.Collections.nCopies(count, reader.firstOfEmpty(count) { element.read(reader) })
        }
        // Lists inside each other may all claim the same input, so a long one grows as it is read.
        return (0 until count).mapTo(ArrayList(minOf(count, 4096))) { inItem(it) { element.read(reader) } }
    }

    override fun format(usage: Usage, value: List<T>): Any {
        itemsOf(value, length)
        return value.mapIndexed { index, item -> inItem(index) { element.format(usage, item) } }
    }

    override fun parse(usage: Usage, json: Any?): List<T> {
        val items = itemsOf(json, length)
        usage.spend(items.size * VALUE_COST)
        return items.mapIndexed { index, item -> inItem(index) { element.parse(usage, item) } }
    }
}

/** A repeated key is found before its value is read. */
private inline fun <K, V> MutableMap<K, V>.add(usage: Usage, key: K, value: () -> V) {
    if (containsKey(key)) duplicate("the key $key")
    usage.spend(OBJECT_COST)
    put(key, value())
}

internal class MapCodec<K, V>(private val key: Codec<K>, private val element: Codec<V>) : Codec<Map<K, V>>() {
    private fun ascending(value: Map<K, V>) = value.entries.sortedWith { one, other -> key.compare(one.key, other.key) }

    override fun leastBits(): Long = 8

    override fun write(writer: Writer, value: Map<K, V>) {
        writer.count(value.size)
        ascending(value).forEachIndexed { index, entry ->
            inItem(index) {
                key.write(writer, entry.key)
                element.write(writer, entry.value)
            }
        }
    }

    override fun read(reader: Reader): Map<K, V> {
        val entries = LinkedHashMap<K, V>()
        repeat(reader.count(capped(key.leastBits() + element.leastBits()))) {
            inItem(it) { entries.add(reader, key.read(reader)) { element.read(reader) } }
        }
        return entries
    }

    override fun format(usage: Usage, value: Map<K, V>): Any =
        ascending(value).withIndex().associate { (index, entry) ->
            val name = inItem(index) { key.format(usage, entry.key).toString() }
            name to inItem(name) { element.format(usage, entry.value) }
        }

    override fun parse(usage: Usage, json: Any?): Map<K, V> {
        val given = objectOf(json)
        val entries = LinkedHashMap<K, V>()
        // In order, so that the same input always gives the same error.
        for (name in given.keys.map { it.toString() }.sortedWith(TextCodec::compare)) {
            inItem(name) { entries.add(usage, key.parseKey(usage, name)) { element.parse(usage, given[name]) } }
        }
        return entries
    }
}

internal class SetCodec<K>(private val key: Codec<K>) : Codec<Set<K>>() {
    private val list = ListCodec(key, null)

    override fun leastBits(): Long = 8

    override fun write(writer: Writer, value: Set<K>) = list.write(writer, value.sortedWith(key::compare))

    override fun read(reader: Reader): Set<K> = MapCodec(key, UnitCodec).read(reader).keys

    override fun format(usage: Usage, value: Set<K>): Any = list.format(usage, value.sortedWith(key::compare))

    override fun parse(usage: Usage, json: Any?): Set<K> {
        val entries = LinkedHashMap<K, Unit>()
        itemsOf(json, null).forEachIndexed { index, item -> inItem(index) { entries.add(usage, key.parse(usage, item)) {} } }
        return entries.keys
    }
}

/** A length is checked before what has it is read. */
internal class SizedCodec<T>(private val content: Codec<T>, private val bounds: LongRange) : Codec<T>() {
    private fun checkLength(length: Long) {
        if (length !in bounds) outside("a length of $length", bounds.first, bounds.last)
    }

    private fun <S> check(value: S): S {
        val length = when (value) {
            is String -> TextCodec.utf8Of(value).size
            is ByteArray -> value.size
            is Map<*, *> -> value.size
            else -> (value as Collection<*>).size
        }
        checkLength(length.toLong())
        return value
    }

    override fun leastBits(): Long = 8

    override fun compare(one: T, other: T): Int = content.compare(one, other)

    override fun write(writer: Writer, value: T) = content.write(writer, check(value))

    override fun read(reader: Reader): T {
        checkLength(reader.peekLength())
        return content.read(reader)
    }

    override fun format(usage: Usage, value: T): Any? = content.format(usage, check(value))

    override fun parse(usage: Usage, json: Any?): T {
        val isList = content is ListCodec<*> || content is SetCodec<*>
        if (isList && json is List<*> || content is MapCodec<*, *> && json is Map<*, *>) check(json)
        return check(content.parse(usage, json))
    }
}
