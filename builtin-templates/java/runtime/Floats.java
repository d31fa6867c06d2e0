// next:omit
package nextwire;

// next:end
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The codecs of the two floats. */
final class Floats {
    private Floats() {}

    /** A JSON number, as it is to be spelt. */
    record Digits(String text) {}

    /** Before Java 19, {@code toString} may give more digits than a float needs. */
    private static Object format(double value, boolean isNarrow) {
        if (!Double.isFinite(value)) return Double.toString(value);
        if (value == 0) return new Digits(Double.toString(value));
        var exact = new BigDecimal(value);
        // What needs fewer digits than these comes out the same, unless it is subnormal.
        int digits = Math.abs(value) < (isNarrow ? Float.MIN_NORMAL : Double.MIN_NORMAL) ? 1 : isNarrow ? 6 : 15;
        for (; ; digits++) {
            // More numbers round to a power of two from above than from below.
            for (var mode : new RoundingMode[] {RoundingMode.HALF_EVEN, RoundingMode.UP}) {
                var near = exact.round(new MathContext(digits, mode)).stripTrailingZeros();
                double read = Double.parseDouble(near.toString());
                if ((isNarrow ? (float) read : read) == value) {
                    return new Digits(near.scale() < 0 && Math.abs(value) < 1e15 ? near.toPlainString() : near.toString());
                }
            }
        }
    }

    private static double parse(Object json, boolean isNarrow) {
        if (json instanceof Number number) {
            double value = number.doubleValue();
            if (Double.isInfinite(isNarrow ? (float) value : value)) throw CodecError.range("the number");
            return value;
        }
        if ("NaN".equals(json) || "Infinity".equals(json) || "-Infinity".equals(json)) {
            return Double.parseDouble((String) json);
        }
        throw CodecError.expected("a number");
    }

    static final class Narrow extends Codec<Float> {
        @Override
        public long leastBits() {
            return 32;
        }

        @Override
        protected void write(Writer writer, Float value) {
            writer.align();
            writer.bits(Float.floatToIntBits(value), 32);
        }

        @Override
        protected Float read(Reader reader) {
            reader.align();
            return Float.intBitsToFloat((int) reader.bits(32));
        }

        @Override
        Object format(Usage usage, Float value) {
            return Floats.format(value, true);
        }

        @Override
        Float parse(Usage usage, Object json) {
            return (float) Floats.parse(json, true);
        }
    }

    static final class Wide extends Codec<Double> {
        @Override
        public long leastBits() {
            return 64;
        }

        @Override
        protected void write(Writer writer, Double value) {
            writer.align();
            writer.bits(Double.doubleToLongBits(value), 64);
        }

        @Override
        protected Double read(Reader reader) {
            reader.align();
            return Double.longBitsToDouble(reader.bits(64));
        }

        @Override
        Object format(Usage usage, Double value) {
            return Floats.format(value, false);
        }

        @Override
        Double parse(Usage usage, Object json) {
            return Floats.parse(json, false);
        }
    }
}
