// next:omit
package nextwire;

// next:end
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Collects the bits of one message. */
public final class Writer extends Usage {
    static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private static final int SHORT_TEXT = 24;

    private byte[] bytes = new byte[128];
    private int size;
    /** How many bits of the last byte are still free. */
    private int free;

    Writer() {
        super(Long.MAX_VALUE);
    }

    /** Ends a struct. */
    public void leave() {
        depth--;
        align();
    }

    byte[] finish() {
        return size == 0 ? new byte[1] : Arrays.copyOf(bytes, size);
    }

    void align() {
        free = 0;
    }

    private void ensure(int more) {
        if (more > bytes.length - size) grow(more);
    }

    private void grow(int more) {
        int needed = within(Integer.MAX_VALUE - 8, (long) size + more, "bytes in a message");
        bytes = Arrays.copyOf(bytes, Math.max(needed, bytes.length * (bytes.length < 1 << 16 ? 4 : 2)));
    }

    void bits(long value, int count) {
        ensure(8);
        long rest = value & (-1L >>> -count);
        if (free > 0) {
            bytes[size - 1] |= (byte) (rest << (8 - free));
            rest >>>= free;
        }
        LONGS.set(bytes, size, rest);
        size += (count - free + 7) >> 3;
        free = (free - count) & 7;
    }

    void leb(long value) {
        ensure(10);
        align();
        int at = size;
        long rest = value;
        for (; (rest & ~0x7f) != 0; rest >>>= 7) bytes[at++] = (byte) (rest | 0x80);
        bytes[at] = (byte) rest;
        size = at + 1;
    }

    void raw(byte[] data) {
        ensure(data.length);
        System.arraycopy(data, 0, bytes, size, data.length);
        size += data.length;
    }

    void sized(byte[] data) {
        leb(within(MAX_BYTES, data.length, "bytes"));
        raw(data);
    }

    void text(String text) {
        if (text.length() > SHORT_TEXT || !ascii(text)) {
            sized(Scalars.wellFormed(text).getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Writes a short text without a copy of it, if it is ASCII. */
    private boolean ascii(String text) {
        ensure(SHORT_TEXT + 1);
        int length = text.length();
        for (int index = 0; index < length; index++) {
            char letter = text.charAt(index);
            if (letter >= 0x80) return false;
            bytes[size + 1 + index] = (byte) letter;
        }
        align();
        bytes[size] = (byte) length;
        size += length + 1;
        return true;
    }

    /** Leaves one byte for a count of what follows, and returns where that starts. */
    int reserve() {
        ensure(1);
        align();
        return ++size;
    }

    /** Starts a variant, or a field of an open struct. */
    int startPayload(int number) {
        leb(number);
        return reserve();
    }

    void endPayload(int start) {
        fillIn(start, within(MAX_BYTES, size - start, "bytes"));
    }

    void fillIn(int start, int count) {
        align();
        if (count < 0x80) {
            bytes[start - 1] = (byte) count;
        } else {
            widen(start, count);
        }
    }

    private void widen(int start, int count) {
        int more = (31 - Integer.numberOfLeadingZeros(count)) / 7;
        ensure(more);
        System.arraycopy(bytes, start, bytes, start + more, size - start);
        size += more;
        for (int index = 0; index <= more; index++) {
            bytes[start - 1 + index] = (byte) (count >> 7 * index & 0x7f | (index < more ? 0x80 : 0));
        }
    }
}
