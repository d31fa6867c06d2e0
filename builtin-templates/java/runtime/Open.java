// next:omit
package nextwire;

// next:end
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** The binary form of an open struct. */
public final class Open {
    private Open() {}

    static CodecError repeated(long number) {
        return CodecError.duplicate("the field " + number);
    }

    static TreeMap<Long, byte[]> inOrder(Map<Long, byte[]> unknown) {
        var number = Forms.unsigned(long.class, Usage.NUMBER_BITS);
        var sorted = new TreeMap<Long, byte[]>();
        unknown.forEach((key, data) -> sorted.put(number.check(number.given(key)), Forms.bytes().given(data)));
        return sorted;
    }

    static Map<Long, byte[]> keep(Usage usage, Map<Long, byte[]> unknown, long number, byte[] data) {
        Map<Long, byte[]> kept = unknown == null ? new LinkedHashMap<>() : unknown;
        if (kept.put(number, data) != null) throw repeated(number);
        usage.spend(Usage.OBJECT_COST);
        return kept;
    }

    /** Writes the fields, with the unknown ones among them. */
    public static final class FieldWriter {
        private final Writer writer;
        /** Those that are still to come. */
        private final TreeMap<Long, byte[]> unknown;
        private final int first;
        private int count;
        /** The field that is being written, and where its payload starts. */
        private String current;
        private int payload;

        public FieldWriter(Writer writer, Map<Long, byte[]> unknown) {
            writer.enter();
            this.writer = writer;
            this.unknown = unknown == null ? null : inOrder(unknown);
            this.count = unknown == null ? 0 : unknown.size();
            this.first = writer.reserve();
        }

        /** Ends the field before, and returns what takes the payload of this one. */
        public Writer start(int number, String name) {
            end();
            if (unknown != null) writeUnknown(writer, unknown, number, name);
            count++;
            current = name;
            payload = writer.startPayload(number);
            return writer;
        }

        private void end() {
            try {
                if (payload > 0) writer.endPayload(payload);
            } catch (CodecError error) {
                throw error.in(current);
            }
        }

        public void finish() {
            end();
            if (unknown != null) writeUnknown(writer, unknown, Integer.MAX_VALUE, "");
            writer.fillIn(first, Usage.within(Usage.MAX_ITEMS, count, "fields"));
            writer.leave();
        }

        private static void writeUnknown(Writer writer, TreeMap<Long, byte[]> unknown, int before, String name) {
            while (!unknown.isEmpty() && unknown.firstKey() <= before) {
                var field = unknown.pollFirstEntry();
                if (field.getKey() == before) throw repeated(before).in(name);
                writer.leb(field.getKey());
                writer.sized(field.getValue());
            }
        }
    }

    /** Reads the fields in the order in which they come. A known one has an index, from 0. */
    public static final class FieldReader {
        private final Reader reader;
        private int left;
        private int number;
        /** The end of the input around the payload that is being read, or -1. */
        private int outer = -1;
        /** A bit for each known field that has been read, and the same from the index 64 on. */
        private long seen;
        private final boolean[] seenLater;

        public FieldReader(Reader reader, int known) {
            reader.enter();
            this.reader = reader;
            this.left = reader.count(16);
            this.seenLater = known > 64 ? new boolean[known] : null;
        }

        /** Moves on to the next field, or to the end of the struct. */
        public boolean advance() {
            if (outer >= 0) reader.widen(outer);
            if (left-- == 0) {
                reader.leave();
                return false;
            }
            outer = reader.end();
            number = reader.startPayload(Usage.NUMBER_BITS);
            return true;
        }

        public int number() {
            return number;
        }

        /** Refuses a field that has no default, if it has not been read. */
        public void require(int index, String name) {
            if (!has(index)) throw CodecError.missing().in(name);
        }

        private boolean has(int index) {
            return index < 64 ? (seen >> index & 1) != 0 : seenLater[index];
        }

        /** Returns what has the payload of the field, which is this known one. */
        public Reader start(int index, String name) {
            if (has(index)) throw repeated(number).in(name);
            if (index < 64) {
                seen |= 1L << index;
            } else {
                seenLater[index] = true;
            }
            return reader;
        }

        /** Returns the unknown fields with this one among them. */
        public Map<Long, byte[]> keep(Map<Long, byte[]> unknown) {
            return Open.keep(reader, unknown, number, reader.rest());
        }
    }
}
