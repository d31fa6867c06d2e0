// next:omit
package nextwire;

// next:end
import java.util.Arrays;

/** Goes through the bits of one message. */
public final class Reader extends Usage {
    private final byte[] bytes;
    /** The first byte of which nothing has been read. */
    private int at;
    /** How many bits of the byte before it are left. */
    private int left;
    /** The end of the input, or of the payload that is being read. */
    private int end;

    Reader(byte[] bytes, long budget) {
        super(budget);
        this.bytes = bytes;
        this.end = bytes.length;
    }

    /** Ends a struct. */
    public void leave() {
        depth--;
        align();
    }

    // An integer field that has no bounds and no state, for which generated code needs no codec.

    public long unsigned(String name, int width) {
        if (IntegerCodec.isWhole(width)) align();
        if (!has(width)) throw CodecError.truncated().in(name);
        return bits(width);
    }

    public long signed(String name, int width) {
        return unsigned(name, width) << -width >> -width;
    }

    public long varint(String name, int width) {
        try {
            return leb(width);
        } catch (CodecError error) {
            throw error.in(name);
        }
    }

    public long zigzag(String name, int width) {
        long folded = varint(name, width);
        return folded >>> 1 ^ -(folded & 1);
    }

    void align() {
        left = 0;
    }

    boolean has(int bits) {
        return bits - left <= 8L * (end - at);
    }

    long bits(int count) {
        int more = (count - left + 7) >> 3;
        if (more > end - at) throw CodecError.truncated();
        long value = bytes.length - at >= 8 ? (long) Writer.LONGS.get(bytes, at) : tail();
        if (left > 0) value = value << left | (bytes[at - 1] & 0xff) >> (8 - left);
        at += more;
        left = (left - count) & 7;
        return value & (-1L >>> -count);
    }

    private long tail() {
        if (bytes.length >= 8) return (long) Writer.LONGS.get(bytes, bytes.length - 8) >>> 8 * (at + 8 - bytes.length);
        long value = 0;
        for (int index = bytes.length - 1; index >= at; index--) value = value << 8 | bytes[index] & 0xff;
        return value;
    }

    /** An unsigned number of at most so many bits, which are 8 or more. */
    long leb(int width) {
        align();
        if (at < end && bytes[at] >= 0) return bytes[at++];
        return longLeb(width);
    }

    private long longLeb(int width) {
        if (end - at >= 2 && bytes[at + 1] > 0 && width >= 14) {
            at += 2;
            return bytes[at - 2] & 0x7f | bytes[at - 1] << 7;
        }
        long value = 0;
        int place = at;
        for (int shift = 0; shift < width; shift += 7) {
            if (place >= end) throw CodecError.truncated();
            int next = bytes[place++];
            if (width - shift < 7 && (next & 0x7f) >> (width - shift) != 0) break;
            value |= (next & 0x7fL) << shift;
            if (next == 0) throw CodecError.expected("a number with no needless byte");
            if (next > 0) {
                at = place;
                return value;
            }
        }
        throw CodecError.range("the number");
    }

    long peekLength() {
        int start = at;
        long length = leb(32);
        at = start;
        return length;
    }

    /** A count of elements, which the rest of the input can hold. */
    int count(long leastBits) {
        int count = within(MAX_ITEMS, leb(32), "elements");
        if (count * leastBits > 8L * (end - at)) throw CodecError.truncated();
        return count;
    }

    /** A count of bytes, which follow. */
    int size() {
        int size = within(MAX_BYTES, leb(32), "bytes");
        if (size > end - at) throw CodecError.truncated();
        return size;
    }

    byte[] raw(int size) {
        if (size > end - at) throw CodecError.truncated();
        spend(size);
        at += size;
        return Arrays.copyOfRange(bytes, at - size, at);
    }

    String text() {
        int size = size();
        spend(size);
        at += size;
        return Utf8.decode(bytes, at - size, at);
    }

    int end() {
        return end;
    }

    /** Returns the number of a variant or of an open struct's field, and ends the input after its payload. */
    int startPayload(int width) {
        align();
        if (end - at < 2) return startLongPayload(width);
        int number = bytes[at];
        int size = bytes[at + 1];
        if ((number | size) < 0 || size > end - at - 2) return startLongPayload(width);
        at += 2;
        end = at + size;
        return number;
    }

    private int startLongPayload(int width) {
        int number = (int) leb(width);
        int size = size();
        end = at + size;
        return number;
    }

    byte[] rest() {
        return raw(end - at);
    }

    /** Goes on after the payload, whatever is left of it. */
    void widen(int outer) {
        align();
        at = end;
        end = outer;
    }
}
