#ifndef NEXT_IDL_WIRE_BINARY_VALUES
#define NEXT_IDL_WIRE_BINARY_VALUES
// next:omit
#include "keys.h"
#include "reader.h"
#include "utf8.h"
// next:end

// `pack` writes a value in a form. `unpack` reads one, over whatever the value was.
namespace next_idl::wire {
template <Coding C, bool Signed, int Width>
NEXT_IDL_INLINE std::uint64_t take(Reader& in, Number<C, Signed, Width>) {
    if constexpr (C == Coding::leb) {
        const std::uint64_t raw = in.leb<Width>();
        return Signed ? raw >> 1 ^ (0 - (raw & 1)) : raw;
    } else if constexpr (C == Coding::aligned && is_whole(Width)) {
        return wrapped(in.fixed(Width / 8), Signed, Width);
    } else {
        if constexpr (C == Coding::aligned) in.align();
        return wrapped(in.bits(Width), Signed, Width);
    }
}

// What a field was in the message before, where it carries state.
template <typename F, std::size_t Place>
std::uint64_t* state_of(Usage& usage, Delta<F, Place>) {
    return usage.previous && usage.depth == 1 ? usage.previous + Place : nullptr;
}

template <typename F>
constexpr std::uint64_t* state_of(Usage&, F) {
    return nullptr;
}

// The unsigned number that is written for a value.
template <typename T, typename F>
NEXT_IDL_INLINE std::uint64_t written(Writer& out, const T& value, F form) {
    std::uint64_t raw = raw_of(value, form);
    if (auto* state = state_of(out, form)) raw = wrapped(raw - std::exchange(*state, raw), F::is_signed, F::width);
    if (!F::is_signed) return raw;
    return F::coding == Coding::leb ? raw << 1 ^ (0 - (raw >> 63)) : wrapped(raw, false, F::width);
}

// A form that has no overload of its own is a number.
template <typename T, typename F>
NEXT_IDL_INLINE void pack(Writer& out, const T& value, F form) {
    const std::uint64_t number = written(out, value, form);
    if constexpr (F::coding == Coding::leb) {
        out.leb(number);
    } else if constexpr (F::coding == Coding::aligned && is_whole(F::width)) {
        out.fixed(number, F::width / 8);
    } else {
        if constexpr (F::coding == Coding::aligned) out.align();
        out.bits(number, F::width);
    }
}

template <typename T, typename F>
NEXT_IDL_INLINE void unpack(Reader& in, T& value, F form) {
    std::uint64_t raw = take(in, form);
    if (auto* state = state_of(in, form)) raw = *state = wrapped(raw + *state, F::is_signed, F::width);
    store(raw, value, form);
}

template <typename T>
void pack(Writer& out, const T& value, String) {
    out.blob(value.data(), value.size());
    check_text(value.data(), value.size());
}

template <typename T>
void unpack(Reader& in, T& value, String) {
    const std::size_t size = in.length();
    const unsigned char* text = in.take(size);
    in.spend(size);
    check_text(text, size);
    value.assign(reinterpret_cast<const char*>(text), size);
}

template <typename T>
void pack(Writer& out, const T& value, Bytes) {
    out.blob(value.data(), value.size());
}

template <typename T>
void take_bytes(Reader& in, std::size_t size, T& value) {
    const auto* bytes = reinterpret_cast<const typename T::value_type*>(in.take(size));
    in.spend(size);
    value.assign(bytes, bytes + size);
}

template <typename T>
void unpack(Reader& in, T& value, Bytes) {
    take_bytes(in, in.length(), value);
}

template <typename T, typename F, std::uint64_t Min, std::uint64_t Max>
void pack(Writer& out, const T& value, Sized<F, Min, Max>) {
    check_size(value.size(), Min, Max);
    pack(out, value, F{});
}

template <typename T, typename F, std::uint64_t Min, std::uint64_t Max>
void unpack(Reader& in, T& value, Sized<F, Min, Max>) {
    check_size(in.peek_length(), Min, Max);
    unpack(in, value, F{});
}

template <typename T> void pack(Writer&, const T&, Void) {}
template <typename T> void unpack(Reader&, T&, Void) {}

template <typename T, typename F>
void pack(Writer& out, const T& value, Optional<F>) {
    out.bits(value ? 1 : 0, 1);
    if (!value) return;
    if constexpr (!F::packed) out.align();
    pack(out, *value, F{});
}

template <typename T, typename F>
void unpack(Reader& in, T& value, Optional<F>) {
    if (in.bits(1) == 0) return value.reset();
    if constexpr (!F::packed) in.align();
    unpack(in, emplaced(in, value), F{});
}

template <typename T, typename F>
void pack(Writer& out, const T& value, Indirect<F>) {
    pack(out, pointee(value), F{});
}

template <typename T, typename F>
void unpack(Reader& in, T& value, Indirect<F>) {
    unpack(in, emplaced(in, value), F{});
}

template <typename T, typename Ok, typename Err>
void pack(Writer& out, const T& result, Result<Ok, Err>) {
    const auto* ok = std::get_if<0>(&result.value);
    const auto* err = std::get_if<1>(&result.value);
    if (!ok && !err) fail(Kind::unknown, "the result holds neither of its variants");
    out.bits(ok ? 1 : 0, 1);
    if (!(ok ? Ok::packed : Err::packed)) out.align();
    try {
        if (ok) pack(out, ok->value, Ok{});
        else pack(out, err->value, Err{});
    } catch (CodecError& error) {
        rethrow_in(error, ok ? "ok" : "err");
    }
}

template <typename T, typename Ok, typename Err>
void unpack(Reader& in, T& result, Result<Ok, Err>) {
    const bool ok = in.bits(1) == 1;
    if (!(ok ? Ok::packed : Err::packed)) in.align();
    try {
        if (ok) unpack(in, result.value.template emplace<0>().value, Ok{});
        else unpack(in, result.value.template emplace<1>().value, Err{});
    } catch (CodecError& error) {
        rethrow_in(error, ok ? "ok" : "err");
    }
}
} // namespace next_idl::wire
#endif
