// next:omit
package nextwire;

// next:end
/** What one message has used of the limits that span it. */
public class Usage {
    static final int MAX_DEPTH = 64;
    static final int MAX_BYTES = 1 << 26;
    static final int MAX_ITEMS = 1 << 24;
    static final int NUMBER_BITS = 29;

    // What a budget is charged, beside the lengths of strings and bytes.
    static final int OBJECT_COST = 64;
    static final int VALUE_COST = 32;

    int depth;
    long emptyItems;
    /** In a stream, the delta fields of the message before. */
    long[] last;

    private long budget;

    Usage(long budget) {
        this.budget = budget;
    }

    /** Starts a struct or a union. */
    public final void enter() {
        if (++depth > MAX_DEPTH) throw CodecError.limit(MAX_DEPTH, "nested structs and unions");
        spend(OBJECT_COST);
    }

    final void spend(long bytes) {
        if ((budget -= bytes) < 0) {
            throw new CodecError(CodecError.Kind.LIMIT, "the value takes more memory than its budget");
        }
    }

    /** Only the outermost struct's fields carry state. */
    final long last(int index) {
        return last != null && depth == 1 ? last[index] : 0;
    }

    /** Elements that take no bits are all alike, so the first tells how many more of them each holds. */
    final void repeat(int count, Runnable first) {
        long before = emptyItems;
        try {
            first.run();
        } catch (CodecError error) {
            throw error.at(0);
        }
        emptyItems = before + count * (1 + emptyItems - before);
        if (emptyItems > MAX_ITEMS) throw CodecError.limit(MAX_ITEMS, "elements that take no bits");
    }

    static int within(int limit, long count, String what) {
        if (count > limit) throw CodecError.limit(limit, what);
        return (int) count;
    }
}
