// next:omit
package nextwire;

// next:end
import java.nio.charset.StandardCharsets;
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

    void align() {
        left = 0;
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
        String text = new String(bytes, at, size, StandardCharsets.UTF_8);
        if (text.indexOf(0xfffd) >= 0) checkText(text, size);
        at += size;
        return text;
    }

    /** A replacement character stands for bad bytes, or for itself. */
    private void checkText(String text, int size) {
        byte[] again = text.getBytes(StandardCharsets.UTF_8);
        if (!Arrays.equals(again, 0, again.length, bytes, at, at + size)) throw CodecError.expected("UTF-8");
    }

    /** Ends the input after a payload, and returns what {@link #widen} needs. */
    int narrow(int size) {
        int outer = end;
        end = at + size;
        return outer;
    }

    /** Goes on after the payload, whatever is left of it. */
    void widen(int outer) {
        align();
        at = end;
        end = outer;
    }
}
