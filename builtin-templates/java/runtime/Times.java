// next:omit
package nextwire;

// next:end
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The codecs of {@code time} and {@code duration}. */
final class Times {
    private static final Pattern TIME = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d(?:\\.\\d{1,9})?)(?:Z|([+-])([01]\\d|2[0-3]):([0-5]\\d))");
    private static final Pattern DURATION = Pattern.compile("(-?\\d+)(?:\\.(\\d{1,9}))?s");

    // RFC 3339 has four digits for the year.
    private static final long FIRST_SECOND = -62_135_596_800L;
    private static final long LAST_SECOND = 253_402_300_799L;

    private Times() {}

    static long nanosOf(Duration duration) {
        return exactly(duration.getSeconds(), 1_000_000_000, duration.getNano(), duration);
    }

    /** The least count of parts lies less than a whole second above a multiple that overflows. */
    private static long exactly(long seconds, long parts, long fraction, Object value) {
        long carry = seconds < 0 ? 1 : 0;
        try {
            return Math.addExact(Math.multiplyExact(seconds + carry, parts), fraction - carry * parts);
        } catch (ArithmeticException error) {
            throw CodecError.range(value);
        }
    }

    private static Instant checkYear(Instant time) {
        if (time.getEpochSecond() < FIRST_SECOND || time.getEpochSecond() > LAST_SECOND) throw CodecError.range(time);
        return time;
    }

    private static Matcher match(Pattern pattern, Object json, String example) {
        Matcher parts = pattern.matcher(Scalars.textOf(json));
        if (!parts.matches()) throw CodecError.expected(example);
        return parts;
    }

    static final class Moment extends Codec<Instant> {
        @Override
        public long leastBits() {
            return 64;
        }

        @Override
        protected void write(Writer writer, Instant value) {
            writer.align();
            writer.bits(exactly(value.getEpochSecond(), 1_000_000, value.getNano() / 1000, value), 64);
        }

        @Override
        protected Instant read(Reader reader) {
            reader.align();
            long micros = reader.bits(64);
            return Instant.ofEpochSecond(micros / 1_000_000, micros % 1_000_000 * 1000);
        }

        @Override
        Object format(Usage usage, Instant value) {
            return checkYear(value).truncatedTo(ChronoUnit.MICROS).toString();
        }

        @Override
        Instant parse(Usage usage, Object json) {
            Matcher parts = match(TIME, json, "a time such as 2024-01-02T03:04:05Z");
            Instant time;
            try {
                time = LocalDateTime.parse(parts.group(1)).toInstant(ZoneOffset.UTC);
            } catch (DateTimeException error) {
                throw CodecError.expected("a day and a time of day that exist");
            }
            if (parts.group(2) == null) return checkYear(time);
            long minutes = 60 * Long.parseLong(parts.group(3)) + Long.parseLong(parts.group(4));
            return checkYear(time.plusSeconds(minutes * (parts.group(2).equals("+") ? -60 : 60)));
        }
    }

    static final class Span extends Codec<Duration> {
        @Override
        public long leastBits() {
            return 64;
        }

        @Override
        protected void write(Writer writer, Duration value) {
            writer.align();
            writer.bits(nanosOf(value), 64);
        }

        @Override
        protected Duration read(Reader reader) {
            reader.align();
            return Duration.ofNanos(reader.bits(64));
        }

        @Override
        Object format(Usage usage, Duration value) {
            return BigDecimal.valueOf(nanosOf(value), 9).stripTrailingZeros().toPlainString() + "s";
        }

        @Override
        Duration parse(Usage usage, Object json) {
            Matcher parts = match(DURATION, json, "a duration such as 1.5s");
            String fraction = parts.group(2) == null ? "" : parts.group(2);
            try {
                return Duration.ofNanos(Long.parseLong(parts.group(1) + (fraction + "000000000").substring(0, 9)));
            } catch (NumberFormatException error) {
                throw CodecError.range("the duration");
            }
        }
    }
}
