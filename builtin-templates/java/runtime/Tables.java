// next:omit
package nextwire;

// next:end
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The codecs of sets and maps, which are written in the order of their keys. */
final class Tables {
    private Tables() {}

    private static <K> List<K> ascending(Codec<K> key, Collection<K> keys) {
        var sorted = new ArrayList<>(keys);
        sorted.forEach(key::given);
        sorted.sort(key::compare);
        return sorted;
    }

    private static <K> K checkNew(Set<K> keys, K key, Usage usage) {
        if (keys.contains(key)) throw CodecError.duplicate("the key " + key);
        usage.spend(Usage.OBJECT_COST);
        return key;
    }

    static final class Keys<K> extends Codec<Set<K>> {
        private final Codec<K> key;

        Keys(Codec<K> key) {
            this.key = key;
        }

        @Override
        public long leastBits() {
            return 8;
        }

        @Override
        protected void write(Writer writer, Set<K> value) {
            vector(key).write(writer, ascending(key, value));
        }

        @Override
        protected Set<K> read(Reader reader) {
            int count = reader.count(key.leastBits());
            var keys = new LinkedHashSet<K>();
            try {
                while (keys.size() < count) keys.add(checkNew(keys, key.read(reader), reader));
            } catch (CodecError error) {
                throw error.at(keys.size());
            }
            return keys;
        }

        @Override
        Object format(Usage usage, Set<K> value) {
            return Lists.formatAll(usage, key, ascending(key, value));
        }

        @Override
        Set<K> parse(Usage usage, Object json) {
            List<?> items = Lists.listOf(json, Lists.ANY_LENGTH);
            var keys = new LinkedHashSet<K>();
            try {
                for (Object item : items) keys.add(checkNew(keys, key.parse(usage, item), usage));
            } catch (CodecError error) {
                throw error.at(keys.size());
            }
            return keys;
        }
    }

    static final class Entries<K, V> extends Codec<Map<K, V>> {
        private final Codec<K> key;
        private final Codec<V> element;

        Entries(Codec<K> key, Codec<V> element) {
            this.key = key;
            this.element = element;
        }

        @Override
        public long leastBits() {
            return 8;
        }

        @Override
        protected void write(Writer writer, Map<K, V> value) {
            writer.leb(Usage.within(Usage.MAX_ITEMS, value.size(), "elements"));
            List<K> keys = ascending(key, value.keySet());
            for (int index = 0; index < keys.size(); index++) {
                try {
                    key.write(writer, keys.get(index));
                    element.write(writer, element.given(value.get(keys.get(index))));
                } catch (CodecError error) {
                    throw error.at(index);
                }
            }
        }

        @Override
        protected Map<K, V> read(Reader reader) {
            int count = reader.count(Lists.capped(key.leastBits() + element.leastBits()));
            var entries = new LinkedHashMap<K, V>();
            try {
                while (entries.size() < count) {
                    entries.put(checkNew(entries.keySet(), key.read(reader), reader), element.read(reader));
                }
            } catch (CodecError error) {
                throw error.at(entries.size());
            }
            return entries;
        }

        @Override
        Object format(Usage usage, Map<K, V> value) {
            var json = new LinkedHashMap<String, Object>();
            for (K one : ascending(key, value.keySet())) {
                Object place = json.size();
                try {
                    place = key.format(usage, one);
                    json.put(place.toString(), element.format(usage, element.given(value.get(one))));
                } catch (CodecError error) {
                    throw error.at(place);
                }
            }
            return json;
        }

        @Override
        Map<K, V> parse(Usage usage, Object json) {
            Map<?, ?> object = JsonFields.objectOf(json);
            var entries = new LinkedHashMap<K, V>();
            // In order, so that the same input always gives the same error.
            for (String name : object.keySet().stream().map(Object::toString).sorted(Scalars::compareTexts).toList()) {
                try {
                    K one = checkNew(entries.keySet(), key.parseKey(usage, name), usage);
                    entries.put(one, element.parse(usage, object.get(name)));
                } catch (CodecError error) {
                    throw error.at(name);
                }
            }
            return entries;
        }
    }
}
