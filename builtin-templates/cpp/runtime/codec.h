#ifndef NEXT_IDL_WIRE_CODEC
#define NEXT_IDL_WIRE_CODEC
// next:omit
#include "forms.h"
// next:end
#include <vector>

namespace next_idl {
// The entry points of a struct or union, or of a generic's use in a form. Each needs its codec to be turned on.
template <typename T, typename F = wire::FormOf<T>>
struct Codec {
    static std::vector<unsigned char> to_bytes(const T& value) {
        std::vector<unsigned char> bytes;
        write_message(value, F{}, bytes);
        return bytes;
    }

    // Appends to the buffer, which an error leaves as it was.
    static void to_bytes(const T& value, std::vector<unsigned char>& buffer) { write_message(value, F{}, buffer); }

    static T from_bytes(const std::vector<unsigned char>& bytes) { return from_bytes(bytes.data(), bytes.size()); }

    static T from_bytes(const void* data, std::size_t size) {
        T value = T();
        read_message(value, F{}, data, size);
        return value;
    }

    static auto to_json(const T& value) { return write_json(value, F{}); }

    template <typename Json>
    static T from_json(const Json& json) {
        T value = T();
        read_json(value, F{}, json);
        return value;
    }
};
} // namespace next_idl
#endif
