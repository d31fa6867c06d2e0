// next:omit
package nextwire;

// next:end
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The JSON of a struct that is being written or read: an object, or the items of a tuple. */
public final class JsonFields {
    static final String UNKNOWN = "$unknown";

    private final Usage usage;
    private final Map<Object, Object> object;
    private final List<Object> items;
    /** The names of the fields that have been given a value, by their numbers. Only beside unknown ones is it kept. */
    private final Map<Long, String> known;

    JsonFields(Usage usage, Map<Object, Object> object, List<Object> items) {
        this.usage = usage;
        this.object = object;
        this.items = items;
        this.known = object.containsKey(UNKNOWN) ? new LinkedHashMap<>() : null;
    }

    static JsonFields of(Usage usage, Object json, int tupleSize) {
        if (tupleSize == 0) return new JsonFields(usage, objectOf(json), List.of());
        return new JsonFields(usage, new LinkedHashMap<>(), new ArrayList<>(Lists.listOf(json, tupleSize)));
    }

    @SuppressWarnings("unchecked") // Any map can be read as one of objects.
    static Map<Object, Object> objectOf(Object json) {
        if (json instanceof Map) return (Map<Object, Object>) json;
        throw CodecError.expected("an object");
    }

    public <T> void put(String name, Codec<T> codec, T value) {
        if (value == null && codec.isOptional()) return;
        try {
            object.put(name, codec.format(usage, codec.given(value)));
        } catch (CodecError error) {
            throw error.in(name);
        }
    }

    public <T> void put(int index, Codec<T> codec, T value) {
        try {
            items.set(index, codec.format(usage, codec.given(value)));
        } catch (CodecError error) {
            throw error.at(index);
        }
    }

    public <T> T get(long number, String name, Codec<T> codec) {
        if (!object.containsKey(name) && !codec.isOptional()) throw CodecError.missing().in(name);
        return get(number, name, codec, null);
    }

    public <T> T get(long number, String name, Codec<T> codec, T fallback) {
        try {
            T value = object.containsKey(name) ? codec.parse(usage, object.get(name)) : fallback;
            if (known != null && (value != null || !codec.isOptional())) known.put(number, name);
            return value;
        } catch (CodecError error) {
            throw error.in(name);
        }
    }

    public <T> T get(int index, Codec<T> codec) {
        try {
            return codec.parse(usage, items.get(index));
        } catch (CodecError error) {
            throw error.at(index);
        }
    }

    static Object formatPayload(Usage usage, int bits, long number, byte[] data) {
        var fields = new JsonFields(usage, new LinkedHashMap<>(), List.of());
        fields.put("number", Forms.unsigned(long.class, bits), number);
        fields.put("data", Forms.bytes(), data);
        return fields.object;
    }

    static Map.Entry<Long, byte[]> parsePayload(Usage usage, int bits, Object json) {
        var fields = of(usage, json, 0);
        return Map.entry(fields.get(1, "number", Forms.unsigned(long.class, bits)), fields.get(2, "data", Forms.bytes()));
    }

    public void putUnknown(Map<Long, byte[]> unknown) {
        if (unknown == null || unknown.isEmpty()) return;
        var payloads = new ArrayList<>();
        try {
            Open.inOrder(unknown).forEach((number, data) -> payloads.add(formatPayload(usage, Usage.NUMBER_BITS, number, data)));
        } catch (CodecError error) {
            throw error.only(UNKNOWN);
        }
        object.put(UNKNOWN, payloads);
    }

    /** Comes after all the fields that the struct knows. */
    public Map<Long, byte[]> getUnknown() {
        if (object.get(UNKNOWN) == null) return null;
        Map<Long, byte[]> unknown = null;
        try {
            for (Object item : Lists.listOf(object.get(UNKNOWN), Lists.ANY_LENGTH)) {
                var payload = parsePayload(usage, Usage.NUMBER_BITS, item);
                unknown = Open.keep(usage, unknown, payload.getKey(), payload.getValue());
            }
        } catch (CodecError error) {
            throw error.only(UNKNOWN);
        }
        for (var field : known.entrySet()) {
            if (unknown != null && unknown.containsKey(field.getKey())) throw Open.repeated(field.getKey()).in(field.getValue());
        }
        return unknown;
    }
}
