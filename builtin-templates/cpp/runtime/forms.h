#ifndef NEXT_IDL_WIRE_FORMS
#define NEXT_IDL_WIRE_FORMS
// next:omit
#include "errors.h"
// next:end
#include <memory>
#include <type_traits>
#include <variant>

// A form is an empty type that tells how a value is written. `least` is a lower bound on its bits, and `packed` is
// whether it follows an optional's bit without aligning.
namespace next_idl::wire {
using namespace std::string_view_literals;

constexpr std::uint64_t capped(std::uint64_t bits) { return bits < max_elements ? bits : max_elements; }

template <std::uint64_t Least, bool Packed = false>
struct Form {
    static constexpr std::uint64_t least = Least;
    static constexpr bool packed = Packed;
};

enum class Coding { bits, aligned, leb };

template <Coding C, bool Signed, int Width>
struct Number : Form<C == Coding::leb ? 8 : Width, C == Coding::bits> {
    static constexpr Coding coding = C;
    static constexpr bool is_signed = Signed;
    static constexpr int width = Width;
};

constexpr bool is_whole(int width) { return width == 8 || width == 16 || width == 32 || width == 64; }

template <int Width> using Int = Number<is_whole(Width) ? Coding::aligned : Coding::bits, true, Width>;
template <int Width> using Uint = Number<is_whole(Width) ? Coding::aligned : Coding::bits, false, Width>;
template <int Width> using Varint = Number<Coding::leb, false, Width>;
template <int Width> using Zigzag = Number<Coding::leb, true, Width>;
template <int Width> struct Float : Uint<Width> {};
template <int Width> struct Flags : Number<Coding::aligned, false, Width> {};
struct Bool : Uint<1> {};
struct Time : Int<64> {};
struct Duration : Int<64> {};

// The generated code has one for each enum, struct and union.
template <typename Decl> struct Layout;
// It stands for a generic, with the forms of its arguments.
template <template <typename...> class Decl, typename... Args> struct Generic {};

template <typename Decl, bool Signed, int Width>
struct Enum : Number<Coding::bits, Signed, Width> {
    static constexpr bool packed = Width < 8;
};
// An enum of floats or strings, which is written as its member's position.
template <typename Decl, int Width> struct Listed : Enum<Decl, false, Width> {};

template <typename F, auto Min, auto Max> struct Bounded : F {};
// The bounds are the bits of two doubles.
template <int Width, std::uint64_t Min, std::uint64_t Max> struct BoundedFloat : Float<Width> {};
template <typename F, std::uint64_t Min, std::uint64_t Max> struct Sized : F {};
template <typename F, std::size_t Place> struct Delta : F {};

struct String : Form<8> {};
struct Bytes : Form<8> {};
struct Any : Form<0> {};
struct Void : Form<0, true> {};
// That of a variant with no type.
struct Nothing : Form<0> {};
template <typename F> struct Optional : Form<1, true> {};
// A value that holds its own type, and so stands behind a pointer.
template <typename F> struct Indirect : Form<1> {};
template <typename F> struct Vector : Form<8> {};
template <typename F> struct Set : Form<8> {};
template <typename K, typename F> struct Map : Form<8> {};
template <typename Ok, typename Err> struct Result : Form<1> {};
template <typename Decl> struct Union : Form<16> {};

template <typename F, std::size_t Size>
struct Array {
    static constexpr std::uint64_t least = capped(Size * F::least);
    static constexpr bool packed = false;
};

template <typename Decl>
struct Struct {
    static constexpr std::uint64_t least = Layout<Decl>::least;
    static constexpr bool packed = false;
};

template <typename F, typename = void> inline constexpr bool is_number = false;
template <typename F> inline constexpr bool is_number<F, std::void_t<decltype(F::coding)>> = true;
template <typename F> inline constexpr bool is_optional = false;
template <typename F> inline constexpr bool is_optional<Optional<F>> = true;

// What the layout of a struct or union derives from.
enum class Shape { plain, tuple, open, variants };

template <Shape S, std::size_t Count, std::uint64_t Least>
struct Parts {
    static constexpr Shape shape = S;
    static constexpr std::size_t count = Count;
    static constexpr std::uint64_t least = capped(Least);
    template <typename Decl> using form = std::conditional_t<S == Shape::variants, Union<Decl>, Struct<Decl>>;
};

// What that of an enum derives from.
template <typename F, bool Open>
struct Values {
    static constexpr bool open = Open;
    template <typename> using form = F;
};

template <typename Decl> using FormOf = typename Layout<Decl>::template form<Decl>;

// In place of the function that gives a field its default.
struct NoDefault {};

// A layout's `parts` hands each field or variant to a pass, which writes or reads it.
template <typename F, typename Pass, typename T, typename Default = NoDefault>
NEXT_IDL_INLINE void field(Pass& pass, T& value, std::uint32_t number, const char* name, Default fill = {}) {
    pass.field(value, F{}, number, name, fill);
}

template <std::size_t Index, typename F, typename Pass, typename T>
void variant(Pass& pass, T& value, std::uint32_t number, const char* name) {
    if constexpr (Pass::reads) {
        if (!pass.wants(number, name)) return;
        auto& held = value.template emplace<Index>();
        if constexpr (std::is_same_v<F, Nothing>) pass.variant(held, Void{});
        else pass.variant(held.value, F{});
    } else {
        const auto* held = std::get_if<Index>(&value);
        if (!pass.offers(held != nullptr, number, name)) return;
        if constexpr (std::is_same_v<F, Nothing>) pass.variant(*held, Void{});
        else pass.variant(held->value, F{});
    }
}

// It comes after the variants of an open union.
template <std::size_t Index, typename Pass, typename T>
void unrecognized(Pass& pass, T& value) {
    if constexpr (Pass::reads) {
        if (pass.wants_unknown()) pass.unknown(value.template emplace<Index>());
    } else {
        if (const auto* held = std::get_if<Index>(&value)) pass.unknown(*held);
    }
}

// Gives the next field or variant another name in JSON.
template <typename Pass>
Pass& renamed(Pass& pass, std::string_view json_name) {
    pass.rename(json_name);
    return pass;
}

template <typename T, typename = void> inline constexpr bool is_pointer = false;
template <typename T> inline constexpr bool is_pointer<T, std::void_t<typename T::element_type>> = true;
template <typename T, typename = void> inline constexpr bool is_in_place = false;
template <typename T> inline constexpr bool is_in_place<T, std::void_t<typename T::value_type>> = true;

// Gives an optional or a pointer a new value to read into.
template <typename T>
auto& emplaced(Usage& usage, T& holder) {
    using Value = std::decay_t<decltype(*holder)>;
    if constexpr (is_in_place<T>) {
        return holder.emplace();
    } else {
        usage.spend(sizeof(Value));
        if constexpr (is_pointer<T>) holder.reset(new Value());
        else holder = Value();
        return *holder;
    }
}

template <typename T>
const auto& pointee(const T& pointer) {
    if (!pointer) fail(Kind::invalid, "a pointer is null, but its value is not optional");
    return *pointer;
}

template <typename F, typename T, typename Default>
void fill_missing(T& value, [[maybe_unused]] Default fill) {
    if constexpr (is_optional<F>) value.reset();
    else if constexpr (std::is_same_v<Default, NoDefault>) fail(Kind::missing, "the field is missing");
    else fill(value);
}

// An array may be mapped to a type whose length is not fixed.
template <typename T>
auto size_array(Usage& usage, T& list, std::size_t size, int) -> decltype(list.resize(size)) {
    usage.spend(size * sizeof(typename T::value_type));
    list.resize(size);
}

template <typename T>
void size_array(Usage&, T&, std::size_t, ...) {}

inline void check_size(std::uint64_t size, std::uint64_t min, std::uint64_t max) {
    if (size < min || size > max) fail(Kind::range, "a length is outside its bounds: ", size);
}
} // namespace next_idl::wire
#endif
