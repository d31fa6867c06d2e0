// next:omit

package nextwire

import "reflect"

// next:end

// capped keeps sums and products of least bits from overflowing. A smaller bound is still a bound.
func capped(leastBits int64) int64 {
	if leastBits > 1<<24 {
		return 1 << 24
	}
	return leastBits
}

type optional struct {
	element codec
}

// Optional is the codec of a value that is absent when its pointer is nil.
func Optional[T any](element Codec[T]) Codec[*T] {
	return Codec[*T]{optional{element.codec}}
}

func (optional) leastBits() int64            { return 1 }
func (optional) absent(v reflect.Value) bool { return v.IsNil() }

// aligns reports whether the value starts a new byte after the bit that announces it.
func (c optional) aligns() bool {
	small, ok := c.element.(interface{ packed() bool })
	return !ok || !small.packed()
}

func (c optional) pack(w *writer, v reflect.Value) *CodecError {
	if w.bit(!v.IsNil()); v.IsNil() {
		return nil
	}
	if c.aligns() {
		w.align()
	}
	return c.element.pack(w, v.Elem())
}

func (c optional) unpack(r *reader, v reflect.Value) *CodecError {
	if present, err := r.bits(1); present == 0 {
		return err
	}
	if c.aligns() {
		r.align()
	}
	if err := r.spend(1, v.Type().Elem().Size()); err != nil {
		return err
	}
	v.Set(reflect.New(v.Type().Elem()))
	return c.element.unpack(r, v.Elem())
}

func (c optional) toJSON(w *writer, v reflect.Value) *CodecError {
	if v.IsNil() {
		w.text("null")
		return nil
	}
	return c.element.toJSON(w, v.Elem())
}

func (c optional) fromJSON(in input, v reflect.Value) *CodecError {
	if in.value == nil {
		return nil
	}
	if err := in.spend(1, v.Type().Elem().Size()); err != nil {
		return err
	}
	v.Set(reflect.New(v.Type().Elem()))
	return c.element.fromJSON(in, v.Elem())
}

type vector struct {
	element codec
}

// Vector is the codec of a list of any length.
func Vector[T any](element Codec[T]) Codec[[]T] {
	return Codec[[]T]{vector{element.codec}}
}

func (vector) leastBits() int64 { return 8 }

func (c vector) pack(w *writer, v reflect.Value) *CodecError {
	if err := w.length(v.Len(), maxElements); err != nil {
		return err
	}
	return c.packElements(w, v)
}

func (c vector) packElements(w *writer, v reflect.Value) *CodecError {
	return w.repeat(v.Len(), c.element.leastBits(), func(i int) *CodecError {
		return c.element.pack(w, v.Index(i))
	})
}

// grown returns element i of a list that will have count, and makes room for it.
// Lists inside each other may all claim the same input, so a long one is not allocated at once.
func grown(v reflect.Value, i, count int) reflect.Value {
	if i == v.Len() {
		size := 2*i + 64
		if size > count {
			size = count
		}
		longer := reflect.MakeSlice(v.Type(), size, size)
		reflect.Copy(longer, v)
		v.Set(longer)
	}
	return v.Index(i)
}

func (c vector) unpack(r *reader, v reflect.Value) *CodecError {
	leastBits := c.element.leastBits()
	count, err := r.length(maxElements, leastBits)
	if err != nil {
		return err
	}
	if err := r.spend(count, v.Type().Elem().Size()); err != nil {
		return err
	}
	if count == 0 || leastBits == 0 {
		v.Set(reflect.MakeSlice(v.Type(), count, count))
	}
	return r.repeat(count, leastBits, func(i int) *CodecError {
		return c.element.unpack(r, grown(v, i, count))
	})
}

func (c vector) toJSON(w *writer, v reflect.Value) *CodecError {
	w.text("[")
	for i := 0; i < v.Len(); i++ {
		if err := c.element.toJSON(w, v.Index(i)); err != nil {
			return err.at(i)
		}
		w.comma()
	}
	w.closeWith("]")
	return nil
}

func (c vector) fromJSON(in input, v reflect.Value) *CodecError {
	items, ok := in.value.([]any)
	if !ok {
		return expected("an array")
	}
	if v.Kind() == reflect.Slice {
		if err := in.spend(len(items), v.Type().Elem().Size()); err != nil {
			return err
		}
		v.Set(reflect.MakeSlice(v.Type(), 0, 0))
	}
	for i, item := range items {
		if err := c.element.fromJSON(in.part(item), grown(v, i, len(items))); err != nil {
			return err.at(i)
		}
	}
	return nil
}

type array struct {
	vector
	size int
}

// Array is the codec of A, which is an array of T.
func Array[A, T any](element Codec[T]) Codec[A] {
	return Codec[A]{array{vector{element.codec}, reflect.TypeOf((*A)(nil)).Elem().Len()}}
}

func (c array) leastBits() int64 {
	return capped(int64(c.size) * c.element.leastBits())
}

func (c array) pack(w *writer, v reflect.Value) *CodecError {
	return c.packElements(w, v)
}

func (c array) unpack(r *reader, v reflect.Value) *CodecError {
	return r.repeat(c.size, c.element.leastBits(), func(i int) *CodecError {
		return c.element.unpack(r, v.Index(i))
	})
}

func (c array) fromJSON(in input, v reflect.Value) *CodecError {
	if items, _ := in.value.([]any); len(items) != c.size {
		return fail("invalid", "expected an array of %d", c.size)
	}
	return c.vector.fromJSON(in, v)
}
