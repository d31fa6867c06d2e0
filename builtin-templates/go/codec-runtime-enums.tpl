{{#define "go/runtime:enums"}}
// EnumValue is any type that an enum can be backed by.
type EnumValue interface {
	Integer | ~float32 | ~float64 | ~string
}

// An EnumMember is a value and its name in JSON.
type EnumMember[T EnumValue] struct {
	name  string
	value T
}

// Member describes one member of an enum.
func Member[T EnumValue](name string, value T) EnumMember[T] {
	return EnumMember[T]{name, value}
}

// members finds a member by its value or name. Of those that share a value, the first is written.
type members[T EnumValue] struct {
	list      []EnumMember[T]
	positions map[T]uint32
	values    map[string]T
}

func index[T EnumValue](list []EnumMember[T]) members[T] {
	m := members[T]{list, map[T]uint32{}, map[string]T{}}
	for i := len(list) - 1; i >= 0; i-- {
		m.positions[list[i].value] = uint32(i)
		m.values[list[i].name] = list[i].value
	}
	return m
}

func (m *members[T]) less(a, b T) bool { return a < b }

func (m *members[T]) find(v T) (uint32, *CodecError) {
	position, ok := m.positions[v]
	if !ok {
		return 0, fail("unknown", "%T has no member %#v", v, v)
	}
	return position, nil
}

func (m *members[T]) toJSON(w *writer, v *T) *CodecError {
	position, err := m.find(*v)
	w.quoted(m.list[position].name)
	return err
}

func (m *members[T]) fromJSON(in input, v *T) *CodecError {
	name, ok := in.text()
	if !ok {
		return expected("the name of a member")
	}
	if *v, ok = m.values[name]; !ok {
		return fail("unknown", "%T has no member %q", *v, name)
	}
	return nil
}

// Flags is the codec of a set of flags, in the bits that [Int] or [Uint] gives.
func Flags[T Integer](bits Codec[T]) Codec[T] {
	c := bits.(integer[T])
	c.layout, c.flags = aligned, true
	return c
}

type enum[T Integer] struct {
	members[T]
	number integer[T]
	open   bool
}

// Enum is the codec of an enum that is written as its value, in the bits that [Int] or [Uint] gives.
func Enum[T Integer](bits Codec[T], list ...EnumMember[T]) Codec[T] {
	number := bits.(integer[T])
	number.layout, number.flags = unaligned, true
	return &enum[T]{members: index(list), number: number}
}

// OpenEnum is an [Enum] that keeps unknown values.
func OpenEnum[T Integer](bits Codec[T], list ...EnumMember[T]) Codec[T] {
	c := Enum(bits, list...).(*enum[T])
	c.open = true
	return c
}

func (c *enum[T]) LeastBits() int64 { return int64(c.number.bits) }
func (c *enum[T]) packed() bool     { return c.number.bits < 8 }

func (c *enum[T]) check(v T) (err *CodecError) {
	if !c.open {
		_, err = c.find(v)
	}
	return err
}

func (c *enum[T]) pack(w *writer, v *T) *CodecError {
	if err := c.check(*v); err != nil {
		return err
	}
	return c.number.pack(w, v)
}

func (c *enum[T]) unpack(r *reader, v *T) *CodecError {
	if err := c.number.unpack(r, v); err != nil {
		return err
	}
	return c.check(*v)
}

func (c *enum[T]) toJSON(w *writer, v *T) *CodecError {
	if _, known := c.positions[*v]; c.open && !known {
		return c.number.toJSON(w, v)
	}
	return c.members.toJSON(w, v)
}

func (c *enum[T]) fromJSON(in input, v *T) *CodecError {
	name, isText := in.text()
	if _, known := c.values[name]; c.open && (!isText || !known && decimal.MatchString(name)) {
		return c.number.fromJSON(in, v)
	}
	return c.members.fromJSON(in, v)
}

type listedEnum[T EnumValue] struct {
	members[T]
	bits int
}

// ListedEnum is the codec of an enum that is written as the position of its member.
func ListedEnum[T EnumValue](bits int, list ...EnumMember[T]) Codec[T] {
	return &listedEnum[T]{index(list), bits}
}

func (c *listedEnum[T]) LeastBits() int64 { return int64(c.bits) }
func (c *listedEnum[T]) packed() bool     { return c.bits < 8 }

func (c *listedEnum[T]) pack(w *writer, v *T) *CodecError {
	position, err := c.find(*v)
	w.bits(uint64(position), c.bits)
	return err
}

func (c *listedEnum[T]) unpack(r *reader, v *T) *CodecError {
	position, err := r.bits(c.bits)
	if err != nil {
		return err
	}
	if position >= uint64(len(c.list)) {
		return fail("unknown", "%T has no member at position %d", *v, position)
	}
	*v = c.list[position].value
	return nil
}
{{/define}}
