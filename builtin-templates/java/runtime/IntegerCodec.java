// next:omit
package nextwire;

// next:end
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;

/** An integer. A {@code uint64} has the bits of its {@code long}. */
public final class IntegerCodec<T extends Number> extends Codec<T> {
    /** Beyond this, a reader that holds numbers as floats loses digits. */
    static final long MAX_SAFE = (1L << 53) - 1;

    static final Pattern DECIMAL = Pattern.compile("0|-?[1-9][0-9]*");

    final int bits;
    final boolean isSigned;
    private final Class<T> type;
    private final boolean isLeb;
    private final long min;
    private final long max;
    /** Its place among its struct's delta fields, or -1. */
    private final int delta;

    private IntegerCodec(Class<T> type, int bits, boolean isSigned, boolean isLeb, long min, long max, int delta) {
        this.type = type;
        this.bits = bits;
        this.isSigned = isSigned;
        this.isLeb = isLeb;
        this.min = min;
        this.max = max;
        this.delta = delta;
    }

    static <T extends Number> IntegerCodec<T> of(Class<T> type, int bits, boolean isSigned, boolean isLeb) {
        long min = isSigned ? -1L << (bits - 1) : 0;
        return new IntegerCodec<>(type, bits, isSigned, isLeb, min, min + (-1L >>> -bits), -1);
    }

    public IntegerCodec<T> between(long least, long greatest) {
        return new IntegerCodec<>(type, bits, isSigned, isLeb, least, greatest, delta);
    }

    public IntegerCodec<T> delta(int index) {
        return new IntegerCodec<>(type, bits, isSigned, isLeb, min, max, index);
    }

    /** The number that the lowest bits stand for. */
    long wrap(long value) {
        return isSigned ? value << -bits >> -bits : value << -bits >>> -bits;
    }

    static boolean isWhole(int bits) {
        return bits >= 8 && (bits & (bits - 1)) == 0;
    }

    int heldBits() {
        return type == long.class ? 64 : type == int.class ? 32 : type == short.class ? 16 : 8;
    }

    long check(long value) {
        if (value - min + Long.MIN_VALUE > max - min + Long.MIN_VALUE) throw outside(value, min, max, isWrapping());
        return value;
    }

    private boolean isWrapping() {
        return !isSigned && bits == 64;
    }

    private static CodecError outside(long value, long min, long max, boolean isWrapping) {
        return CodecError.bounds(textOf(value, isWrapping), textOf(min, isWrapping), textOf(max, isWrapping));
    }

    private static String textOf(long value, boolean isWrapping) {
        return isWrapping ? Long.toUnsignedString(value) : Long.toString(value);
    }

    @SuppressWarnings("unchecked") // The class of a primitive stands for that of its box.
    private T box(long value) {
        if (type == short.class) return (T) Short.valueOf((short) value);
        if (type == int.class) return (T) Integer.valueOf((int) value);
        if (type == byte.class) return (T) Byte.valueOf((byte) value);
        return (T) Long.valueOf(value);
    }

    @Override
    public long leastBits() {
        return isLeb ? 8 : bits;
    }

    @Override
    boolean isPacked() {
        return !isLeb && !isWhole(bits);
    }

    @Override
    int compare(T one, T other) {
        return order(one.longValue(), other.longValue());
    }

    int order(long one, long other) {
        return isSigned ? Long.compare(one, other) : Long.compareUnsigned(one, other);
    }

    private void put(Writer writer, long value) {
        long number = delta < 0 ? check(value) : wrap(check(value) - writer.last(delta));
        if (isLeb) {
            writer.leb(isSigned ? number << 1 ^ number >> 63 : number);
        } else {
            if (!isPacked()) writer.align();
            writer.bits(number, bits);
        }
    }

    private long take(Reader reader) {
        long number;
        if (isLeb) {
            number = reader.leb(bits);
            if (isSigned) number = number >>> 1 ^ -(number & 1);
        } else {
            if (!isPacked()) reader.align();
            number = reader.bits(bits);
        }
        return check(wrap(delta < 0 ? number : number + reader.last(delta)));
    }

    @Override
    protected void write(Writer writer, T value) {
        put(writer, value.longValue());
    }

    @Override
    protected T read(Reader reader) {
        return box(take(reader));
    }

    /** Small integers go through one word, several at a time. */
    @Override
    void writeAll(Writer writer, List<T> items) {
        if (!isPacked()) {
            super.writeAll(writer, items);
            return;
        }
        long word = 0;
        int used = 0;
        int index = 0;
        try {
            for (T item : items) {
                if (used + bits > 64) {
                    writer.bits(word, used);
                    word = 0;
                    used = 0;
                }
                word |= (check(given(item).longValue()) & -1L >>> -bits) << used;
                used += bits;
                index++;
            }
        } catch (CodecError error) {
            throw error.at(index);
        }
        if (used > 0) writer.bits(word, used);
    }

    @Override
    void readAll(Reader reader, List<T> items, int count) {
        int width = bits;
        // Unsigned bits are within their type, so that only bounds need a check.
        boolean isPlain = isPacked() && min == 0 && max == -1L >>> -width;
        while (isPlain && items.size() < count) {
            int taken = Math.min(count - items.size(), 64 / width);
            if (!reader.has(taken * width)) break;
            for (long word = reader.bits(taken * width); taken > 0; taken--, word >>>= width) items.add(box(word & max));
        }
        for (int index = items.size(); index < count; index++) items.add(box(take(reader)));
    }

    /** A number where that is safe, as an enum has it. */
    Object formatShort(long value) {
        boolean isSafe = check(value) <= MAX_SAFE && value >= (isSigned ? -MAX_SAFE : 0);
        return isSafe ? (Object) value : textOf(value, isWrapping());
    }

    @Override
    Object format(Usage usage, T value) {
        return bits > 32 ? textOf(check(value.longValue()), isWrapping()) : formatShort(value.longValue());
    }

    long parseLong(Object json, boolean takesText) {
        if (json instanceof Number number) {
            double near = number.doubleValue();
            if (Math.abs(near) > MAX_SAFE) throw CodecError.range(number);
            if (near == Math.rint(near)) return fit(BigInteger.valueOf((long) near));
        } else if (takesText && json instanceof String text && DECIMAL.matcher(text).matches()) {
            if (text.length() > 20) throw CodecError.range("the number");
            return fit(new BigInteger(text));
        }
        throw CodecError.expected("an integer");
    }

    private long fit(BigInteger number) {
        boolean fits = isSigned ? number.bitLength() < bits : number.signum() >= 0 && number.bitLength() <= bits;
        if (!fits) throw CodecError.range(number);
        return check(number.longValue());
    }

    @Override
    T parse(Usage usage, Object json) {
        return box(parseLong(json, bits > 32));
    }

    @Override
    T parseKey(Usage usage, String key) {
        return box(parseLong(key, true));
    }
}
