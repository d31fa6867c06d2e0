// next:omit
package nextwire;

// next:end
import java.util.Base64;
import java.util.Collection;
import java.util.Map;

/** The codecs of the types that hold no other, and are no numbers or times. */
final class Scalars {
    static final Text TEXT = new Text();

    private Scalars() {}

    static String wellFormed(String text) {
        Utf8.lengthOf(text);
        return text;
    }

    /** By UTF-8, in which surrogates come after all other characters. */
    static int compareTexts(String one, String other) {
        for (int index = 0; index < Math.min(one.length(), other.length()); index++) {
            if (one.charAt(index) != other.charAt(index)) return one.codePointAt(index) - other.codePointAt(index);
        }
        return one.length() - other.length();
    }

    static String textOf(Object json) {
        if (json instanceof String text) return text;
        throw CodecError.expected("a string");
    }

    static final class Bool extends Codec<Boolean> {
        @Override
        public long leastBits() {
            return 1;
        }

        @Override
        boolean isPacked() {
            return true;
        }

        @Override
        int compare(Boolean one, Boolean other) {
            return one.compareTo(other);
        }

        @Override
        protected void write(Writer writer, Boolean value) {
            writer.bits(value ? 1 : 0, 1);
        }

        @Override
        protected Boolean read(Reader reader) {
            return reader.bits(1) == 1;
        }

        @Override
        Object format(Usage usage, Boolean value) {
            return value;
        }

        @Override
        Boolean parse(Usage usage, Object json) {
            if (json instanceof Boolean value) return value;
            throw CodecError.expected("true or false");
        }

        @Override
        Boolean parseKey(Usage usage, String key) {
            return parse(usage, key.equals("true") || key.equals("false") ? Boolean.valueOf(key) : null);
        }
    }

    static final class Text extends Codec<String> {
        @Override
        public long leastBits() {
            return 8;
        }

        @Override
        int compare(String one, String other) {
            return compareTexts(one, other);
        }

        @Override
        protected void write(Writer writer, String value) {
            writer.text(value);
        }

        @Override
        protected String read(Reader reader) {
            return reader.text();
        }

        @Override
        Object format(Usage usage, String value) {
            return wellFormed(value);
        }

        @Override
        String parse(Usage usage, Object json) {
            return wellFormed(textOf(json));
        }
    }

    static final class Blob extends Codec<byte[]> {
        @Override
        public long leastBits() {
            return 8;
        }

        @Override
        protected void write(Writer writer, byte[] value) {
            writer.sized(value);
        }

        @Override
        protected byte[] read(Reader reader) {
            return reader.raw(reader.size());
        }

        @Override
        Object format(Usage usage, byte[] value) {
            return Base64.getEncoder().encodeToString(value);
        }

        @Override
        byte[] parse(Usage usage, Object json) {
            String text = textOf(json);
            if (text.length() % 4 != 0) throw CodecError.expected("padded base64");
            try {
                return Base64.getDecoder().decode(text);
            } catch (IllegalArgumentException error) {
                throw CodecError.expected("base64");
            }
        }
    }

    /** A {@code void}, what a variant without a type carries, and what a set has beside each key. */
    static final class Nothing extends Codec<Void> {
        @Override
        public long leastBits() {
            return 0;
        }

        @Override
        boolean isPacked() {
            return true;
        }

        @Override
        boolean takesNull() {
            return true;
        }

        @Override
        protected void write(Writer writer, Void value) {}

        @Override
        protected Void read(Reader reader) {
            return null;
        }

        @Override
        Object format(Usage usage, Void value) {
            return Map.of();
        }

        @Override
        Void parse(Usage usage, Object json) {
            JsonFields.objectOf(json);
            return null;
        }
    }

    static final class Anything extends Codec<Object> {
        private static final int MAX_NESTING = 1000;

        @Override
        public long leastBits() {
            return 0;
        }

        @Override
        boolean takesNull() {
            return true;
        }

        @Override
        Object format(Usage usage, Object value) {
            if (!isFinite(value, 0)) throw CodecError.expected("a finite number");
            return value;
        }

        @Override
        Object parse(Usage usage, Object json) {
            if (!isFinite(json, 0)) throw CodecError.range("a number");
            return json;
        }

        private static boolean isFinite(Object value, int depth) {
            if (depth > MAX_NESTING) throw CodecError.limit(MAX_NESTING, "nested lists and maps");
            if (value instanceof Map<?, ?> map) return isFinite(map.values(), depth);
            if (value instanceof Collection<?> items) {
                for (Object item : items) {
                    if (!isFinite(item, depth + 1)) return false;
                }
            }
            return !(value instanceof Double || value instanceof Float) || Double.isFinite(((Number) value).doubleValue());
        }
    }
}
