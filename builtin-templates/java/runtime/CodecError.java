// next:omit
package nextwire;

// next:end
/** Why a value could not be written or read. */
public final class CodecError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What kind of fault it is. */
    public enum Kind {
        /** The input or a payload ends early. */
        TRUNCATED,
        /** The input or the value is not of the right shape. */
        INVALID,
        /** A value is outside its type or its bounds. */
        RANGE,
        /** The type has no such member or variant. */
        UNKNOWN,
        /** A key or a field stands twice. */
        DUPLICATE,
        /** A field that has no default is not there. */
        MISSING,
        /** A value is too large or too deep. */
        LIMIT,
        /** The other side has another schema. */
        MISMATCH
    }

    private final Kind kind;
    private String path = "";

    CodecError(Kind kind, String reason) {
        super(reason);
        this.kind = kind;
    }

    public Kind getKind() {
        return kind;
    }

    /** The way to the faulty value, as in {@code items[2].price}; empty for the whole. */
    public String getPath() {
        return path;
    }

    @Override
    public String getMessage() {
        return path.isEmpty() ? super.getMessage() : path + ": " + super.getMessage();
    }

    /** The path grows from its end, as the error is passed up. */
    CodecError in(String step) {
        path = step + (path.isEmpty() || path.startsWith("[") ? "" : ".") + path;
        return this;
    }

    CodecError at(Object place) {
        return in("[" + place + "]");
    }

    CodecError only(String step) {
        path = step;
        return this;
    }

    static CodecError truncated() {
        return new CodecError(Kind.TRUNCATED, "the input ends early");
    }

    static CodecError expected(String what) {
        return new CodecError(Kind.INVALID, "expected " + what);
    }

    static CodecError range(Object what) {
        return new CodecError(Kind.RANGE, what + " is out of range");
    }

    static CodecError bounds(Object what, Object min, Object max) {
        return new CodecError(Kind.RANGE, what + " is outside its bounds, " + min + " to " + max);
    }

    static CodecError unknown(String what) {
        return new CodecError(Kind.UNKNOWN, "there is no " + what);
    }

    static CodecError duplicate(String what) {
        return new CodecError(Kind.DUPLICATE, what + " stands twice");
    }

    static CodecError missing() {
        return new CodecError(Kind.MISSING, "the field is missing");
    }

    static CodecError limit(long limit, String what) {
        return new CodecError(Kind.LIMIT, "more than " + limit + " " + what);
    }
}
