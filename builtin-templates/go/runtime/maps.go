// next:omit

package nextwire

import (
	"encoding/json"
	"reflect"
	"sort"
	"unsafe"
)

// next:end

type table struct {
	key   codec
	value codec
	kind  reflect.Type
}

// Map is the codec of a map, which is written in the order of its keys.
func Map[K comparable, V any](key Codec[K], value Codec[V]) Codec[map[K]V] {
	return Codec[map[K]V]{table{key.codec, value.codec, typeOf[map[K]V]()}}
}

func (table) leastBits() int64 { return 8 }

// ordered is the codec of a key.
type ordered interface {
	less(a, b reflect.Value) bool
}

// sortedKeys returns a slice of the map's keys.
func (c table) sortedKeys(v reflect.Value) reflect.Value {
	keys := reflect.MakeSlice(reflect.SliceOf(v.Type().Key()), v.Len(), v.Len())
	for i, entry := 0, v.MapRange(); entry.Next(); i++ {
		keys.Index(i).SetIterKey(entry)
	}
	order := c.key.(ordered)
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

func (c table) pack(w *writer, p unsafe.Pointer) *CodecError {
	v := valueAt(c.kind, p)
	if err := w.length(v.Len(), maxElements); err != nil || v.Len() == 0 {
		return err
	}
	keys, value := c.sortedKeys(v), fresh(c.kind.Elem())
	for i := 0; i < keys.Len(); i++ {
		err := c.key.pack(w, addressOf(keys.Index(i)))
		if err == nil {
			value.Set(v.MapIndex(keys.Index(i)))
			err = c.value.pack(w, addressOf(value))
		}
		if err != nil {
			return err.at(i)
		}
	}
	return nil
}

func (c table) unpack(r *reader, p unsafe.Pointer) *CodecError {
	count, err := r.length(maxElements, capped(c.key.leastBits()+c.value.leastBits()))
	if err != nil {
		return err
	}
	v := valueAt(c.kind, p)
	if err := newMap(v, count, &r.budget); err != nil || count == 0 {
		return err
	}
	key, value := fresh(c.kind.Key()), fresh(c.kind.Elem())
	for i := 0; i < count; i++ {
		if err = c.key.unpack(r, addressOf(key)); err == nil {
			err = checkNew(v, key)
		}
		if err == nil {
			value.Set(reflect.Zero(c.kind.Elem()))
			err = c.value.unpack(r, addressOf(value))
		}
		if err != nil {
			return err.at(i)
		}
		v.SetMapIndex(key, value)
	}
	return nil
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
	return Codec[map[K]struct{}]{set{table{key.codec, nothing{}, typeOf[map[K]struct{}]()}}}
}

func (c set) toJSON(w *writer, v reflect.Value) *CodecError {
	return itemsToJSON(w, c.key, c.sortedKeys(v))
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
