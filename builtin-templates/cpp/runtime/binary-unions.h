#ifndef NEXT_IDL_WIRE_BINARY_UNIONS
#define NEXT_IDL_WIRE_BINARY_UNIONS
// next:omit
#include "binary-structs.h"
// next:end

namespace next_idl::wire {
struct VariantWriter : BinaryPass {
    static constexpr bool reads = false;
    Writer& out;
    std::uint32_t number = 0;

    bool offers(bool is_held, std::uint32_t own, const char* name) {
        if (is_held) number = own, current = name;
        return is_held;
    }

    template <typename T, typename F>
    void variant(const T& value, F form) {
        pack_payload(out, number, value, form);
    }

    template <typename T>
    void unknown(const T& held) {
        out.leb(held.number);
        out.blob(held.payload.data(), held.payload.size());
    }
};

struct VariantReader : BinaryPass {
    static constexpr bool reads = true;
    Reader& in;
    std::uint16_t number;
    std::size_t size;
    bool found = false;

    bool wants(std::uint32_t own, const char* name) {
        if (own == number) found = true, current = name;
        return own == number;
    }

    bool wants_unknown() { return !std::exchange(found, true); }

    template <typename T, typename F>
    void variant(T& value, F form) {
        unpack_payload(in, size, value, form);
    }

    template <typename T>
    void unknown(T& held) {
        held.number = number;
        take_bytes(in, size, held.payload);
    }
};

template <typename T, typename Decl>
void pack(Writer& out, const T& value, Union<Decl>) {
    out.enter();
    if (value.value.valueless_by_exception()) fail(Kind::unknown, "the union holds none of its variants");
    VariantWriter pass{{}, out};
    try {
        Layout<Decl>::parts(pass, value);
    } catch (CodecError& error) {
        rethrow_in(error, pass.current);
    }
    out.leave();
}

template <typename T, typename Decl>
void unpack(Reader& in, T& value, Union<Decl>) {
    in.enter();
    const auto [number, size] = in.header<16>();
    VariantReader pass{{}, in, std::uint16_t(number), size};
    try {
        Layout<Decl>::parts(pass, value);
    } catch (CodecError& error) {
        rethrow_in(error, pass.current);
    }
    if (!pass.found) fail(Kind::unknown, "the union has no variant ", pass.number);
    in.leave();
}
} // namespace next_idl::wire
#endif
