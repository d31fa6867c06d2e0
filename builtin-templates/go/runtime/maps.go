// next:omit

package nextwire

import (
	"encoding/json"
	"reflect"
	"sort"
)

// next:end

type table struct {
	key   codec
	value codec
}

// Map is the codec of a map, which is written in the order of its keys.
func Map[K comparable, V any](key Codec[K], value Codec[V]) Codec[map[K]V] {
	return Codec[map[K]V]{table{key.codec, value.codec}}
}

func (table) leastBits() int64 { return 8 }

// sortedKeys returns a slice of the map's keys.
func (c table) sortedKeys(v reflect.Value) reflect.Value {
	keys := reflect.MakeSlice(reflect.SliceOf(v.Type().Key()), v.Len(), v.Len())
	for i, entry := 0, v.MapRange(); entry.Next(); i++ {
		keys.Index(i).SetIterKey(entry)
	}
	order := c.key.(interface{ less(a, b reflect.Value) bool })
	sort.Slice(keys.Interface(), func(a, b int) bool {
		return order.less(keys.Index(a), keys.Index(b))
	})
	return keys
}

func checkNew(v, key reflect.Value) *CodecError {
	if v.MapIndex(key).IsValid() {
		return fail("duplicate", "the key %v stands twice", key)
	}
	return nil
}

// newMap makes v an empty map, if there is the budget for its entries. About half of a hash table is empty.
func newMap(v reflect.Value, count int, left *budget) *CodecError {
	v.Set(reflect.MakeMap(v.Type()))
	return left.spend(2*count, v.Type().Key().Size()+v.Type().Elem().Size())
}

func (c table) pack(w *writer, v reflect.Value) *CodecError {
	if err := w.length(v.Len(), maxElements); err != nil {
		return err
	}
	keys, value := c.sortedKeys(v), fresh(v.Type().Elem())
	return w.repeat(v.Len(), 1, func(i int) *CodecError {
		if err := c.key.pack(w, keys.Index(i)); err != nil {
			return err
		}
		value.Set(v.MapIndex(keys.Index(i)))
		return c.value.pack(w, value)
	})
}

func (c table) unpack(r *reader, v reflect.Value) *CodecError {
	count, err := r.length(maxElements, capped(c.key.leastBits()+c.value.leastBits()))
	if err != nil {
		return err
	}
	if err := newMap(v, count, r.budget); err != nil {
		return err
	}
	key := fresh(v.Type().Key())
	return r.repeat(count, 1, func(int) *CodecError {
		if err := c.key.unpack(r, key); err != nil {
			return err
		}
		if err := checkNew(v, key); err != nil {
			return err
		}
		value := fresh(v.Type().Elem())
		err := c.value.unpack(r, value)
		v.SetMapIndex(key, value)
		return err
	})
}

func (c table) toJSON(w *writer, v reflect.Value) *CodecError {
	w.text("{")
	keys, value := c.sortedKeys(v), fresh(v.Type().Elem())
	for i := 0; i < keys.Len(); i++ {
		start := len(w.data)
		if err := c.key.toJSON(w, keys.Index(i)); err != nil {
			return err.at(i)
		}
		if w.data[start] != '"' {
			bare := string(w.data[start:])
			w.data = w.data[:start]
			w.quoted(bare)
		}
		end := len(w.data)
		w.text(":")
		value.Set(v.MapIndex(keys.Index(i)))
		if err := c.value.toJSON(w, value); err != nil {
			var name string
			_ = json.Unmarshal(w.data[start:end], &name) // it was just written
			return err.at(name)
		}
		w.comma()
	}
	w.closeWith("}")
	return nil
}

func (c table) fromJSON(in input, v reflect.Value) *CodecError {
	object, ok := in.value.(map[string]any)
	if !ok {
		return expected("an object")
	}
	// In order, so that the same input always gives the same error.
	names := make([]string, 0, len(object))
	for name := range object {
		names = append(names, name)
	}
	sort.Strings(names)
	if err := newMap(v, len(names), in.budget); err != nil {
		return err
	}
	for _, name := range names {
		key, value := fresh(v.Type().Key()), fresh(v.Type().Elem())
		err := c.key.fromJSON(in.part(objectKey(name)), key)
		if err == nil {
			err = checkNew(v, key)
		}
		if err == nil {
			err = c.value.fromJSON(in.part(object[name]), value)
		}
		if err != nil {
			return err.at(name)
		}
		v.SetMapIndex(key, value)
	}
	return nil
}

type set struct {
	table
}

// Set is the codec of a set, which is written in order.
func Set[K comparable](key Codec[K]) Codec[map[K]struct{}] {
	return Codec[map[K]struct{}]{set{table{key.codec, nothing{}}}}
}

func (c set) toJSON(w *writer, v reflect.Value) *CodecError {
	return vector{c.key}.toJSON(w, c.sortedKeys(v))
}

func (c set) fromJSON(in input, v reflect.Value) *CodecError {
	items, ok := in.value.([]any)
	if !ok {
		return expected("an array")
	}
	if err := newMap(v, len(items), in.budget); err != nil {
		return err
	}
	key := fresh(v.Type().Key())
	for i, item := range items {
		err := c.key.fromJSON(in.part(item), key)
		if err == nil {
			err = checkNew(v, key)
		}
		if err != nil {
			return err.at(i)
		}
		v.SetMapIndex(key, reflect.ValueOf(struct{}{}))
	}
	return nil
}
