// next:omit
package nextwire;

// next:end
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;

/** An enum, by the tables that one of the static methods has made. Of members that share a value, the first is written. */
public class EnumCodec<T> extends Codec<T> {
    private enum Kind { CLOSED, OPEN, FLAGS }

    private record Table<T>(
            Kind kind,
            IntegerCodec<?> number,
            ToLongFunction<T> toCode,
            LongFunction<T> fromCode,
            Comparator<T> order,
            Map<T, String> names,
            Map<String, T> members) {}

    private final Table<T> table;

    private EnumCodec(Table<T> table) {
        this.table = table;
    }

    protected EnumCodec(EnumCodec<T> same) {
        this(same.table);
    }

    private static <T> EnumCodec<T> of(
            Kind kind,
            IntegerCodec<?> number,
            ToLongFunction<T> toCode,
            LongFunction<T> fromCode,
            Comparator<T> order,
            T[] members,
            String[] names) {
        Comparator<T> byCode = (one, other) -> number.order(toCode.applyAsLong(one), toCode.applyAsLong(other));
        var table = new Table<>(kind, number, toCode, fromCode, order == null ? byCode : order, new HashMap<>(), new HashMap<>());
        for (int index = 0; index < names.length; index++) {
            table.names.putIfAbsent(members[index], names[index]);
            table.members.putIfAbsent(names[index], members[index]);
        }
        return new EnumCodec<>(table);
    }

    protected static <T> EnumCodec<T> closed(IntegerCodec<?> number, ToLongFunction<T> value, T[] members, String[] names) {
        var byValue = new HashMap<Long, T>();
        for (T member : members) byValue.put(value.applyAsLong(member), member);
        // Most often, a member's value is its position.
        LongFunction<T> find = code -> code >= 0 && code < members.length && value.applyAsLong(members[(int) code]) == code
                ? members[(int) code]
                : byValue.get(code);
        return of(Kind.CLOSED, number, value, find, null, members, names);
    }

    /** One of strings or floats, which is written as its member's position. */
    protected static <T> EnumCodec<T> listed(int bits, Function<T, Object> value, T[] members, String[] names) {
        var positions = new HashMap<T, Integer>();
        for (int index = 0; index < members.length; index++) positions.putIfAbsent(members[index], index);
        Comparator<T> order = Comparator.comparing(value, (one, other) -> one instanceof String text
                ? Scalars.compareTexts(text, (String) other)
                : Double.compare(((Number) one).doubleValue(), ((Number) other).doubleValue()));
        LongFunction<T> find = code -> code < members.length ? members[(int) code] : null;
        return of(Kind.CLOSED, unsigned(long.class, bits), positions::get, find, order, members, names);
    }

    protected static <T> EnumCodec<T> open(
            IntegerCodec<?> number, ToLongFunction<T> value, LongFunction<T> from, T[] members, String[] names) {
        return of(Kind.OPEN, number, value, from, null, members, names);
    }

    /** The sign of a type that has just the bits is one more flag. */
    protected static <T> EnumCodec<T> flags(IntegerCodec<?> number, ToLongFunction<T> value, LongFunction<T> from) {
        ToLongFunction<T> bits = number.heldBits() == number.bits ? set -> number.wrap(value.applyAsLong(set)) : value;
        return of(Kind.FLAGS, number, bits, from, null, null, new String[0]);
    }

    @Override
    public final long leastBits() {
        return table.number.bits;
    }

    @Override
    final boolean isPacked() {
        return table.kind != Kind.FLAGS && table.number.bits < 8;
    }

    @Override
    final int compare(T one, T other) {
        return table.order.compare(one, other);
    }

    @Override
    protected final void write(Writer writer, T value) {
        if (table.kind == Kind.FLAGS) writer.align();
        writer.bits(table.number.check(table.toCode.applyAsLong(value)), table.number.bits);
    }

    @Override
    protected final T read(Reader reader) {
        if (table.kind == Kind.FLAGS) reader.align();
        long code = table.number.wrap(reader.bits(table.number.bits));
        T value = table.fromCode.apply(code);
        if (value == null) throw CodecError.unknown("member " + code);
        return value;
    }

    @Override
    final Object format(Usage usage, T value) {
        String name = table.names.get(value);
        return name != null ? name : table.number.formatShort(table.toCode.applyAsLong(value));
    }

    @Override
    final T parse(Usage usage, Object json) {
        T member = json instanceof String name ? table.members.get(name) : null;
        if (member != null) return member;
        boolean isName = json instanceof String name && !IntegerCodec.DECIMAL.matcher(name).matches();
        if (table.kind == Kind.CLOSED || table.kind == Kind.OPEN && isName) {
            throw CodecError.unknown("member " + Scalars.textOf(json));
        }
        return table.fromCode.apply(table.number.parseLong(json, true));
    }
}
