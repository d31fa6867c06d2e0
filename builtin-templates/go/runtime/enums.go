// next:omit

package nextwire

import (
	"reflect"
	"unsafe"
)

// next:end

// An EnumMember is a value and its name in JSON.
type EnumMember struct {
	name  string
	value any
}

// Member describes one member of an enum.
func Member(name string, value any) EnumMember {
	return EnumMember{name, value}
}

// members finds a member by its value or name. Of those that share a value, the first is written.
type members struct {
	list      []EnumMember
	positions map[any]uint32
	values    map[string]any
}

func index(list []EnumMember) members {
	m := members{list, map[any]uint32{}, map[string]any{}}
	for i := len(list) - 1; i >= 0; i-- {
		m.positions[list[i].value] = uint32(i)
		m.values[list[i].name] = list[i].value
	}
	return m
}

func (m *members) at(p unsafe.Pointer) reflect.Value {
	return valueAt(reflect.TypeOf(m.list[0].value), p)
}

func (m *members) find(v reflect.Value) (uint32, *CodecError) {
	position, ok := m.positions[v.Interface()]
	if !ok {
		return 0, fail("unknown", "%v has no member %#v", v.Type(), v)
	}
	return position, nil
}

func (m *members) toJSON(w *writer, v reflect.Value) *CodecError {
	position, err := m.find(v)
	w.quoted(m.list[position].name)
	return err
}

func (m *members) fromJSON(in input, v reflect.Value) *CodecError {
	name, ok := in.text()
	if !ok {
		return expected("the name of a member")
	}
	value, ok := m.values[name]
	if !ok {
		return fail("unknown", "%v has no member %q", v.Type(), name)
	}
	v.Set(reflect.ValueOf(value))
	return nil
}

// Flags is the codec of a set of flags, in the bits that [Int] or [Uint] gives.
func Flags[T Integer](bits Codec[T]) Codec[T] {
	return Codec[T]{bits.codec.(*integer).inEnum(aligned)}
}

// Enum is the codec of an enum that is written as its value, in the bits that [Int] or [Uint] gives.
func Enum[T Integer](bits Codec[T], list ...EnumMember) Codec[T] {
	return Codec[T]{enumOf(bits.codec.(*integer), list, false)}
}

// OpenEnum is an [Enum] that keeps unknown values.
func OpenEnum[T Integer](bits Codec[T], list ...EnumMember) Codec[T] {
	return Codec[T]{enumOf(bits.codec.(*integer), list, true)}
}

func (c *integer) inEnum(layout layout) *integer {
	number := *c
	number.layout, number.flags = layout, true
	if !c.signed && c.heldBits == c.bits {
		number.heldSigned = false // the sign of the Go type is one more flag
	}
	return &number
}

type enum struct {
	members
	number *integer
	open   bool
	// A bit for each of the values from 0 to 63 that it takes.
	small uint64
}

func enumOf(bits *integer, list []EnumMember, open bool) *enum {
	c := &enum{members: index(list), number: bits.inEnum(unaligned), open: open}
	for _, member := range list {
		v := fresh(reflect.TypeOf(member.value))
		v.Set(reflect.ValueOf(member.value))
		c.small |= 1 << c.number.rawAt(addressOf(v))
	}
	return c
}

func (c *enum) less(a, b reflect.Value) bool { return c.number.less(a, b) }
func (c *enum) leastBits() int64             { return int64(c.number.bits) }
func (c *enum) packed() bool                 { return c.number.bits < 8 }

func (c *enum) check(p unsafe.Pointer) (err *CodecError) {
	if !c.open && c.small>>c.number.rawAt(p)&1 == 0 {
		_, err = c.find(c.at(p))
	}
	return err
}

func (c *enum) pack(w *writer, p unsafe.Pointer) *CodecError {
	if err := c.check(p); err != nil {
		return err
	}
	return c.number.pack(w, p)
}

func (c *enum) unpack(r *reader, p unsafe.Pointer) *CodecError {
	if err := c.number.unpack(r, p); err != nil {
		return err
	}
	return c.check(p)
}

func (c *enum) toJSON(w *writer, v reflect.Value) *CodecError {
	if _, known := c.positions[v.Interface()]; c.open && !known {
		return c.number.toJSON(w, v)
	}
	return c.members.toJSON(w, v)
}

func (c *enum) fromJSON(in input, v reflect.Value) *CodecError {
	name, isText := in.text()
	if _, known := c.values[name]; c.open && (!isText || !known && decimal.MatchString(name)) {
		return c.number.fromJSON(in, v)
	}
	return c.members.fromJSON(in, v)
}

type listedEnum struct {
	members
	bits int
}

// ListedEnum is the codec of an enum that is written as the position of its member.
func ListedEnum[T ~float32 | ~float64 | ~string](bits int, list ...EnumMember) Codec[T] {
	return Codec[T]{&listedEnum{index(list), bits}}
}

func (c *listedEnum) less(a, b reflect.Value) bool {
	if a.CanFloat() {
		return a.Float() < b.Float()
	}
	return a.String() < b.String()
}

func (c *listedEnum) leastBits() int64 { return int64(c.bits) }
func (c *listedEnum) packed() bool     { return c.bits < 8 }

func (c *listedEnum) pack(w *writer, p unsafe.Pointer) *CodecError {
	position, err := c.find(c.at(p))
	w.bits(uint64(position), c.bits)
	return err
}

func (c *listedEnum) unpack(r *reader, p unsafe.Pointer) *CodecError {
	v := c.at(p)
	position, err := r.bits(c.bits)
	if err != nil {
		return err
	}
	if position >= uint64(len(c.list)) {
		return fail("unknown", "%v has no member at position %d", v.Type(), position)
	}
	v.Set(reflect.ValueOf(c.list[position].value))
	return nil
}
