#ifndef NEXT_IDL_WIRE_BINARY
#define NEXT_IDL_WIRE_BINARY
// next:omit
#include "binary-unions.h"
// next:end
#include <array>

namespace next_idl::wire {
inline void append_message(Writer& out, std::vector<unsigned char>& buffer) {
    if (out.size() == 0) out.leb(0);
    if (buffer.capacity() == 0) buffer = std::vector<unsigned char>(out.data(), out.data() + out.size());
    else buffer.insert(buffer.end(), out.data(), out.data() + out.size());
}

template <typename T, typename F>
void write_message(const T& value, F form, std::vector<unsigned char>& buffer, std::uint64_t* previous = nullptr) {
    Writer out;
    out.previous = previous;
    pack(out, value, form);
    append_message(out, buffer);
}

template <typename T, typename F>
void read_message(T& value, F form, const void* data, std::size_t size, std::uint64_t* previous = nullptr) {
    Reader in(data, size);
    in.previous = previous;
    unpack(in, value, form);
}

using Hash = std::array<unsigned char, 32>;

inline std::vector<unsigned char> encode_handshake(const Hash& hash, std::string_view version) {
    Writer out;
    for (const unsigned char byte : hash) out.fixed(byte, 1);
    pack(out, version, String{});
    return {out.data(), out.data() + out.size()};
}

inline std::string check_handshake(const Hash& hash, const void* data, std::size_t size) {
    if (size < hash.size()) fail_truncated();
    std::string version;
    read_message(version, String{}, static_cast<const unsigned char*>(data) + hash.size(), size - hash.size());
    if (std::memcmp(data, hash.data(), hash.size()) != 0)
        throw CodecError(Kind::mismatch, "the other side, version \"" + version + "\", has another schema");
    return version;
}
} // namespace next_idl::wire

namespace next_idl {
// Writes each delta field of a struct as its difference from the one in the message before.
template <typename T>
class StreamEncoder {
public:
    std::vector<unsigned char> encode(const T& value) {
        std::vector<unsigned char> bytes;
        encode(value, bytes);
        return bytes;
    }

    // Appends to the buffer.
    void encode(const T& value, std::vector<unsigned char>& buffer) {
        auto state = previous_;
        wire::write_message(value, wire::Struct<T>{}, buffer, state.data());
        previous_ = state;
    }

    void reset() { previous_ = {}; }

private:
    std::array<std::uint64_t, wire::Layout<T>::count> previous_{};
};

// Reads the messages of a `StreamEncoder`, in the same order.
template <typename T>
class StreamDecoder {
public:
    T decode(const std::vector<unsigned char>& bytes) { return decode(bytes.data(), bytes.size()); }

    T decode(const void* data, std::size_t size) {
        T value = T();
        auto state = previous_;
        wire::read_message(value, wire::Struct<T>{}, data, size, state.data());
        previous_ = state;
        return value;
    }

    void reset() { previous_ = {}; }

private:
    std::array<std::uint64_t, wire::Layout<T>::count> previous_{};
};
} // namespace next_idl
#endif
