// next:omit

package nextwire

import (
	"bytes"
	"encoding/json"
)

// next:end

// usage is how much of the limits a message has used.
type usage struct {
	depth   int
	bitless int64
}

// repeat runs step for each of a list's elements. Those that take no bits are all alike, so one stands for the rest.
func (u *usage) repeat(count int, leastBits int64, step func(i int) *CodecError) *CodecError {
	for i := 0; i < count; i++ {
		before := u.bitless
		if err := step(i); err != nil {
			return err.at(i)
		}
		if leastBits == 0 {
			u.bitless = before + int64(count)*(1+u.bitless-before)
			break
		}
	}
	if u.bitless > maxElements {
		return fail("limit", "more than %d elements take no bits", maxElements)
	}
	return nil
}

// budget is how many more bytes a decoder may allocate.
type budget int64

func (b *budget) spend(count int, size uintptr) *CodecError {
	if *b -= budget(count) * budget(size); *b < 0 {
		return fail("limit", "the value takes more memory than its budget")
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
	if count < 64 {
		value &= 1<<count - 1
	}
	if w.free > 0 {
		w.data[len(w.data)-1] |= byte(value << (8 - w.free))
		value >>= w.free
	}
	for count -= w.free; count > 0; count -= 8 {
		w.data = append(w.data, byte(value))
		value >>= 8
	}
	w.free = -count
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
	*budget
	data []byte
	used int // bits already read of the first byte
}

func truncated() *CodecError {
	return fail("truncated", "the input ends early")
}

func checkLength(count uint64, limit int) *CodecError {
	if count > uint64(limit) {
		return fail("limit", "a length of %d is over the limit of %d", count, limit)
	}
	return nil
}

func (r *reader) require(bits int64) *CodecError {
	if bits > int64(len(r.data))*8-int64(r.used) {
		return truncated()
	}
	return nil
}

func (r *reader) align() {
	if r.used > 0 {
		r.data, r.used = r.data[1:], 0
	}
}

func (r *reader) bits(count int) (uint64, *CodecError) {
	if err := r.require(int64(count)); err != nil {
		return 0, err
	}
	value := uint64(r.data[0]) >> r.used
	for i := 1; 8*i < r.used+count; i++ {
		value |= uint64(r.data[i]) << (8*i - r.used)
	}
	if count < 64 {
		value &= 1<<count - 1
	}
	r.data, r.used = r.data[(r.used+count)/8:], (r.used+count)%8
	return value, nil
}

// leb reads a number of at most so many bits.
func (r *reader) leb(bits int) (uint64, *CodecError) {
	r.align()
	var value uint64
	for shift := 0; shift < bits; shift += 7 {
		next, err := r.bits(8)
		if err != nil {
			return 0, err
		}
		if (next&0x7f)>>(bits-shift) != 0 {
			break
		}
		value |= (next & 0x7f) << shift
		if next == 0 && shift > 0 {
			return 0, fail("invalid", "a number has a needless last byte")
		}
		if next < 0x80 {
			return value, nil
		}
	}
	return 0, fail("range", "a number has more than %d bits", bits)
}

// length reads a count of things, and checks that the rest of the input can hold them.
func (r *reader) length(limit int, leastBits int64) (int, *CodecError) {
	count, err := r.leb(32)
	if err != nil {
		return 0, err
	}
	if err := checkLength(count, limit); err != nil {
		return 0, err
	}
	return int(count), r.require(int64(count) * leastBits)
}

// blob returns a part of the input, not a copy.
func (r *reader) blob() ([]byte, *CodecError) {
	size, err := r.length(maxBytes, 8)
	if err != nil {
		return nil, err
	}
	data := r.data[:size]
	r.data = r.data[size:]
	return data, nil
}

// blobToKeep is a blob that will be copied.
func (r *reader) blobToKeep() ([]byte, *CodecError) {
	data, err := r.blob()
	if err == nil {
		err = r.spend(len(data), 1)
	}
	if err != nil {
		return nil, err
	}
	return data, nil
}
