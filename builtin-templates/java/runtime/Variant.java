// next:omit
package nextwire;

// next:end
import java.util.Collections;
import java.util.function.BiFunction;

/** The variant that is being written or read, in either format. Of a result, {@code ok} is number 1. */
public final class Variant {
    private final Usage usage;
    private final boolean isResult;

    // In binary, a number; in JSON, a name and a value.
    int number;
    String name;
    Object json;

    Variant(Usage usage, boolean isResult) {
        this.usage = usage;
        this.isResult = isResult;
    }

    public <T> void put(int number, String name, String jsonName, Codec<T> codec, T value) {
        try {
            if (!(usage instanceof Writer writer)) {
                json = Collections.singletonMap(jsonName, codec.format(usage, codec.given(value)));
            } else if (isResult) {
                codec.writeAfterBit(writer, number == 1, value);
            } else {
                int start = writer.startPayload(number);
                codec.write(writer, codec.given(value));
                writer.endPayload(start);
            }
        } catch (CodecError error) {
            throw error.in(usage instanceof Writer ? name : jsonName);
        }
    }

    public void putUnknown(int number, byte[] payload) {
        Forms.unsigned(int.class, 16).check(number);
        Forms.bytes().given(payload);
        if (usage instanceof Writer writer) {
            writer.leb(number);
            writer.sized(payload);
        } else {
            json = Collections.singletonMap(JsonFields.UNKNOWN, JsonFields.formatPayload(usage, 16, number, payload));
        }
    }

    /** Whether the input holds this one, which {@link #get} then reads. */
    public boolean is(int number, String name, String jsonName) {
        if (!(usage instanceof Reader)) return jsonName.equals(this.name);
        if (number == this.number) this.name = name;
        return number == this.number;
    }

    public <T> T get(Codec<T> codec) {
        try {
            if (!(usage instanceof Reader reader)) return codec.parse(usage, json);
            return isResult ? codec.readAfterBit(reader) : codec.read(reader);
        } catch (CodecError error) {
            throw error.in(name);
        }
    }

    /** Reads a variant that carries nothing, which is the one given. */
    public <T> T getEmpty(T empty) {
        get(Forms.nothing());
        return empty;
    }

    public <T> T getUnknown(BiFunction<Integer, byte[], T> make) {
        if (usage instanceof Reader reader) return make.apply(number, reader.rest());
        if (!name.equals(JsonFields.UNKNOWN)) throw unknown();
        try {
            var payload = JsonFields.parsePayload(usage, 16, json);
            return make.apply(payload.getKey().intValue(), payload.getValue());
        } catch (CodecError error) {
            throw error.in(name);
        }
    }

    public CodecError unknown() {
        return CodecError.unknown("variant " + (name == null ? number : name));
    }
}
