{{#define "go/runtime:times"}}
var (
	timeText     = regexp.MustCompile(`^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,9})?(Z|[+-]([01]\d|2[0-3]):[0-5]\d)$`)
	durationText = regexp.MustCompile(`^(-?\d+)(?:\.(\d{1,9}))?s$`)
)

type instant struct{}

func (instant) LeastBits() int64 { return 64 }

func (instant) pack(w *writer, v *time.Time) *CodecError {
	micros := v.UnixMicro()
	if time.UnixMicro(micros).Unix() != v.Unix() {
		return fail("range", "%v is too far from 1970", *v)
	}
	w.align()
	w.bits(uint64(micros), 64)
	return nil
}

func (instant) unpack(r *reader, v *time.Time) *CodecError {
	r.align()
	micros, err := r.bits(64)
	*v = time.UnixMicro(int64(micros)).UTC()
	return err
}

func checkYear(utc time.Time) *CodecError {
	if year := utc.Year(); year < 1 || year > 9999 {
		return fail("range", "JSON has no year %d", year)
	}
	return nil
}

func (instant) toJSON(w *writer, v *time.Time) *CodecError {
	layout := "2006-01-02T15:04:05"
	if micros := v.Nanosecond() / 1000; micros%1000 != 0 {
		layout += ".000000"
	} else if micros != 0 {
		layout += ".000"
	}
	w.quoted(v.UTC().Format(layout) + "Z")
	return checkYear(v.UTC())
}

func (instant) fromJSON(in input, v *time.Time) *CodecError {
	text, _ := in.text()
	parsed, err := time.Parse(time.RFC3339Nano, text)
	if err != nil || !timeText.MatchString(text) {
		return expected(`a time such as "2024-01-02T03:04:05Z"`)
	}
	*v = parsed.UTC()
	return checkYear(*v)
}

type duration struct {
	integer[time.Duration]
}

func (duration) toJSON(w *writer, v *time.Duration) *CodecError {
	sign, nanos := "", uint64(*v)
	if *v < 0 {
		sign, nanos = "-", -nanos
	}
	seconds := strings.TrimRight(fmt.Sprintf("%d.%09d", nanos/1e9, nanos%1e9), "0")
	w.quoted(sign + strings.TrimSuffix(seconds, ".") + "s")
	return nil
}

func (duration) fromJSON(in input, v *time.Duration) *CodecError {
	text, _ := in.text()
	parts := durationText.FindStringSubmatch(text)
	if parts == nil {
		return expected(`a duration such as "1.5s"`)
	}
	nanos, err := strconv.ParseInt(parts[1]+(parts[2] + "000000000")[:9], 10, 64)
	if err != nil {
		return fail("range", "a duration is longer than 64 bits of nanoseconds")
	}
	*v = time.Duration(nanos)
	return nil
}
{{/define}}
