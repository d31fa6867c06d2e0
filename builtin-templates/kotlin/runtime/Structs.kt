// next:omit
package nextwire

// next:end
/** A field or a variant. */
internal class Member(val number: Int, val name: String, val jsonName: String, val codec: Codec<Any?>, val hasDefault: Boolean) {
    /** That of the value inside, if the field is optional. */
    @Suppress("UNCHECKED_CAST") // As for `codec`.
    val element = (codec as? OptionalCodec<*>)?.element as Codec<Any?>?

    fun isAbsent(value: Any?): Boolean = value == null && element != null

    /** What stands for the field when the input leaves it out. */
    fun leftOut(): Any? = if (element != null) null else if (hasDefault) Values.Missing else missing()
}

/** The fields of a struct or the variants of a union, in the order of their numbers. */
class Members internal constructor() {
    internal val list = ArrayList<Member>()
    internal val deltas = ArrayList<Pair<Int, (Any?) -> Long>>()

    @Suppress("UNCHECKED_CAST") // Generated code gives each codec only values of its own type.
    fun add(number: Int, name: String, codec: Codec<*>, jsonName: String = name, hasDefault: Boolean = false) {
        list += Member(number, name, jsonName, codec as Codec<Any?>, hasDefault)
    }

    @Suppress("UNCHECKED_CAST") // The same.
    fun addDelta(number: Int, name: String, codec: IntegerCodec<*>, jsonName: String = name, hasDefault: Boolean = false) {
        add(number, name, codec.delta(deltas.size), jsonName, hasDefault)
        deltas += list.lastIndex to codec.toLong as (Any?) -> Long
    }

    internal fun indexOf(number: Int): Int = list.binarySearch { it.number - number }
}

/** What a struct or a variant holds. An open struct's unknown fields come last. */
class Values internal constructor(internal val items: Array<out Any?>) {
    internal object Missing

    /** False for a field that is to take its default. */
    fun has(index: Int): Boolean = items[index] !== Missing

    @Suppress("UNCHECKED_CAST") // It has come from the codec of that field.
    operator fun <T> get(index: Int): T = items[index] as T
}

/** The codec of a struct or a union. */
abstract class RecordCodec<T> internal constructor(private val isGeneric: Boolean) : Codec<T>() {
    private val kept by lazy { Members().apply { describe() } }

    protected abstract fun Members.describe()

    protected fun valuesOf(vararg items: Any?): Values = Values(items)

    /** A generic that holds itself makes new codecs at each level, so that keeping them would never end. */
    internal fun members(): Members = if (isGeneric) Members().apply { describe() } else kept
}

/** What the generated codec of a struct extends. */
abstract class StructCodec<T>(private val least: Long, isGeneric: Boolean = false, private val isTuple: Boolean = false) :
    RecordCodec<T>(isGeneric) {
    protected abstract fun split(value: T): Values

    protected abstract fun join(values: Values): T

    internal fun itemsIn(value: T): Array<out Any?> = split(value).items

    internal fun valueOf(items: Array<Any?>): T = join(Values(items))

    override fun leastBits(): Long = capped(least)

    override fun write(writer: Writer, value: T) = writer.nested {
        val items = itemsIn(value)
        members().list.forEachIndexed { index, field -> inField(field.name) { field.codec.write(writer, items[index]) } }
        writer.align()
    }

    override fun read(reader: Reader): T = reader.nested {
        val fields = members().list
        val items = Array(fields.size) { inField(fields[it].name) { fields[it].codec.read(reader) } }
        reader.align()
        valueOf(items)
    }

    /** Where a tuple has the field in JSON, whose order is not that of the bits. */
    private fun placeOf(field: Member): Int = field.name.drop(1).toInt() - 1

    internal fun formatFields(usage: Usage, items: Array<out Any?>): MutableMap<String, Any?> {
        val json = LinkedHashMap<String, Any?>()
        members().list.forEachIndexed { index, field ->
            if (!field.isAbsent(items[index])) json[field.jsonName] = inField(field.jsonName) { field.codec.format(usage, items[index]) }
        }
        return json
    }

    internal fun parseFields(usage: Usage, json: Map<*, *>): List<Any?> =
        members().list.map { inField(it.jsonName) { if (it.jsonName in json) it.codec.parse(usage, json[it.jsonName]) else it.leftOut() } }

    override fun format(usage: Usage, value: T): Any = usage.nested {
        val items = itemsIn(value)
        if (!isTuple) return@nested formatFields(usage, items)
        val json = MutableList<Any?>(items.size) { null }
        members().list.forEachIndexed { index, field ->
            json[placeOf(field)] = inItem(placeOf(field)) { field.codec.format(usage, items[index]) }
        }
        json
    }

    override fun parse(usage: Usage, json: Any?): T {
        if (!isTuple) return objectOf(json).let { usage.nested { valueOf(parseFields(usage, it).toTypedArray()) } }
        val fields = members().list
        val items = itemsOf(json, fields.size)
        return usage.nested { valueOf(fields.map { inItem(placeOf(it)) { it.codec.parse(usage, items[placeOf(it)]) } }.toTypedArray()) }
    }

    internal fun deltasIn(value: T): LongArray {
        val items = itemsIn(value)
        return members().deltas.map { (index, toLong) -> toLong(items[index]) }.toLongArray()
    }
}

/** Writes each message as it differs from the one before. A message that fails leaves it as it was. */
class StreamEncoder<T>(private val codec: StructCodec<T>) {
    private var last: LongArray? = null

    fun encode(value: T): ByteArray {
        val writer = Writer().also { it.last = last }
        codec.write(writer, value)
        last = codec.deltasIn(value)
        return writer.finish()
    }

    /** Starts a new stream. */
    fun reset() {
        last = null
    }
}

/** Reads what a [StreamEncoder] writes. A message that fails leaves it as it was. */
class StreamDecoder<T>(private val codec: StructCodec<T>) {
    private var last: LongArray? = null

    fun decode(bytes: ByteArray, budget: Long = Long.MAX_VALUE): T =
        codec.read(Reader(bytes, budget).also { it.last = last }).also { last = codec.deltasIn(it) }

    /** Starts a new stream. */
    fun reset() {
        last = null
    }
}
