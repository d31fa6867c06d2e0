// next:omit

package nextwire

import (
	"reflect"
	"unsafe"
)

// next:end

// capped keeps sums and products of least bits from overflowing. A smaller bound is still a bound.
func capped(leastBits int64) int64 {
	if leastBits > 1<<24 {
		return 1 << 24
	}
	return leastBits
}

// allocator makes values of one type.
type allocator interface {
	create() unsafe.Pointer
	// resize gives the slice at p another length, and returns its first element.
	resize(p unsafe.Pointer, size int) unsafe.Pointer
}

type allocatorOf[T any] struct{}

func (allocatorOf[T]) create() unsafe.Pointer { return unsafe.Pointer(new(T)) }

func (allocatorOf[T]) resize(p unsafe.Pointer, size int) unsafe.Pointer {
	longer := make([]T, size)
	copy(longer, *(*[]T)(p))
	*(*[]T)(p) = longer
	return (*slice)(p).first
}

// slice is how Go lays out the start of any slice.
type slice struct {
	first  unsafe.Pointer
	length int
}

// elements is what optionals and lists know of what they hold.
type elements struct {
	allocator
	element codec
	size    uintptr
}

func elementsOf[T any](element Codec[T]) elements {
	return elements{allocatorOf[T]{}, element.codec, typeOf[T]().Size()}
}

// omissible is the codec of a field that may be absent.
type omissible interface {
	absent(p unsafe.Pointer) bool
}

type optional struct {
	elements
	// Whether the value starts a new byte after the bit that announces it.
	aligns bool
}

// Optional is the codec of a value that is absent when its pointer is nil.
func Optional[T any](element Codec[T]) Codec[*T] {
	return Codec[*T]{shared(optional{elementsOf(element), !isPacked(element.codec)})}
}

func (*optional) leastBits() int64             { return 1 }
func (*optional) packed() bool                 { return true }
func (*optional) absent(p unsafe.Pointer) bool { return *(*unsafe.Pointer)(p) == nil }

func (c *optional) pack(w *writer, p unsafe.Pointer) *CodecError {
	if w.bit(!c.absent(p)); c.absent(p) {
		return nil
	}
	if c.aligns {
		w.align()
	}
	return c.element.pack(w, *(*unsafe.Pointer)(p))
}

func (c *optional) unpack(r *reader, p unsafe.Pointer) *CodecError {
	if present, err := r.bits(1); present == 0 {
		return err
	}
	if c.aligns {
		r.align()
	}
	return c.unpackPresent(r, p)
}

func (c *optional) unpackPresent(r *reader, p unsafe.Pointer) *CodecError {
	if err := r.spend(1, c.size); err != nil {
		return err
	}
	value := c.create()
	*(*unsafe.Pointer)(p) = value
	return c.element.unpack(r, value)
}

func (c *optional) toJSON(w *writer, v reflect.Value) *CodecError {
	if v.IsNil() {
		w.text("null")
		return nil
	}
	return c.element.toJSON(w, v.Elem())
}

func (c *optional) fromJSON(in input, v reflect.Value) *CodecError {
	if _, takesNull := c.element.(nullable); in.value == nil && !takesNull {
		return nil
	}
	if err := in.spend(1, c.size); err != nil {
		return err
	}
	v.Set(reflect.New(v.Type().Elem()))
	return c.element.fromJSON(in, v.Elem())
}

// nullable is a struct whose one field, at its own address, is an optional.
type nullable struct {
	*optional
}

// Nullable is the codec of N, the inner of two optionals.
func Nullable[N ~struct{ Value *T }, T any](element Codec[T]) Codec[N] {
	return Codec[N]{nullable{Optional(element).codec.(*optional)}}
}

func (c nullable) toJSON(w *writer, v reflect.Value) *CodecError {
	return c.optional.toJSON(w, v.Field(0))
}

func (c nullable) fromJSON(in input, v reflect.Value) *CodecError {
	return c.optional.fromJSON(in, v.Field(0))
}

type vector struct {
	elements
	least int64 // of an element
	// Whether the elements are bytes in Go and in the format alike.
	copies bool
}

func vectorOf(e elements) vector {
	number, _ := e.element.(*integer)
	copies := number != nil && *number == integer{8, number.signed, aligned, false, 8, number.signed}
	return vector{e, e.element.leastBits(), copies}
}

// Vector is the codec of a list of any length.
func Vector[T any](element Codec[T]) Codec[[]T] {
	return Codec[[]T]{shared(vectorOf(elementsOf(element)))}
}

