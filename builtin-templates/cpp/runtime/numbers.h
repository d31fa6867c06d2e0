#ifndef NEXT_IDL_WIRE_NUMBERS
#define NEXT_IDL_WIRE_NUMBERS
// next:omit
#include "forms.h"
// next:end
#include <chrono>
#include <cstring>
#include <iterator>
#include <limits>

// All that derives from `Number` is, in both formats, 64 raw bits in two's complement. `raw_of` gives those of a value,
// and `store` the value of those, which already fit the form's width. Both refuse what does not belong.
namespace next_idl::wire {
constexpr std::uint64_t wrapped(std::uint64_t raw, bool is_signed, int width) {
    const std::uint64_t top = std::uint64_t(1) << (width - 1), low = raw & (top - 1 + top);
    return is_signed ? (low ^ top) - top : low;
}

// It orders as the number does.
constexpr std::uint64_t rank_of(std::uint64_t raw, bool is_signed) { return raw ^ std::uint64_t(is_signed) << 63; }

inline void check_width(std::uint64_t raw, bool is_negative, bool is_signed, int width) {
    if (wrapped(raw, is_signed, width) != raw || is_negative != (is_signed && raw >> 63))
        fail(Kind::range, "a number is outside its type: ", raw, is_negative);
}

template <typename T, Coding C, bool Signed, int Width>
std::uint64_t raw_of(const T& value, Number<C, Signed, Width>) {
    const auto raw = static_cast<std::uint64_t>(value);
    if constexpr (std::is_signed_v<T> != Signed || 8 * sizeof(T) > Width)
        check_width(raw, std::is_signed_v<T> && raw >> 63, Signed, Width);
    return raw;
}

template <typename T, Coding C, bool Signed, int Width>
void store(std::uint64_t raw, T& value, Number<C, Signed, Width>) {
    if constexpr (std::is_signed_v<T> != Signed || 8 * sizeof(T) < Width)
        check_width(raw, Signed && raw >> 63, std::is_signed_v<T>, 8 * sizeof(T));
    value = static_cast<T>(raw);
}

inline std::uint64_t raw_of(bool value, Bool) { return value; }

template <typename T>
void store(std::uint64_t raw, T& value, Bool) {
    value = raw != 0;
}

template <typename To, typename From>
To same_bits(From from) {
    To to;
    std::memcpy(&to, &from, sizeof to);
    return to;
}

inline std::uint64_t raw_of(float value, Float<32>) {
    return value != value ? 0x7fc00000 : same_bits<std::uint32_t>(value);
}

inline std::uint64_t raw_of(double value, Float<64>) {
    return value != value ? 0x7ff8000000000000 : same_bits<std::uint64_t>(value);
}

inline std::uint64_t raw_of(double value, Float<32> form) {
    const double size = value < 0 ? -value : value;
    // From there on, a number rounds to infinity.
    if (size >= 0x1p128 - 0x1p103 && size <= std::numeric_limits<double>::max())
        fail(Kind::range, "a number is too large for float32");
    return raw_of(static_cast<float>(value), form);
}

inline float float_of(std::uint64_t raw, Float<32>) { return same_bits<float>(std::uint32_t(raw)); }
inline double float_of(std::uint64_t raw, Float<64>) { return same_bits<double>(raw); }

template <typename T, int Width>
void store(std::uint64_t raw, T& value, Float<Width> form) {
    static_assert(8 * sizeof(T) >= Width, "the codecs need a float type that holds every value");
    value = float_of(raw, form);
}

// A count of one unit as a count of another: cut toward the past if `floors`, and otherwise toward zero.
template <typename From, typename To>
std::int64_t rescaled(std::int64_t count, bool floors) {
    using ratio = std::ratio_divide<From, To>;
    static_assert(ratio::num == 1 || ratio::den == 1, "the codecs need one unit to be a multiple of the other");
    if (count > INT64_MAX / ratio::num || count < INT64_MIN / ratio::num)
        fail(Kind::range, "a time or duration is outside its type");
    return count * ratio::num / ratio::den - (floors && count % ratio::den < 0);
}

template <typename Unit, typename Span>
std::uint64_t count_of(Span span, bool floors) {
    return std::uint64_t(rescaled<typename Span::period, Unit>(std::int64_t(raw_of(span.count(), Int<64>{})), floors));
}

template <typename Unit, typename Span>
Span span_of(std::uint64_t raw, bool floors) {
    static_assert(std::is_integral_v<typename Span::rep>, "the codecs need a duration that counts in integers");
    typename Span::rep count;
    store(std::uint64_t(rescaled<Unit, typename Span::period>(std::int64_t(raw), floors)), count, Int<64>{});
    return Span(count);
}

template <typename T>
std::uint64_t raw_of(const T& value, Time) {
    return count_of<std::micro>(value.time_since_epoch(), true);
}

template <typename T>
void store(std::uint64_t raw, T& value, Time) {
    value = T(span_of<std::micro, typename T::duration>(raw, true));
}

template <typename T>
std::uint64_t raw_of(const T& value, Duration) {
    return count_of<std::nano>(value, false);
}

template <typename T>
void store(std::uint64_t raw, T& value, Duration) {
    value = span_of<std::nano, T>(raw, false);
}

template <typename F, auto Min, auto Max>
std::uint64_t within(std::uint64_t raw, Bounded<F, Min, Max>) {
    if (raw - std::uint64_t(Min) > std::uint64_t(Max) - std::uint64_t(Min))
        fail(Kind::range, "a value is outside its bounds: ", raw, F::is_signed);
    return raw;
}

template <int Width, std::uint64_t Min, std::uint64_t Max>
std::uint64_t within(std::uint64_t raw, BoundedFloat<Width, Min, Max> form) {
    using real = decltype(float_of(raw, form));
    const real value = float_of(raw, form);
    if (!(value >= real(same_bits<double>(Min)) && value <= real(same_bits<double>(Max))))
        fail(Kind::range, "a number is outside its bounds");
    return raw;
}

template <typename T, typename F, auto Min, auto Max>
std::uint64_t raw_of(const T& value, Bounded<F, Min, Max> form) {
    return within(raw_of(value, F{}), form);
}

template <typename T, typename F, auto Min, auto Max>
void store(std::uint64_t raw, T& value, Bounded<F, Min, Max> form) {
    store(within(raw, form), value, F{});
}

template <typename T, int Width, std::uint64_t Min, std::uint64_t Max>
std::uint64_t raw_of(const T& value, BoundedFloat<Width, Min, Max> form) {
    return within(raw_of(value, Float<Width>{}), form);
}

template <typename T, int Width, std::uint64_t Min, std::uint64_t Max>
void store(std::uint64_t raw, T& value, BoundedFloat<Width, Min, Max> form) {
    store(within(raw, form), value, Float<Width>{});
}
} // namespace next_idl::wire
#endif
