// next:omit

package nextwire

import (
	"encoding/json"
	"math"
	"reflect"
	"regexp"
	"strconv"
	"unsafe"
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
	// That of an enum, which JSON has as a number wherever that is safe.
	flags bool
	// The Go type, which a mapping may have made narrower than the bits.
	heldBits   uint8
	heldSigned bool
}

func integerIn[T Integer](bits uint8, signed bool, layout layout) Codec[T] {
	var zero T
	return Codec[T]{shared(integer{bits, signed, layout, false, uint8(8 * unsafe.Sizeof(zero)), zero-1 < 0})}
}

func layoutOf(bits uint8) layout {
	if bits == 8 || bits == 16 || bits == 32 || bits == 64 {
		return aligned
	}
	return unaligned
}

// Int is the codec of a signed integer of so many bits.
func Int[T Integer](bits uint8) Codec[T] {
	return integerIn[T](bits, true, layoutOf(bits))
}

// Uint is the codec of an unsigned integer of so many bits.
func Uint[T Integer](bits uint8) Codec[T] {
	return integerIn[T](bits, false, layoutOf(bits))
}

// Zigzag is the codec of a signed integer that takes only the bytes that it needs.
func Zigzag[T Integer](bits uint8) Codec[T] {
	return integerIn[T](bits, true, leb)
}

// Varint is the codec of an unsigned integer that takes only the bytes that it needs.
func Varint[T Integer](bits uint8) Codec[T] {
	return integerIn[T](bits, false, leb)
}

func (c *integer) leastBits() int64 {
	if c.layout == leb {
		return 8
	}
	return int64(c.bits)
}

func (c *integer) packed() bool {
	return c.layout == unaligned
}

func (c *integer) less(a, b reflect.Value) bool {
	if c.signed {
		return int64(c.load(addressOf(a)).raw) < int64(c.load(addressOf(b)).raw)
	}
	return c.load(addressOf(a)).raw < c.load(addressOf(b)).raw
}

// wrapped is the number that the lowest bits stand for.
func wrapped(raw uint64, bits uint8, signed bool) number {
	spare := (64 - bits) & 63
	if signed {
		raw = uint64(int64(raw<<spare) >> spare)
		return number{raw, int64(raw) < 0}
	}
	return number{raw: raw << spare >> spare}
}

func (c *integer) rawAt(p unsafe.Pointer) uint64 {
	switch c.heldBits {
	case 8:
		return uint64(*(*uint8)(p))
	case 16:
		return uint64(*(*uint16)(p))
	case 32:
		return uint64(*(*uint32)(p))
	}
	return *(*uint64)(p)
}

func (c *integer) setRaw(p unsafe.Pointer, raw uint64) {
	switch c.heldBits {
	case 8:
		*(*uint8)(p) = uint8(raw)
	case 16:
		*(*uint16)(p) = uint16(raw)
	case 32:
		*(*uint32)(p) = uint32(raw)
	default:
		*(*uint64)(p) = raw
	}
}

func (c *integer) load(p unsafe.Pointer) number {
	return wrapped(c.rawAt(p), c.heldBits, c.heldSigned)
}

func outside(n number, bits uint8) *CodecError {
	return fail("range", "%v is outside the range of its %d bits", n, bits)
}

func (c *integer) check(n number) *CodecError {
	if wrapped(n.raw, c.bits, c.signed) != n {
		return outside(n, c.bits)
	}
	return nil
}

func (c *integer) store(n number, p unsafe.Pointer) *CodecError {
	if wrapped(n.raw, c.heldBits, c.heldSigned) != n {
		return outside(n, c.heldBits)
	}
	c.setRaw(p, n.raw)
	return nil
}

func (c *integer) write(w *writer, n number) *CodecError {
	switch {
	case wrapped(n.raw, c.bits, c.signed) != n:
		return outside(n, c.bits)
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
	return nil
}

func (c *integer) read(r *reader) (number, *CodecError) {
	if c.layout == leb {
		raw, err := r.leb(int(c.bits))
		if c.signed {
			return number{raw>>1 ^ -(raw & 1), raw&1 == 1}, err
		}
		return number{raw: raw}, err
	}
	if c.layout == aligned {
		r.align()
	}
	raw, err := r.bits(int(c.bits))
	return wrapped(raw, c.bits, c.signed), err
}

func (c *integer) pack(w *writer, p unsafe.Pointer) *CodecError {
	raw := c.rawAt(p)
	switch {
	case !c.isNatural() || raw > mask(int(c.bits)):
		return c.write(w, wrapped(raw, c.heldBits, c.heldSigned))
	case c.layout == leb:
		w.leb(raw)
	case c.layout == aligned:
		w.align()
		fallthrough
	default:
		w.bits(raw, int(c.bits))
	}
	return nil
}

func (c *integer) unpack(r *reader, p unsafe.Pointer) *CodecError {
	if c.layout == leb && c.isNatural() {
		raw, err := r.leb(int(c.bits))
		c.setRaw(p, raw)
		return err
	}
	n, err := c.read(r)
	if err != nil {
		return err
	}
	return c.store(n, p)
}

// isNatural reports whether it has no sign, and a Go type that holds all of its values.
func (c *integer) isNatural() bool {
	return !c.signed && !c.heldSigned && c.heldBits >= c.bits
}

// perWord is how many elements of a list go through one word at a time. It is 0 if they go one by one.
func (c *integer) perWord() int {
	if c.layout != unaligned || !c.isNatural() {
		return 0
	}
	return 56 / int(c.bits)
}

// packWords writes elements until few are left or one does not fit, and returns how many it has written.
func (c *integer) packWords(w *writer, first unsafe.Pointer, count int) (done int) {
	bits, size := int(c.bits), int(c.heldBits/8)
	for per := c.perWord(); per > 0 && done+per <= count; done += per {
		var word, all uint64
		for i := done + per - 1; i >= done; i-- {
			raw := c.rawAt(unsafe.Add(first, i*size))
			word, all = word<<(bits&63)|raw, all|raw
		}
		if all > mask(bits) {
			break
		}
		w.bits(word, per*bits)
	}
	return done
}

// unpackWords is the same for reading, and returns the index of the first that is left.
func (c *integer) unpackWords(r *reader, first unsafe.Pointer, from, to int) int {
	bits, size := int(c.bits), int(c.heldBits/8)
	for per := c.perWord(); per > 0 && from+per <= to; from += per {
		word, err := r.bits(per * bits)
		if err != nil {
			break
		}
		for i := from; i < from+per; i++ {
			c.setRaw(unsafe.Add(first, i*size), word&mask(bits))
			word >>= bits & 63
		}
	}
	return from
}

func (c *integer) toJSON(w *writer, v reflect.Value) *CodecError {
	n := c.load(addressOf(v))
	if c.bits <= 32 || c.flags && n.isSafe() {
		w.text(n.String())
	} else {
		w.quoted(n.String())
	}
	return c.check(n)
}

func (c *integer) fromJSON(in input, v reflect.Value) *CodecError {
	n, err := in.number(c.bits > 32 || c.flags)
	if err == nil {
		err = c.check(n)
	}
	if err != nil {
		return err
	}
	return c.store(n, addressOf(v))
}
