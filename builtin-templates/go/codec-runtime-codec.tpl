{{#define "go/runtime:codec"}}
const (
	maxDepth    = 64
	maxBytes    = 1 << 26
	maxElements = 1 << 24
)

// A Codec writes and reads the values of one type, as bits and as JSON.
type Codec[T any] interface {
	// LeastBits is a lower bound on the size of a value.
	LeastBits() int64

	pack(w *writer, v *T) *CodecError
	unpack(r *reader, v *T) *CodecError
	toJSON(w *writer, v *T) *CodecError
	fromJSON(in input, v *T) *CodecError
}

// CodecError is why a value could not be written or read.
type CodecError struct {
	// Kind is truncated, invalid, range, unknown, duplicate, missing, limit or mismatch.
	Kind string
	// Path leads to the part at fault, as in orders[2].payment. It is empty for the whole value.
	Path   string
	Reason string
}

func (e *CodecError) Error() string {
	if e.Path == "" {
		return e.Reason
	}
	return e.Path + ": " + e.Reason
}

func fail(kind, format string, args ...any) *CodecError {
	return &CodecError{Kind: kind, Reason: fmt.Sprintf(format, args...)}
}

// in puts a step before the path of an error, if there is one.
func (e *CodecError) in(step string) *CodecError {
	if e == nil {
		return nil
	}
	if e.Path != "" && e.Path[0] != '[' {
		step += "."
	}
	e.Path = step + e.Path
	return e
}

func (e *CodecError) at(index any) *CodecError {
	return e.in(fmt.Sprintf("[%v]", index))
}

// Marshal returns the binary form of v.
func Marshal[T any](codec Codec[T], v T) ([]byte, error) {
	var w writer
	if err := codec.pack(&w, &v); err != nil {
		return nil, err
	}
	if len(w.data) == 0 {
		return []byte{0}, nil
	}
	return w.data, nil
}

// Unmarshal reads the binary form into v, which is left as it was on an error.
func Unmarshal[T any](codec Codec[T], data []byte, v *T) error {
	var fresh T
	if err := codec.unpack(&reader{data: data}, &fresh); err != nil {
		return err
	}
	*v = fresh
	return nil
}

// MarshalJSON returns the JSON form of v.
func MarshalJSON[T any](codec Codec[T], v T) ([]byte, error) {
	var w writer
	if err := codec.toJSON(&w, &v); err != nil {
		return nil, err
	}
	return w.data, nil
}

// UnmarshalJSON reads the JSON form into v, which is left as it was on an error.
func UnmarshalJSON[T any](codec Codec[T], data []byte, v *T) error {
	if !utf8.Valid(data) {
		return fail("invalid", "the text is not UTF-8")
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	var in input
	if err := decoder.Decode(&in.value); err != nil {
		return fail("invalid", "the text is not JSON: %v", err)
	}
	if _, err := decoder.Token(); err != io.EOF {
		return fail("invalid", "text follows the JSON value")
	}
	var fresh T
	if err := codec.fromJSON(in, &fresh); err != nil {
		return err
	}
	*v = fresh
	return nil
}

// input is a parsed JSON value, inside depth structs and unions.
type input struct {
	value any
	depth int
}

// objectKey is a map's key, which is text whatever its type.
type objectKey string

func (in input) part(value any) input {
	return input{value, in.depth}
}

func (in input) text() (string, bool) {
	if key, ok := in.value.(objectKey); ok {
		return string(key), true
	}
	text, ok := in.value.(string)
	return text, ok
}

func expected(what string) *CodecError {
	return fail("invalid", "expected %s", what)
}

func checkDepth(depth int) *CodecError {
	if depth > maxDepth {
		return fail("limit", "more than %d structs and unions are nested", maxDepth)
	}
	return nil
}

// EncodeHandshake returns a schema's hash, followed by a version.
func EncodeHandshake(hash [32]byte, version string) ([]byte, error) {
	w := writer{data: hash[:]}
	if err := String.pack(&w, &version); err != nil {
		return nil, err
	}
	return w.data, nil
}

// CheckHandshake returns the version in a handshake, or an error if it has another hash.
func CheckHandshake(hash [32]byte, data []byte) (string, error) {
	if len(data) < len(hash) {
		return "", truncated()
	}
	var version string
	if err := String.unpack(&reader{data: data[len(hash):]}, &version); err != nil {
		return "", err
	}
	if !bytes.Equal(data[:len(hash)], hash[:]) {
		return "", fail("mismatch", "the other side, version %q, has another schema", version)
	}
	return version, nil
}
{{/define}}
