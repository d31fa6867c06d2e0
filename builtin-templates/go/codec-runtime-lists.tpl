{{#define "go/runtime:lists"}}
// capped keeps sums and products of least bits from overflowing. A smaller bound is still a bound.
func capped(leastBits int64) int64 {
	if leastBits > 1<<24 {
		return 1 << 24
	}
	return leastBits
}

type optional[T any] struct {
	element Codec[T]
}

// Optional is the codec of a value that is absent when its pointer is nil.
func Optional[T any](element Codec[T]) Codec[*T] {
	return optional[T]{element}
}

func (optional[T]) LeastBits() int64  { return 1 }
func (optional[T]) absent(v **T) bool { return *v == nil }

// aligns reports whether the value starts a new byte after the bit that announces it.
func (c optional[T]) aligns() bool {
	small, ok := c.element.(interface{ packed() bool })
	return !ok || !small.packed()
}

func (c optional[T]) pack(w *writer, v **T) *CodecError {
	if w.bit(*v != nil); *v == nil {
		return nil
	}
	if c.aligns() {
		w.align()
	}
	return c.element.pack(w, *v)
}

func (c optional[T]) unpack(r *reader, v **T) *CodecError {
	if present, err := r.bits(1); present == 0 {
		return err
	}
	if c.aligns() {
		r.align()
	}
	// Go holds an array in place, so a few bytes could otherwise allocate a large one.
	if bits := c.element.LeastBits(); bits > 1<<12 {
		if err := r.require(bits); err != nil {
			return err
		}
	}
	*v = new(T)
	return c.element.unpack(r, *v)
}

func (c optional[T]) toJSON(w *writer, v **T) *CodecError {
	if *v == nil {
		w.text("null")
		return nil
	}
	return c.element.toJSON(w, *v)
}

func (c optional[T]) fromJSON(in input, v **T) *CodecError {
	if in.value == nil {
		return nil
	}
	*v = new(T)
	return c.element.fromJSON(in, *v)
}

type vector[T any] struct {
	element Codec[T]
}

// Vector is the codec of a list of any length.
func Vector[T any](element Codec[T]) Codec[[]T] {
	return vector[T]{element}
}

func (vector[T]) LeastBits() int64 { return 8 }

func (c vector[T]) pack(w *writer, v *[]T) *CodecError {
	if err := w.length(len(*v), maxElements); err != nil {
		return err
	}
	return c.packElements(w, *v)
}

func (c vector[T]) packElements(w *writer, list []T) *CodecError {
	return w.repeat(len(list), c.element.LeastBits(), func(i int) *CodecError {
		return c.element.pack(w, &list[i])
	})
}

func (c vector[T]) unpack(r *reader, v *[]T) *CodecError {
	leastBits := c.element.LeastBits()
	count, err := r.length(maxElements, leastBits)
	if err != nil {
		return err
	}
	// Lists inside each other may all claim the same input, so a long one grows as it is read.
	if leastBits == 0 || count <= 256 {
		*v = make([]T, count)
	}
	return r.repeat(count, leastBits, func(i int) *CodecError {
		if i == len(*v) {
			*v = append(*v, make([]T, 1)...)
		}
		return c.element.unpack(r, &(*v)[i])
	})
}

func (c vector[T]) toJSON(w *writer, v *[]T) *CodecError {
	w.text("[")
	for i := range *v {
		if err := c.element.toJSON(w, &(*v)[i]); err != nil {
			return err.at(i)
		}
		w.comma()
	}
	w.closeWith("]")
	return nil
}

func (c vector[T]) fromJSON(in input, v *[]T) *CodecError {
	items, ok := in.value.([]any)
	if !ok {
		return expected("an array")
	}
	*v = []T{}
	for i, item := range items {
		*v = append(*v, make([]T, 1)...)
		if err := c.element.fromJSON(in.part(item), &(*v)[i]); err != nil {
			return err.at(i)
		}
	}
	return nil
}

type array[A, T any] struct {
	list vector[T]
}

// Array is the codec of A, which is an array of T.
func Array[A, T any](element Codec[T]) Codec[A] {
	return array[A, T]{vector[T]{element}}
}

// slice takes reflection, since no constraint stands for arrays of every length.
func (array[A, T]) slice(v *A) []T {
	whole := reflect.ValueOf(v).Elem()
	return whole.Slice(0, whole.Len()).Interface().([]T)
}

func (c array[A, T]) LeastBits() int64 {
	return capped(int64(reflect.TypeOf((*A)(nil)).Elem().Len()) * c.list.element.LeastBits())
}

func (c array[A, T]) pack(w *writer, v *A) *CodecError {
	return c.list.packElements(w, c.slice(v))
}

func (c array[A, T]) unpack(r *reader, v *A) *CodecError {
	list := c.slice(v)
	return r.repeat(len(list), c.list.element.LeastBits(), func(i int) *CodecError {
		return c.list.element.unpack(r, &list[i])
	})
}

func (c array[A, T]) toJSON(w *writer, v *A) *CodecError {
	list := c.slice(v)
	return c.list.toJSON(w, &list)
}

func (c array[A, T]) fromJSON(in input, v *A) *CodecError {
	var read []T
	list := c.slice(v)
	if items, ok := in.value.([]any); !ok || len(items) != len(list) {
		return fail("invalid", "expected an array of %d", len(list))
	}
	err := c.list.fromJSON(in, &read)
	copy(list, read)
	return err
}
{{/define}}
