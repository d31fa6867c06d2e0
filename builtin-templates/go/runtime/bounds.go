// next:omit

package nextwire

import (
	"math"
	"reflect"
	"unsafe"
)

// next:end

// Infinity stands for the side on which a float has no bound.
var Infinity = math.Inf(1)

// bounds are what a value is held to.
type bounds interface {
	check(p unsafe.Pointer) *CodecError
}

func outOfBounds(what string, value, min, max any) *CodecError {
	return fail("range", "%s%v is outside its bounds, %v to %v", what, value, min, max)
}

type bounded struct {
	codec
	bounds bounds
}

func (c bounded) packed() bool                 { return isPacked(c.codec) }
func (c bounded) less(a, b reflect.Value) bool { return c.codec.(ordered).less(a, b) }

func (c bounded) pack(w *writer, p unsafe.Pointer) *CodecError {
	if err := c.bounds.check(p); err != nil {
		return err
	}
	return c.codec.pack(w, p)
}

func (c bounded) unpack(r *reader, p unsafe.Pointer) *CodecError {
	if err := c.codec.unpack(r, p); err != nil {
		return err
	}
	return c.bounds.check(p)
}

func (c bounded) toJSON(w *writer, v reflect.Value) *CodecError {
	if err := c.bounds.check(addressOf(v)); err != nil {
		return err
	}
	return c.codec.toJSON(w, v)
}

func (c bounded) fromJSON(in input, v reflect.Value) *CodecError {
	if err := c.codec.fromJSON(in, v); err != nil {
		return err
	}
	return c.bounds.check(addressOf(v))
}

type integerBounds struct {
	of       interface{ load(unsafe.Pointer) number }
	min, max number
}

func (n number) isBelow(other number) bool {
	return n.negative && !other.negative || n.negative == other.negative && n.raw < other.raw
}

func (b integerBounds) check(p unsafe.Pointer) *CodecError {
	if n := b.of.load(p); n.isBelow(b.min) || b.max.isBelow(n) {
		return outOfBounds("", n, b.min, b.max)
	}
	return nil
}

func boundedInteger(c codec, min, max number) codec {
	return bounded{c, integerBounds{c.(interface{ load(unsafe.Pointer) number }), min, max}}
}

// BoundedInt holds a signed integer or a duration to its bounds.
func BoundedInt[T Integer](c Codec[T], min, max int64) Codec[T] {
	return Codec[T]{boundedInteger(c.codec, number{uint64(min), min < 0}, number{uint64(max), max < 0})}
}

// BoundedUint holds an unsigned integer to its bounds.
func BoundedUint[T Integer](c Codec[T], min, max uint64) Codec[T] {
	return Codec[T]{boundedInteger(c.codec, number{raw: min}, number{raw: max})}
}

type floatBounds struct {
	of       float
	min, max float64
}

func (b floatBounds) check(p unsafe.Pointer) *CodecError {
	if value := b.of.load(p); !(value >= b.min && value <= b.max) {
		return outOfBounds("", value, b.min, b.max)
	}
	return nil
}

// BoundedFloat holds a float to its bounds, which NaN is outside of.
func BoundedFloat[T float32 | float64](c Codec[T], min, max float64) Codec[T] {
	return Codec[T]{bounded{c.codec, floatBounds{c.codec.(float), float64(T(min)), float64(T(max))}}}
}

type lengthBounds struct {
	kind     reflect.Type
	min, max uint32
}

func (b lengthBounds) checkLength(length uint64) *CodecError {
	if length < uint64(b.min) || length > uint64(b.max) {
		return outOfBounds("a length of ", length, b.min, b.max)
	}
	return nil
}

func (b lengthBounds) check(p unsafe.Pointer) *CodecError {
	if b.kind.Kind() == reflect.Map {
		return b.checkLength(uint64(valueAt(b.kind, p).Len()))
	}
	return b.checkLength(uint64((*slice)(p).length)) // a string starts as a slice does
}

// sized checks a length before it reads what has it.
type sized struct {
	bounded
	lengths lengthBounds
}

// Sized holds the length of a string, of bytes or of a collection to its bounds.
func Sized[T any](c Codec[T], min, max uint32) Codec[T] {
	lengths := lengthBounds{typeOf[T](), min, max}
	return Codec[T]{sized{bounded{c.codec, lengths}, lengths}}
}

func (c sized) unpack(r *reader, p unsafe.Pointer) *CodecError {
	start := r.at
	length, err := r.leb(32)
	if err == nil {
		err = c.lengths.checkLength(length)
	}
	if r.at = start; err != nil {
		return err
	}
	return c.codec.unpack(r, p)
}

func (c sized) fromJSON(in input, v reflect.Value) (err *CodecError) {
	switch c.codec.(type) {
	case *vector, set:
		if items, ok := in.value.([]any); ok {
			err = c.lengths.checkLength(uint64(len(items)))
		}
	case table:
		if object, ok := in.value.(map[string]any); ok {
			err = c.lengths.checkLength(uint64(len(object)))
		}
	}
	if err != nil {
		return err
	}
	return c.bounded.fromJSON(in, v)
}
