{{#define "go/runtime:maps"}}
func sortedKeys[K comparable, V any](key Codec[K], m map[K]V) []K {
	keys := make([]K, 0, len(m))
	for k := range m {
		keys = append(keys, k)
	}
	order := key.(interface{ less(a, b K) bool })
	sort.Slice(keys, func(a, b int) bool {
		return order.less(keys[a], keys[b])
	})
	return keys
}

func insert[K comparable, V any](m map[K]V, key K, value V) *CodecError {
	if _, taken := m[key]; taken {
		return fail("duplicate", "the key %v stands twice", key)
	}
	m[key] = value
	return nil
}

type table[K comparable, V any] struct {
	key   Codec[K]
	value Codec[V] // nil in a set
}

// Map is the codec of a map, which is written in the order of its keys.
func Map[K comparable, V any](key Codec[K], value Codec[V]) Codec[map[K]V] {
	return table[K, V]{key, value}
}

func (table[K, V]) LeastBits() int64 { return 8 }

func (c table[K, V]) pack(w *writer, v *map[K]V) *CodecError {
	if err := w.length(len(*v), maxElements); err != nil {
		return err
	}
	var value V
	keys := sortedKeys(c.key, *v)
	for i := range keys {
		err := c.key.pack(w, &keys[i])
		if err == nil && c.value != nil {
			value = (*v)[keys[i]]
			err = c.value.pack(w, &value)
		}
		if err != nil {
			return err.at(i)
		}
	}
	return nil
}

func (c table[K, V]) unpack(r *reader, v *map[K]V) *CodecError {
	leastBits := c.key.LeastBits()
	if c.value != nil {
		leastBits += c.value.LeastBits()
	}
	count, err := r.length(maxElements, leastBits)
	if err != nil {
		return err
	}
	*v = map[K]V{}
	return r.repeat(count, leastBits, func(int) *CodecError {
		var key K
		var value V
		err := c.key.unpack(r, &key)
		if err == nil && c.value != nil {
			err = c.value.unpack(r, &value)
		}
		if err != nil {
			return err
		}
		return insert(*v, key, value)
	})
}

func (c table[K, V]) toJSON(w *writer, v *map[K]V) *CodecError {
	var value V
	w.text("{")
	keys := sortedKeys(c.key, *v)
	for i := range keys {
		start := len(w.data)
		if err := c.key.toJSON(w, &keys[i]); err != nil {
			return err.at(i)
		}
		if w.data[start] != '"' {
			bare := string(w.data[start:])
			w.data = w.data[:start]
			w.quoted(bare)
		}
		w.text(":")
		value = (*v)[keys[i]]
		if err := c.value.toJSON(w, &value); err != nil {
			return err.at(keys[i])
		}
		w.comma()
	}
	w.closeWith("}")
	return nil
}

func (c table[K, V]) fromJSON(in input, v *map[K]V) *CodecError {
	object, ok := in.value.(map[string]any)
	if !ok {
		return expected("an object")
	}
	*v = make(map[K]V, len(object))
	// In order, so that the same input always gives the same error.
	for _, name := range sortedKeys(String, object) {
		var key K
		var value V
		err := c.key.fromJSON(in.part(objectKey(name)), &key)
		if err == nil {
			err = c.value.fromJSON(in.part(object[name]), &value)
		}
		if err == nil {
			err = insert(*v, key, value)
		}
		if err != nil {
			return err.at(name)
		}
	}
	return nil
}

type set[K comparable] struct {
	table[K, struct{}]
}

// Set is the codec of a set, which is written in order.
func Set[K comparable](key Codec[K]) Codec[map[K]struct{}] {
	return set[K]{table[K, struct{}]{key: key}}
}

func (c set[K]) toJSON(w *writer, v *map[K]struct{}) *CodecError {
	keys := sortedKeys(c.key, *v)
	return vector[K]{c.key}.toJSON(w, &keys)
}

func (c set[K]) fromJSON(in input, v *map[K]struct{}) *CodecError {
	var keys []K
	if err := (vector[K]{c.key}).fromJSON(in, &keys); err != nil {
		return err
	}
	*v = make(map[K]struct{}, len(keys))
	for i, key := range keys {
		if err := insert(*v, key, struct{}{}); err != nil {
			return err.at(i)
		}
	}
	return nil
}
{{/define}}
