// next:omit
package nextwire

// next:end
/** Why a value could not be written or read. */
class CodecError internal constructor(val kind: Kind, private val reason: String) : IllegalArgumentException() {
    enum class Kind { TRUNCATED, INVALID, RANGE, UNKNOWN, DUPLICATE, MISSING, LIMIT, MISMATCH }

    /** The way to the faulty value, as in `items[2].price`; empty for the whole. */
    var path: String = ""
        internal set

    override val message: String
        get() = if (path.isEmpty()) reason else "$path: $reason"

    /** The path grows from its end, as the error is passed up. */
    internal fun within(step: String): CodecError = apply {
        path = step + (if (path.isEmpty() || path.startsWith("[")) "" else ".") + path
    }
}

internal inline fun <T> inField(name: String, work: () -> T): T =
    try {
        work()
    } catch (error: CodecError) {
        throw error.within(name)
    }

internal inline fun <T> inItem(place: Any, work: () -> T): T =
    try {
        work()
    } catch (error: CodecError) {
        throw error.within("[$place]")
    }

internal fun truncated(): Nothing = throw CodecError(CodecError.Kind.TRUNCATED, "the input ends early")

internal fun expected(what: String): Nothing = throw CodecError(CodecError.Kind.INVALID, "expected $what")

internal fun outOfRange(what: Any): Nothing = throw CodecError(CodecError.Kind.RANGE, "$what is out of range")

internal fun outside(what: Any, min: Any, max: Any): Nothing =
    throw CodecError(CodecError.Kind.RANGE, "$what is outside its bounds, $min to $max")

internal fun unknown(what: String): Nothing = throw CodecError(CodecError.Kind.UNKNOWN, "there is no $what")

internal fun duplicate(what: String): Nothing = throw CodecError(CodecError.Kind.DUPLICATE, "$what stands twice")

internal fun missing(): Nothing = throw CodecError(CodecError.Kind.MISSING, "the field is missing")

internal fun atMost(limit: Int, count: Long, what: String): Int =
    if (count > limit) throw CodecError(CodecError.Kind.LIMIT, "more than $limit $what") else count.toInt()
