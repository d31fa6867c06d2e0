// next:omit
package nextwire;

// next:end
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Collects the bits of one message. */
public final class Writer extends Usage {
    static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private static final int MAX_SPARE = 1 << 16;

    /** The buffer of the thread's last message, unless another message is using it. */
    private static final ThreadLocal<byte[][]> SPARE = ThreadLocal.withInitial(() -> new byte[1][]);

    private final byte[][] spare = SPARE.get();
    private byte[] bytes = spare[0] == null ? new byte[256] : spare[0];
    private int size;
    /** How many bits of the last byte are still free. */
    private int free;

    Writer() {
        super(Long.MAX_VALUE);
        spare[0] = null;
    }

    /** Ends a struct. */
    public void leave() {
        depth--;
        align();
    }

    // An integer field that has no bounds and no state, for which generated code needs no codec.

    public void unsigned(String name, long value, int width) {
        if (width < 64 && value >>> width != 0) throw CodecError.range(value).in(name);
        if (IntegerCodec.isWhole(width)) align();
        bits(value, width);
    }

    public void signed(String name, long value, int width) {
        if (value << -width >> -width != value) throw CodecError.range(value).in(name);
        if (IntegerCodec.isWhole(width)) align();
        bits(value, width);
    }

    public void varint(String name, long value, int width) {
        if (width < 64 && value >>> width != 0) throw CodecError.range(value).in(name);
        leb(value);
    }

    public void zigzag(String name, long value, int width) {
        varint(name, value << 1 ^ value >> 63, width);
    }

    byte[] finish() {
        if (bytes.length <= MAX_SPARE) spare[0] = bytes;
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
        int length = within(MAX_BYTES, text.length(), "bytes");
        ensure(1 + (length < 1 << 12 ? 3 * length : within(MAX_BYTES, Utf8.lengthOf(text), "bytes")));
        align();
        int start = size + 1;
        size = Utf8.encode(text, bytes, start);
        fillIn(start, size - start);
    }

    /** Leaves one byte for a count of what follows, and returns where that starts. */
    int reserve() {
        ensure(1);
        align();
        return ++size;
    }

    /** Starts a variant, or a field of an open struct. */
    int startPayload(int number) {
        if (number >= 0x80) {
            leb(number);
            return reserve();
        }
        ensure(2);
        align();
        bytes[size] = (byte) number;
        return size += 2;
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
