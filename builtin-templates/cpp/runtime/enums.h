#ifndef NEXT_IDL_WIRE_ENUMS
#define NEXT_IDL_WIRE_ENUMS
// next:omit
#include "numbers.h"
// next:end

namespace next_idl::wire {
// A row of an enum's layout. Rows ascend by value, and of those that share one the first is written.
struct Member {
    template <typename Code>
    constexpr Member(Code number, std::string_view name, std::size_t place = 0)
        : code(static_cast<std::uint64_t>(number)), json(name), value(place) {}

    std::uint64_t code;
    std::string_view json;
    // Where the layout of a listed enum has it, among its `values`.
    std::size_t value;
};

struct Members {
    const Member* rows;
    std::size_t count;

    // Of an integer enum; null if there is none.
    const Member* find(std::uint64_t code, bool is_signed) const {
        const std::uint64_t guess = code - rows->code;
        if (guess < count && rows[guess].code == code && (guess == 0 || rows[guess - 1].code != code))
            return rows + guess;
        std::size_t low = 0;
        for (std::size_t high = count; low < high;) {
            const std::size_t middle = (low + high) / 2;
            if (rank_of(rows[middle].code, is_signed) < rank_of(code, is_signed)) low = middle + 1;
            else high = middle;
        }
        return low < count && rows[low].code == code ? rows + low : nullptr;
    }

    // Of a listed enum.
    const Member& at_position(std::uint64_t position) const {
        for (const Member* row = rows; row != rows + count; ++row)
            if (row->code == position) return *row;
        fail(Kind::unknown, "the enum has no member at position ", position);
    }
};

template <typename Decl>
inline constexpr Members members_of{Layout<Decl>::members, std::size(Layout<Decl>::members)};

// In an enum that has all of its type's bits, the sign is one more of them.
template <typename T, bool Signed, int Width, typename Underlying = std::underlying_type_t<T>>
using CodeOf =
    std::conditional_t<!Signed && 8 * sizeof(T) == Width, std::make_unsigned_t<Underlying>, Underlying>;

template <typename T, int Width>
std::uint64_t raw_of(const T& value, Flags<Width>) {
    return raw_of(static_cast<CodeOf<T, false, Width>>(value), Uint<Width>{});
}

template <typename T, int Width>
void store(std::uint64_t raw, T& value, Flags<Width>) {
    CodeOf<T, false, Width> code;
    store(raw, code, Uint<Width>{});
    value = static_cast<T>(code);
}

template <typename Decl, bool Signed>
void check_member(std::uint64_t code) {
    if (!Layout<Decl>::open && !members_of<Decl>.find(code, Signed))
        fail(Kind::unknown, "the enum has no member ", code, Signed);
}

template <typename Decl, bool Signed, int Width>
std::uint64_t raw_of(const Decl& value, Enum<Decl, Signed, Width>) {
    const auto code = static_cast<CodeOf<Decl, Signed, Width>>(value);
    check_member<Decl, Signed>(static_cast<std::uint64_t>(code));
    return raw_of(code, Number<Coding::bits, Signed, Width>{});
}

template <typename Decl, bool Signed, int Width>
void store(std::uint64_t raw, Decl& value, Enum<Decl, Signed, Width>) {
    CodeOf<Decl, Signed, Width> code;
    check_member<Decl, Signed>(raw);
    store(raw, code, Number<Coding::bits, Signed, Width>{});
    value = static_cast<Decl>(code);
}

// What a listed enum converts to and from: a float, a string, or the position of an `enum class`.
template <typename Decl, typename Value = std::decay_t<decltype(Layout<Decl>::values[0])>>
using HeldBy = std::conditional_t<std::is_same_v<Value, std::string_view>, std::string, Value>;

template <typename Decl>
const Member& row_of(const Decl& value) {
    const auto held = static_cast<HeldBy<Decl>>(value);
    for (const Member& row : Layout<Decl>::members)
        if (Layout<Decl>::values[row.value] == held) return row;
    fail(Kind::unknown, "the value is no member of its enum");
}

template <typename Decl, int Width>
std::uint64_t raw_of(const Decl& value, Listed<Decl, Width>) {
    return row_of(value).code;
}

template <typename Decl, int Width>
void store(std::uint64_t raw, Decl& value, Listed<Decl, Width>) {
    value = static_cast<Decl>(HeldBy<Decl>(Layout<Decl>::values[members_of<Decl>.at_position(raw).value]));
}
} // namespace next_idl::wire
#endif
