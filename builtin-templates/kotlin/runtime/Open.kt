// next:omit
package nextwire

// next:end
internal const val UNKNOWN = "\$unknown"

private val NUMBER = Width(29, false)

internal fun formatPayload(usage: Usage, width: Width, number: Long, data: ByteArray): Any =
    mapOf("number" to inField("number") { width.format(number) }, "data" to BytesCodec.format(usage, data))

internal fun parsePayload(usage: Usage, width: Width, json: Any?): Pair<Int, ByteArray> {
    val fields = objectOf(json)
    fun part(name: String) = if (name in fields) fields[name] else missing()
    return inField("number") { width.parse(part("number"), false).toInt() } to inField("data") { BytesCodec.parse(usage, part("data")) }
}

/** What the generated codec of an open struct extends. */
abstract class OpenStructCodec<T>(isGeneric: Boolean = false) : StructCodec<T>(8, isGeneric) {
    private fun unknownIn(items: Array<out Any?>): List<Pair<Long, ByteArray>> =
        (items.last() as Map<*, *>?).orEmpty()
            .map { (number, data) -> NUMBER.check((number as UInt).toLong()) to data as ByteArray }
            .sortedBy { it.first }

    private fun repeated(number: Int): Nothing = duplicate("the field $number")

    private fun MutableMap<UInt, ByteArray>.keep(usage: Usage, number: Int, data: ByteArray) {
        if (put(number.toUInt(), data) != null) repeated(number)
        usage.spend(OBJECT_COST)
    }

    private inline fun <R> asWhole(work: () -> R): R =
        try {
            work()
        } catch (error: CodecError) {
            throw error.apply { path = UNKNOWN }
        }

    override fun write(writer: Writer, value: T) = writer.nested {
        val fields = members().list
        val items = itemsIn(value)
        val rest = ArrayDeque(unknownIn(items))
        fun writeUnknown(before: Int) {
            while (rest.isNotEmpty() && rest.first().first < before) {
                writer.leb(rest.first().first)
                writer.sized(rest.removeFirst().second)
            }
        }
        writer.count(rest.size + fields.indices.count { !fields[it].isAbsent(items[it]) })
        fields.forEachIndexed { index, field ->
            if (field.isAbsent(items[index])) return@forEachIndexed
            writeUnknown(field.number)
            inField(field.name) {
                if (rest.firstOrNull()?.first == field.number.toLong()) repeated(field.number)
                writer.payload(field.number, field.element ?: field.codec, items[index])
            }
        }
        writeUnknown(Int.MAX_VALUE)
    }

    override fun read(reader: Reader): T = reader.nested {
        val members = members()
        val items = Array<Any?>(members.list.size + 1) { Values.Missing }
        val kept = LinkedHashMap<UInt, ByteArray>()
        repeat(reader.count(16)) {
            val number = reader.leb(NUMBER.bits).toInt()
            val size = reader.size()
            val index = members.indexOf(number)
            val field = members.list.getOrNull(index) ?: return@repeat kept.keep(reader, number, reader.raw(size))
            items[index] = inField(field.name) {
                if (items[index] !== Values.Missing) repeated(number) else reader.payload(size, field.element ?: field.codec)
            }
        }
        members.list.forEachIndexed { index, field ->
            if (items[index] === Values.Missing) items[index] = inField(field.name) { field.leftOut() }
        }
        items[items.lastIndex] = kept.ifEmpty { null }
        valueOf(items)
    }

    override fun format(usage: Usage, value: T): Any = usage.nested {
        val items = itemsIn(value)
        val json = formatFields(usage, items)
        val payloads = asWhole { unknownIn(items).map { (number, data) -> formatPayload(usage, NUMBER, number, data) } }
        if (payloads.isNotEmpty()) json[UNKNOWN] = payloads
        json
    }

    override fun parse(usage: Usage, json: Any?): T {
        val given = objectOf(json)
        return usage.nested {
            val items = parseFields(usage, given)
            val kept = LinkedHashMap<UInt, ByteArray>()
            asWhole {
                for (item in itemsOf(given[UNKNOWN] ?: emptyList<Any>(), null)) {
                    parsePayload(usage, NUMBER, item).let { (number, data) -> kept.keep(usage, number, data) }
                }
            }
            members().list.forEachIndexed { index, field ->
                if (field.number.toUInt() in kept && !field.isAbsent(items[index])) inField(field.jsonName) { repeated(field.number) }
            }
            valueOf((items + listOf(kept.ifEmpty { null })).toTypedArray())
        }
    }
}
