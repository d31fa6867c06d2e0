// next:omit
package nextwire

import java.math.BigDecimal
import java.time.DateTimeException
import java.time.Instant
import java.time.LocalDateTime
import java.time.ZoneOffset
import java.time.temporal.ChronoUnit
import kotlin.time.Duration
import kotlin.time.Duration.Companion.nanoseconds

// next:end
private val INT64 = Codec.long(64)

internal object TimeCodec : Codec<Instant>() {
    private val spelling = Regex("""(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{1,9})?)(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d))""")
    private val held = timeOf(Long.MIN_VALUE)..timeOf(Long.MAX_VALUE).plusNanos(999)

    private fun timeOf(micros: Long): Instant = Instant.ofEpochSecond(micros / 1_000_000, micros % 1_000_000 * 1000)

    /** RFC 3339 has four digits for the year. */
    private fun checkYear(time: Instant): Instant = if (time.epochSecond in -62_135_596_800..253_402_300_799) time else outOfRange(time)

    override fun leastBits(): Long = 64

    override fun write(writer: Writer, value: Instant) =
        INT64.write(writer, if (value in held) value.epochSecond * 1_000_000 + value.nano / 1000 else outOfRange(value))

    override fun read(reader: Reader): Instant = timeOf(INT64.read(reader))

    override fun format(usage: Usage, value: Instant): Any = checkYear(value).truncatedTo(ChronoUnit.MICROS).toString()

    override fun parse(usage: Usage, json: Any?): Instant {
        val match = spelling.matchEntire(textOf(json)) ?: expected("a time such as 2024-01-02T03:04:05Z")
        val (local, sign, hours, minutes) = match.destructured
        val offset = if (sign.isEmpty()) 0 else (3600 * hours.toLong() + 60 * minutes.toLong()) * if (sign == "+") 1 else -1
        return try {
            checkYear(LocalDateTime.parse(local).toInstant(ZoneOffset.UTC).minusSeconds(offset))
        } catch (_: DateTimeException) {
            expected("a day and a time of day that exist")
        }
    }
}

private val DURATION = Regex("""(-?\d+)(?:\.(\d{1,9}))?s""")

/** Past 146 years a `Duration` keeps only milliseconds, so the bounds are checked on the nanoseconds. */
internal class DurationCodec(min: Long, max: Long) : Codec<Duration>() {
    private val nanos = INT64.between(min, max)

    private fun nanosOf(value: Duration): Long =
        if (value.absoluteValue > Long.MAX_VALUE.nanoseconds) outOfRange(value) else nanos.width.check(value.inWholeNanoseconds)

    override fun leastBits(): Long = 64

    override fun write(writer: Writer, value: Duration) = nanos.write(writer, nanosOf(value))

    override fun read(reader: Reader): Duration = nanos.read(reader).nanoseconds

    override fun format(usage: Usage, value: Duration): Any = BigDecimal.valueOf(nanosOf(value), 9).stripTrailingZeros().toPlainString() + "s"

    override fun parse(usage: Usage, json: Any?): Duration {
        val (seconds, fraction) = (DURATION.matchEntire(textOf(json)) ?: expected("a duration such as 1.5s")).destructured
        return nanos.width.check((seconds + fraction.padEnd(9, '0')).toLongOrNull() ?: outOfRange("the duration")).nanoseconds
    }
}
