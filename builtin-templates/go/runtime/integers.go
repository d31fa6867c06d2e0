// next:omit

package nextwire

import (
	"encoding/json"
	"math"
	"reflect"
	"regexp"
	"strconv"
)

// next:end

// Integer is any of Go's integer types.
type Integer interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64
}

const maxSafe = 1<<53 - 1

// number is any int64 or uint64, in two's complement.
type number struct {
	raw      uint64
	negative bool
}

func (n number) String() string {
	if n.negative {
		return strconv.FormatInt(int64(n.raw), 10)
	}
	return strconv.FormatUint(n.raw, 10)
}

// isSafe reports whether a parser that reads numbers as float64 keeps it.
func (n number) isSafe() bool {
	if n.negative {
		return int64(n.raw) >= -maxSafe
	}
	return n.raw <= maxSafe
}

var decimal = regexp.MustCompile(`^(0|-?[1-9][0-9]*)$`)

func parseNumber(text string) (n number, err *CodecError) {
	if !decimal.MatchString(text) {
		return n, expected("a decimal integer")
	}
	if signed, err := strconv.ParseInt(text, 10, 64); err == nil {
		return number{uint64(signed), signed < 0}, nil
	}
	if unsigned, err := strconv.ParseUint(text, 10, 64); err == nil {
		return number{raw: unsigned}, nil
	}
	return n, fail("range", "an integer has more than 64 bits")
}

func (in input) number(takesText bool) (n number, err *CodecError) {
	switch value := in.value.(type) {
	case objectKey:
		return parseNumber(string(value))
	case string:
		if takesText {
			return parseNumber(value)
		}
	case json.Number:
		float, _ := value.Float64() // infinite if it is too large
		if math.Abs(float) > maxSafe {
			return n, fail("range", "%g is too large for a JSON number", float)
		}
		if float == math.Trunc(float) {
			return number{uint64(int64(float)), float < 0}, nil
		}
	}
	return n, expected("an integer")
}

type layout uint8

const (
	unaligned layout = iota
	aligned
	leb
)

type integer struct {
	bits   uint8
	signed bool
	layout layout
	// In flags, the sign of the Go type is one more flag.
	flags bool
}

func layoutOf(bits uint8) layout {
	if bits == 8 || bits == 16 || bits == 32 || bits == 64 {
		return aligned
	}
	return unaligned
}

// Int is the codec of a signed integer of so many bits.
func Int[T Integer](bits uint8) Codec[T] {
	return Codec[T]{integer{bits: bits, signed: true, layout: layoutOf(bits)}}
}

// Uint is the codec of an unsigned integer of so many bits.
func Uint[T Integer](bits uint8) Codec[T] {
	return Codec[T]{integer{bits: bits, layout: layoutOf(bits)}}
}

// Zigzag is the codec of a signed integer that takes only the bytes that it needs.
func Zigzag[T Integer](bits uint8) Codec[T] {
	return Codec[T]{integer{bits: bits, signed: true, layout: leb}}
}

// Varint is the codec of an unsigned integer that takes only the bytes that it needs.
func Varint[T Integer](bits uint8) Codec[T] {
	return Codec[T]{integer{bits: bits, layout: leb}}
}

func (c integer) leastBits() int64 {
	if c.layout == leb {
		return 8
	}
	return int64(c.bits)
}

func (c integer) packed() bool {
	return c.layout == unaligned
}

func (c integer) less(a, b reflect.Value) bool {
	if c.signed {
		return int64(c.numberOf(a).raw) < int64(c.numberOf(b).raw)
	}
	return c.numberOf(a).raw < c.numberOf(b).raw
}

func (c integer) numberOf(v reflect.Value) number {
	if v.CanUint() {
		return number{raw: v.Uint()}
	}
	if c.flags && !c.signed && v.Type().Bits() == int(c.bits) {
		return number{raw: uint64(v.Int()) << (64 - c.bits) >> (64 - c.bits)}
	}
	return number{uint64(v.Int()), v.Int() < 0}
}

func (c integer) check(n number) *CodecError {
	if n.negative && c.signed && ^n.raw>>(c.bits-1) == 0 {
		return nil
	}
	if !n.negative && (n.raw>>(c.bits-1) == 0 || !c.signed && n.raw>>c.bits == 0) {
		return nil
	}
	return fail("range", "%v is outside the range of its %d bits", n, c.bits)
}

func (c integer) store(n number, v reflect.Value) *CodecError {
	if err := c.check(n); err != nil {
		return err
	}
	if v.CanUint() {
		v.SetUint(n.raw)
	} else {
		v.SetInt(int64(n.raw))
	}
	if c.numberOf(v) != n {
		return fail("range", "%v is outside the range of %v", n, v.Type())
	}
	return nil
}

func (c integer) pack(w *writer, v reflect.Value) *CodecError {
	n := c.numberOf(v)
	switch {
	case c.layout == leb && c.signed:
		w.leb(n.raw<<1 ^ uint64(int64(n.raw)>>63))
	case c.layout == leb:
		w.leb(n.raw)
	case c.layout == aligned:
		w.align()
		fallthrough
	default:
		w.bits(n.raw, int(c.bits))
	}
	return c.check(n)
}

func (c integer) unpack(r *reader, v reflect.Value) (err *CodecError) {
	var raw uint64
	switch c.layout {
	case leb:
		if raw, err = r.leb(int(c.bits)); c.signed {
			raw = raw>>1 ^ -(raw & 1)
		}
	case aligned:
		r.align()
		fallthrough
	default:
		if raw, err = r.bits(int(c.bits)); c.signed {
			raw = uint64(int64(raw<<(64-c.bits)) >> (64 - c.bits))
		}
	}
	if err != nil {
		return err
	}
	return c.store(number{raw, c.signed && int64(raw) < 0}, v)
}

func (c integer) toJSON(w *writer, v reflect.Value) *CodecError {
	n := c.numberOf(v)
	if c.bits <= 32 || c.flags && n.isSafe() {
		w.text(n.String())
	} else {
		w.quoted(n.String())
	}
	return c.check(n)
}

func (c integer) fromJSON(in input, v reflect.Value) *CodecError {
	n, err := in.number(c.bits > 32 || c.flags)
	if err != nil {
		return err
	}
	return c.store(n, v)
}
