// next:omit
package nextwire;

// next:end
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the annotations of generated types name, so that any {@code ObjectMapper} writes and reads the schema's JSON. */
public final class Jackson {
    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
            .build());

    private Jackson() {}

    static String print(Object json) {
        var text = new StringWriter();
        try (JsonGenerator generator = MAPPER.createGenerator(text)) {
            emit(generator, MAPPER.getSerializerProviderInstance(), json);
        } catch (IOException error) {
            throw new CodecError(CodecError.Kind.INVALID, error.getMessage());
        }
        return text.toString();
    }

    static Object scan(String text) {
        try (JsonParser parser = MAPPER.createParser(text)) {
            parser.nextToken();
            Object json = treeOf(parser);
            if (parser.nextToken() != null) throw CodecError.expected("nothing after the JSON value");
            return json;
        } catch (IOException error) {
            throw new CodecError(CodecError.Kind.INVALID, error.getMessage());
        }
    }

    private static void emit(JsonGenerator generator, SerializerProvider provider, Object json) throws IOException {
        if (json instanceof Map<?, ?> object) {
            generator.writeStartObject();
            for (var entry : object.entrySet()) {
                generator.writeFieldName(String.valueOf(entry.getKey()));
                emit(generator, provider, entry.getValue());
            }
            generator.writeEndObject();
        } else if (json instanceof List<?> items) {
            generator.writeStartArray();
            for (Object item : items) emit(generator, provider, item);
            generator.writeEndArray();
        } else if (json instanceof Floats.Digits digits) {
            generator.writeNumber(digits.text());
        } else {
            provider.defaultSerializeValue(json, generator);
        }
    }

    /** The value at the parser's token. No setting of a mapper changes a number in it. */
    private static Object treeOf(JsonParser parser) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT || token == JsonToken.FIELD_NAME || token == JsonToken.END_OBJECT) {
            var object = new LinkedHashMap<String, Object>();
            if (token == JsonToken.START_OBJECT) parser.nextToken();
            for (; parser.hasToken(JsonToken.FIELD_NAME); parser.nextToken()) {
                String name = parser.currentName();
                parser.nextToken();
                object.put(name, treeOf(parser));
            }
            return object;
        }
        if (token == JsonToken.START_ARRAY) {
            var items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) items.add(treeOf(parser));
            return items;
        }
        if (token == JsonToken.VALUE_NUMBER_INT && !parser.getText().equals("-0")) return parser.getNumberValue();
        if (token != null && token.isNumeric()) return Double.valueOf(parser.getText());
        if (token != null && token.isBoolean()) return parser.getBooleanValue();
        if (token == JsonToken.VALUE_STRING) return parser.getText();
        if (token == JsonToken.VALUE_NULL) return null;
        throw new JsonParseException(parser, "expected a JSON value");
    }

    /** Writes a generated type. */
    public static final class Serializer extends JsonSerializer<Object> {
        public Serializer() {}

        @Override
        public void serialize(Object value, JsonGenerator generator, SerializerProvider provider) throws IOException {
            emit(generator, provider, format(value, generator));
        }
    }

    /** Writes an enum as the key of any map. */
    public static final class KeyWriter extends JsonSerializer<Object> {
        public KeyWriter() {}

        @Override
        public void serialize(Object value, JsonGenerator generator, SerializerProvider provider) throws IOException {
            generator.writeFieldName(format(value, generator).toString());
        }
    }

    private static Object format(Object value, JsonGenerator generator) throws JsonMappingException {
        try {
            return Lookup.BY_VALUE.format(new Usage(Long.MAX_VALUE), value);
        } catch (CodecError error) {
            throw JsonMappingException.from(generator, error.getMessage(), error);
        }
    }

    /** Reads a generated type. */
    public static final class Deserializer extends JsonDeserializer<Object> implements ContextualDeserializer {
        private JavaType type;
        private Codec<?> codec;

        public Deserializer() {}

        @Override
        public JsonDeserializer<?> createContextual(DeserializationContext context, BeanProperty property)
                throws JsonMappingException {
            var typed = new Deserializer();
            typed.type = context.getContextualType();
            try {
                typed.codec = codecOf(typed.type);
            } catch (CodecError error) {
                throw JsonMappingException.from(context, error.getMessage(), error);
            }
            return typed;
        }

        @Override
        public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            try {
                Object value = codec.parse(new Usage(Long.MAX_VALUE), treeOf(parser));
                if (!type.getRawClass().isInstance(value)) throw CodecError.expected(type.toCanonical());
                return value;
            } catch (CodecError error) {
                throw JsonMappingException.from(parser, error.getMessage(), error);
            }
        }
    }

    /** Reads an enum as the key of any map. A subclass gives the codec, since Jackson does not tell a key's type. */
    public abstract static class KeyReader extends KeyDeserializer {
        private final Codec<?> codec;

        protected KeyReader(Codec<?> codec) {
            this.codec = codec;
        }

        @Override
        public final Object deserializeKey(String key, DeserializationContext context) throws IOException {
            try {
                return codec.parseKey(new Usage(Long.MAX_VALUE), key);
            } catch (CodecError error) {
                throw JsonMappingException.from(context, error.getMessage(), error);
            }
        }
    }

    private static Codec<?> codecOf(JavaType type) {
        return Lookup.of(type.getRawClass(), index -> codecOf(type.containedTypeOrUnknown(index)));
    }
}