func (*vector) leastBits() int64 { return 8 }

func (c *vector) pack(w *writer, p unsafe.Pointer) *CodecError {
	items := (*slice)(p)
	if err := w.length(items.length, maxElements); err != nil {
		return err
	}
	return c.packElements(w, items.first, items.length)
}

func (c *vector) packElements(w *writer, first unsafe.Pointer, count int) *CodecError {
	switch {
	case count == 0:
	case c.least == 0:
		return w.repeat(count, func() *CodecError { return c.element.pack(w, first) })
	case c.copies:
		w.align()
		w.data = append(w.data, unsafe.Slice((*byte)(first), count)...)
	default:
		i := 0
		if number, ok := c.element.(*integer); ok {
			i = number.packWords(w, first, count)
		}
		for ; i < count; i++ {
			if err := c.element.pack(w, unsafe.Add(first, uintptr(i)*c.size)); err != nil {
				return err.at(i)
			}
		}
	}
	return nil
}

// longer is how many of its elements a list gets room for next.
// Lists inside each other may all claim the same input, so a long one is not allocated at once.
func (c *vector) longer(size, count int) int {
	if int64(count)*int64(c.size) <= 65536 {
		return count
	}
	if size = 2*size + 1 + 65536/int(c.size); size < count && c.least > 0 {
		return size
	}
	return count
}

func (c *vector) unpack(r *reader, p unsafe.Pointer) *CodecError {
	count, err := r.length(maxElements, c.least)
	if err == nil {
		err = r.spend(count, c.size)
	}
	if count == 0 {
		c.resize(p, 0)
	}
	for done := 0; done < count && err == nil; {
		size := c.longer(done, count)
		err = c.unpackElements(r, c.resize(p, size), done, size)
		done = size
	}
	return err
}

func (c *vector) unpackElements(r *reader, first unsafe.Pointer, from, to int) *CodecError {
	if c.least == 0 && to > 0 {
		return r.repeat(to, func() *CodecError { return c.element.unpack(r, first) })
	}
	if c.copies && r.at&7 == 0 && 8*int64(to-from) <= r.end-r.at {
		copy(unsafe.Slice((*byte)(first), to)[from:], r.take(to-from))
		return nil
	}
	if number, ok := c.element.(*integer); ok {
		from = number.unpackWords(r, first, from, to)
	}
	for i := from; i < to; i++ {
		if err := c.element.unpack(r, unsafe.Add(first, uintptr(i)*c.size)); err != nil {
			return err.at(i)
		}
	}
	return nil
}

func itemsToJSON(w *writer, element codec, v reflect.Value) *CodecError {
	w.text("[")
	for i := 0; i < v.Len(); i++ {
		if err := element.toJSON(w, v.Index(i)); err != nil {
			return err.at(i)
		}
		w.comma()
	}
	w.closeWith("]")
	return nil
}

func (c *vector) toJSON(w *writer, v reflect.Value) *CodecError {
	return itemsToJSON(w, c.element, v)
}

func (c *vector) fromJSON(in input, v reflect.Value) *CodecError {
	items, ok := in.value.([]any)
	if !ok {
		return expected("an array")
	}
	if v.Kind() == reflect.Slice {
		if err := in.spend(len(items), c.size); err != nil {
			return err
		}
		c.resize(addressOf(v), 0)
	}
	for i, item := range items {
		if i == v.Len() {
			c.resize(addressOf(v), c.longer(i, len(items)))
		}
		if err := c.element.fromJSON(in.part(item), v.Index(i)); err != nil {
			return err.at(i)
		}
	}
	return nil
}

type array struct {
	vector
	length int
}

// Array is the codec of A, which is an array of T.
func Array[A, T any](element Codec[T]) Codec[A] {
	return Codec[A]{shared(array{vectorOf(elementsOf(element)), typeOf[A]().Len()})}
}

func (c *array) leastBits() int64 {
	return capped(int64(c.length) * c.least)
}

func (c *array) pack(w *writer, p unsafe.Pointer) *CodecError {
	return c.packElements(w, p, c.length)
}

func (c *array) unpack(r *reader, p unsafe.Pointer) *CodecError {
	return c.unpackElements(r, p, 0, c.length)
}

func (c *array) fromJSON(in input, v reflect.Value) *CodecError {
	if items, _ := in.value.([]any); len(items) != c.length {
		return fail("invalid", "expected an array of %d", c.length)
	}
	return c.vector.fromJSON(in, v)
}
