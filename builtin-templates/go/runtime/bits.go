// next:omit

package nextwire

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
)

// next:end

// usage is how much of the limits a message has used.
type usage struct {
	depth   int
	bitless int64
}

// enter starts a struct or a union.
func (u *usage) enter() *CodecError {
	u.depth++
	return checkDepth(u.depth)
}

// repeat counts elements that take no bits. They are all alike, so the first stands for the rest.
func (u *usage) repeat(count int, first func() *CodecError) *CodecError {
	before := u.bitless
	if err := first(); err != nil {
		return err.at(0)
	}
	if u.bitless = before + int64(count)*(1+u.bitless-before); u.bitless > maxElements {
		return fail("limit", "more than %d elements take no bits", maxElements)
	}
	return nil
}

// budget is how many more bytes a decoder may allocate.
type budget int64

func (b *budget) spend(count int, size uintptr) *CodecError {
	if *b -= budget(count) * budget(size); *b < 0 {
		return &CodecError{Kind: "limit", Reason: "the value takes more memory than its budget"}
	}
	return nil
}

// writer collects bits, or JSON text.
type writer struct {
	usage
	data []byte
	free int // bits left in the last byte
}

func (w *writer) align() {
	w.free = 0
}

func (w *writer) bits(value uint64, count int) {
	value &= mask(count)
	if w.free > 0 {
		w.data[len(w.data)-1] |= byte(value << ((8 - w.free) & 7))
		value >>= w.free & 7
	}
	count -= w.free
	end := len(w.data) + (count+7)>>3
	w.data = binary.LittleEndian.AppendUint64(w.data, value)
	w.data = w.data[:end]
	w.free = -count & 7
}

// mask has so many of its lowest bits set, from 1 to 64.
func mask(count int) uint64 {
	return ^uint64(0) >> ((64 - count) & 63)
}

func (w *writer) bit(set bool) {
	if set {
		w.bits(1, 1)
	} else {
		w.bits(0, 1)
	}
}

func (w *writer) leb(value uint64) {
	w.align()
	for ; value >= 0x80; value >>= 7 {
		w.data = append(w.data, byte(value)|0x80)
	}
	w.data = append(w.data, byte(value))
}

// reserve leaves one byte for the length of what follows, and returns where that starts.
func (w *writer) reserve() int {
	w.leb(0)
	return len(w.data)
}

// measure fills in a reserved length.
func (w *writer) measure(start int) *CodecError {
	w.align()
	size := len(w.data) - start
	if size < 0x80 {
		w.data[start-1] = byte(size)
		return nil
	}
	var digits [binary.MaxVarintLen64]byte
	count := binary.PutUvarint(digits[:], uint64(size))
	w.data = append(w.data, digits[1:count]...)
	copy(w.data[start+count-1:], w.data[start:start+size])
	copy(w.data[start-1:], digits[:count])
	return checkLength(uint64(size), maxBytes)
}

func (w *writer) length(count, limit int) *CodecError {
	w.leb(uint64(count))
	return checkLength(uint64(count), limit)
}

func (w *writer) blob(data []byte) *CodecError {
	if err := w.length(len(data), maxBytes); err != nil {
		return err
	}
	w.data = append(w.data, data...)
	return nil
}

func (w *writer) text(text string) {
	w.data = append(w.data, text...)
}

func (w *writer) quoted(text string) {
	quoted, _ := json.Marshal(text) // a string cannot fail
	w.data = append(w.data, quoted...)
}

// comma ends a JSON value, and closeWith takes the last one back.
func (w *writer) comma() {
	w.text(",")
}

func (w *writer) closeWith(bracket string) {
	w.data = bytes.TrimSuffix(w.data, []byte(","))
	w.text(bracket)
}

type reader struct {
	usage
	budget
	data []byte
	// The next bit, and the end of the input or of the payload that is being read. Both count bits.
	at, end int64
}

func truncated() *CodecError {
	return &CodecError{Kind: "truncated", Reason: "the input ends early"}
}

func checkLength(count uint64, limit int) *CodecError {
	if count > uint64(limit) {
		return overLimit(count, limit)
	}
	return nil
}

//go:noinline
func overLimit(count uint64, limit int) *CodecError {
	return fail("limit", "a length of %d is over the limit of %d", count, limit)
}

func (r *reader) require(bits int64) *CodecError {
	if bits > r.end-r.at {
		return truncated()
	}
	return nil
}

func (r *reader) align() {
	r.at = (r.at + 7) &^ 7
}

func (r *reader) bits(count int) (uint64, *CodecError) {
	if int64(count) > r.end-r.at {
		return 0, truncated()
	}
	rest, used := r.data[r.at>>3:], int(r.at&7)
	r.at += int64(count)
	if len(rest) >= 8 && used+count <= 64 {
		return binary.LittleEndian.Uint64(rest) >> used & mask(count), nil
	}
	value := uint64(rest[0]) >> used
	for i := 1; 8*i < used+count; i++ {
		value |= uint64(rest[i]) << (8*i - used)
	}
	return value & mask(count), nil
}

// leb reads a number of at most so many bits.
func (r *reader) leb(bits int) (uint64, *CodecError) {
	var value uint64
	at := (r.at + 7) >> 3
	for shift := 0; shift < bits; shift += 7 {
		if at >= r.end>>3 {
			return 0, truncated()
		}
		next := uint64(r.data[at])
		at++
		if bits-shift < 7 && (next&0x7f)>>((bits-shift)&7) != 0 {
			break
		}
		value |= (next & 0x7f) << (shift & 63)
		if next >= 0x80 {
			continue
		}
		if next == 0 && shift > 0 {
			return 0, fail("invalid", "a number has a needless last byte")
		}
		r.at = at << 3
		return value, nil
	}
	return 0, fail("range", "a number has more than %d bits", bits)
}

// length reads a count of things, and checks that the rest of the input can hold them.
func (r *reader) length(limit int, leastBits int64) (int, *CodecError) {
	if r.align(); r.at < r.end {
		if count := int64(r.data[r.at>>3]); count < 0x80 && 8+count*leastBits <= r.end-r.at {
			r.at += 8
			return int(count), nil
		}
	}
	count, err := r.leb(32)
	if err != nil {
		return 0, err
	}
	if err := checkLength(count, limit); err != nil {
		return 0, err
	}
	return int(count), r.require(int64(count) * leastBits)
}

// take returns a part of the input, not a copy. Its size has been checked.
func (r *reader) take(size int) []byte {
	start := int(r.at >> 3)
	r.at += 8 * int64(size)
	return r.data[start : start+size]
}

// narrow ends the input after a payload of so many bytes. It returns what widen needs.
func (r *reader) narrow(size int) int64 {
	end := r.end
	r.end = r.at + 8*int64(size)
	return end
}

// widen goes on after the payload, whatever is left of it.
func (r *reader) widen(end int64) {
	r.at, r.end = r.end, end
}

// blobToKeep returns a part of the input that will be copied.
func (r *reader) blobToKeep() ([]byte, *CodecError) {
	size, err := r.length(maxBytes, 8)
	if err != nil {
		return nil, err
	}
	return r.take(size), r.spend(size, 1)
}
