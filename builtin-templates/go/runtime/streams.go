// next:omit

package nextwire

import (
	"math"
	"unsafe"
)

// next:end

// difference is the codec of a delta field in a stream.
type difference struct {
	*integer
	offset uintptr
	last   uint64
}

func (c *difference) pack(w *writer, p unsafe.Pointer) *CodecError {
	n := c.load(p)
	if err := c.check(n); err != nil {
		return err
	}
	return c.write(w, wrapped(n.raw-c.last, c.bits, c.signed))
}

func (c *difference) unpack(r *reader, p unsafe.Pointer) *CodecError {
	n, err := c.read(r)
	if err != nil {
		return err
	}
	return c.store(wrapped(n.raw+c.last, c.bits, c.signed), p)
}

// A Stream is the state of an encoder or a decoder of one type of struct. Its zero value is ready for a first message.
type Stream struct {
	codec       *structure
	differences []*difference
}

// codecFor returns a copy of the struct's codec, in which the delta fields have state.
func (s *Stream) codecFor(c codec) codec {
	if s.codec != nil {
		return s.codec
	}
	plain := c.(*structure)
	plain.once.Do(plain.describe)
	s.codec = &structure{describe: func() {}, isOpen: plain.isOpen, unknownOffset: plain.unknownOffset}
	for _, f := range plain.fields {
		if f.isDelta {
			d := &difference{offset: f.offset}
			if within, ok := f.codec.(bounded); ok {
				d.integer, f.codec = within.codec.(*integer), bounded{d, within.bounds}
			} else {
				d.integer, f.codec = f.codec.(*integer), d
			}
			s.differences = append(s.differences, d)
		}
		s.codec.fields = append(s.codec.fields, f)
	}
	return s.codec
}

func (s *Stream) advance(p unsafe.Pointer) {
	for _, d := range s.differences {
		d.last = d.load(unsafe.Add(p, d.offset)).raw
	}
}

// Encode is a [Marshal] of a stream's next message. An error leaves the stream as it was.
func Encode[T any](s *Stream, c Codec[T], v T) ([]byte, error) {
	data, err := marshal(s.codecFor(c.codec), unsafe.Pointer(&v))
	if err == nil {
		s.advance(unsafe.Pointer(&v))
	}
	return data, err
}

// Decode is an [UnmarshalWithin] of a stream's next message, where 0 is no budget. An error leaves the stream as it was.
func Decode[T any](s *Stream, c Codec[T], data []byte, bytes int64) (v T, err error) {
	if bytes == 0 {
		bytes = math.MaxInt64
	}
	if err = UnmarshalWithin(Codec[T]{s.codecFor(c.codec)}, data, &v, bytes); err == nil {
		s.advance(unsafe.Pointer(&v))
	}
	return v, err
}
