// next:omit
package nextwire;

// next:end
/** The two ends of a stream of a struct that has delta fields. A message that fails leaves either as it was. */
public final class Streams {
    private Streams() {}

    /** Writes each message as it differs from the one before. */
    public static final class Encoder<T> {
        private final StructCodec<T> codec;
        private long[] last;

        public Encoder(StructCodec<T> codec) {
            this.codec = codec;
        }

        public byte[] encode(T value) {
            var writer = new Writer();
            writer.last = last;
            codec.write(writer, codec.given(value));
            last = codec.deltas(value);
            return writer.finish();
        }

        /** Starts a new stream. */
        public void reset() {
            last = null;
        }
    }

    /** Reads what an {@link Encoder} writes. */
    public static final class Decoder<T> {
        private final StructCodec<T> codec;
        private long[] last;

        public Decoder(StructCodec<T> codec) {
            this.codec = codec;
        }

        public T decode(byte[] bytes) {
            return decode(bytes, Long.MAX_VALUE);
        }

        /** Fails with the kind {@code LIMIT} once the value takes about so many bytes of memory. */
        public T decode(byte[] bytes, long budget) {
            var reader = new Reader(bytes, budget);
            reader.last = last;
            T value = codec.read(reader);
            last = codec.deltas(value);
            return value;
        }

        /** Starts a new stream. */
        public void reset() {
            last = null;
        }
    }
}
