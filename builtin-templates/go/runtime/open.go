// next:omit

package nextwire

import (
	"reflect"
	"sort"
	"strconv"
	"unsafe"
)

// next:end

const (
	unknownName = "$unknown"
	numberBits  = 29
)

// payloads are the fields that an open struct does not know, by their numbers.
type payloads = *map[uint32][]byte

// UnknownFields makes a struct open, and says where it keeps the fields that it does not know.
func UnknownFields(c *Fields, v **map[uint32][]byte) {
	c.of.isOpen, c.of.unknownOffset = true, c.offsetOf(target(v))
}

func (s *structure) unknownIn(p unsafe.Pointer) *payloads {
	return (*payloads)(unsafe.Add(p, s.unknownOffset))
}

func numbersOf(unknown payloads) (numbers []uint32, err *CodecError) {
	if unknown == nil {
		return nil, nil
	}
	for number := range *unknown {
		if number>>numberBits != 0 {
			return nil, outside(wrapped(uint64(number), 32, false), numberBits)
		}
		numbers = append(numbers, number)
	}
	sort.Slice(numbers, func(a, b int) bool { return numbers[a] < numbers[b] })
	return numbers, nil
}

func repeated(number uint32) *CodecError {
	return fail("duplicate", "the field %d stands twice", number)
}

func keep(unknown *payloads, number uint32, data []byte, left *budget) *CodecError {
	if *unknown == nil {
		*unknown = &map[uint32][]byte{}
	}
	if _, found := (**unknown)[number]; found {
		return repeated(number)
	}
	if err := left.spend(len(data)+64, 1); err != nil {
		return err
	}
	(**unknown)[number] = append([]byte{}, data...)
	return nil
}

func (s *structure) packOpen(w *writer, p unsafe.Pointer) *CodecError {
	unknown := *s.unknownIn(p)
	numbers, err := numbersOf(unknown)
	if err != nil {
		return err
	}
	count := len(numbers)
	for i := range s.fields {
		if f := &s.fields[i]; f.optional == nil || !f.optional.absent(unsafe.Add(p, f.offset)) {
			count++
		}
	}
	if err := w.length(count, maxElements); err != nil {
		return err
	}
	for i := range s.fields {
		f := &s.fields[i]
		codec, value := f.codec, unsafe.Add(p, f.offset)
		if f.optional != nil {
			if codec, value = f.optional.element, *(*unsafe.Pointer)(value); value == nil {
				continue
			}
		}
		for ; len(numbers) > 0 && numbers[0] <= f.number; numbers = numbers[1:] {
			if numbers[0] == f.number {
				return repeated(f.number).in(f.name)
			}
			if err := w.numbered(numbers[0], (*unknown)[numbers[0]]); err != nil {
				return err
			}
		}
		if err := w.payload(f.number, codec, value); err != nil {
			return err.in(f.name)
		}
	}
	for _, number := range numbers {
		if err := w.numbered(number, (*unknown)[number]); err != nil {
			return err
		}
	}
	w.depth--
	return nil
}

// payload writes a field of an open struct, or a variant.
func (w *writer) payload(number uint32, c codec, p unsafe.Pointer) *CodecError {
	w.leb(uint64(number))
	start := w.reserve()
	if err := c.pack(w, p); err != nil {
		return err
	}
	return w.measure(start)
}

func (w *writer) numbered(number uint32, payload []byte) *CodecError {
	w.leb(uint64(number))
	return w.blob(payload)
}

// header reads the number of a field or variant, and the size of its payload.
func (r *reader) header(bits int) (uint32, int, *CodecError) {
	if r.align(); r.end-r.at >= 16 {
		number, size := r.data[r.at>>3], r.data[r.at>>3+1]
		if number|size < 0x80 && 16+8*int64(size) <= r.end-r.at {
			r.at += 16
			return uint32(number), int(size), nil
		}
	}
	number, err := r.leb(bits)
	if err != nil {
		return 0, 0, err
	}
	size, err := r.length(maxBytes, 8)
	return uint32(number), size, err
}

// find returns the index of the field that has a number, or -1.
func (s *structure) find(number uint32) int {
	i := sort.Search(len(s.fields), func(i int) bool { return s.fields[i].number >= number })
	if i == len(s.fields) || s.fields[i].number != number {
		return -1
	}
	return i
}

func (s *structure) unpackOpen(r *reader, p unsafe.Pointer) *CodecError {
	count, err := r.length(maxElements, 16)
	if err != nil {
		return err
	}
	seen := make([]bool, 64)
	if len(s.fields) > len(seen) {
		seen = make([]bool, len(s.fields))
	}
	for i := 0; count > 0; count, i = count-1, i+1 {
		number, size, err := r.header(numberBits)
		if err != nil {
			return err
		}
		// Most often it is the next one.
		if i >= len(s.fields) || s.fields[i].number != number {
			if i = s.find(number); i < 0 {
				if err := keep(s.unknownIn(p), number, r.take(size), &r.budget); err != nil {
					return err
				}
				continue
			}
		}
		f, end := &s.fields[i], r.narrow(size)
		if seen[i] {
			err = repeated(number)
		} else if f.optional != nil {
			err = f.optional.unpackPresent(r, unsafe.Add(p, f.offset))
		} else {
			err = f.codec.unpack(r, unsafe.Add(p, f.offset))
		}
		if err != nil {
			return err.in(f.name)
		}
		r.widen(end)
		seen[i] = true
	}
	for i := range s.fields {
		if f := &s.fields[i]; !seen[i] && f.optional == nil {
			if err := f.fill(p); err != nil {
				return err.in(f.name)
			}
		}
	}
	r.depth--
	return nil
}

func payloadToJSON(w *writer, number uint32, data []byte) {
	w.text(`{"number":` + strconv.Itoa(int(number)) + `,"data":`)
	blob{}.toJSON(w, reflect.ValueOf(data)) // bytes cannot fail
	w.text("}")
}

func payloadFromJSON(in input, bits uint8) (number uint32, data []byte, err *CodecError) {
	object, ok := in.value.(map[string]any)
	if !ok {
		return 0, nil, expected("an object")
	}
	read := func(name string, c codec, pointer any) *CodecError {
		value, found := object[name]
		if !found {
			return fail("missing", "the field is missing").in(name)
		}
		return c.fromJSON(in.part(value), target(pointer)).in(name)
	}
	if err = read("number", Uint[uint32](bits).codec, &number); err == nil {
		err = read("data", blob{}, &data)
	}
	return number, data, err
}

func unknownToJSON(w *writer, unknown payloads) *CodecError {
	numbers, err := numbersOf(unknown)
	if len(numbers) == 0 {
		return err.in(unknownName)
	}
	w.quoted(unknownName)
	w.text(":[")
	for _, number := range numbers {
		payloadToJSON(w, number, (*unknown)[number])
		w.comma()
	}
	w.closeWith("]")
	return nil
}

func (s *structure) unknownFromJSON(in input, p unsafe.Pointer) *CodecError {
	items, ok := in.value.([]any)
	if !ok && in.value != nil {
		return expected("an array").in(unknownName)
	}
	unknown := s.unknownIn(p)
	for _, item := range items {
		number, data, err := payloadFromJSON(in.part(item), numberBits)
		if err == nil {
			err = keep(unknown, number, data, in.budget)
		}
		if err != nil {
			err.Path = unknownName
			return err
		}
	}
	for i := 0; i < len(s.fields) && len(items) > 0; i++ {
		f := &s.fields[i]
		if _, found := (**unknown)[f.number]; found && !f.absent(p) {
			return repeated(f.number).in(f.jsonName)
		}
	}
	return nil
}
