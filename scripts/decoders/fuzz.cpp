#include "cpp/probe.h"

extern "C" {
#include "recode.h"
}

using Bytes = std::vector<unsigned char>;

// It reads the JSON if there is any, and otherwise the bytes.
template <typename T>
Bytes written(const uint8_t* data, std::size_t size, const nlohmann::json* json, nlohmann::json* rewritten) {
    using Codec = next_idl::Codec<T>;
    const T value = json ? Codec::from_json(*json) : Codec::from_bytes(data, size);
    if (rewritten) *rewritten = Codec::to_json(value);
    return Codec::to_bytes(value);
}

static constexpr decltype(&written<probe::Unit>) types[] = {
#define TYPE(T) written<probe::T>,
#include "types.inc"
};

static void require(bool holds, const char* what) {
    if (holds) return;
    std::fprintf(stderr, "It does not hold that %s\n", what);
    std::abort();
}

static void try_json(std::size_t type, std::string_view text) {
    nlohmann::json rewritten;
    Bytes bytes;
    try {
        next_idl::Budget budget(1 << 20);
        const nlohmann::json json = next_idl::parse_json(text);
        bytes = types[type](nullptr, 0, &json, &rewritten);
    } catch (const next_idl::CodecError&) {
        return;
    }
    rewritten = next_idl::parse_json(rewritten.dump());
    require(types[type](nullptr, 0, &rewritten, nullptr) == bytes, "the JSON that is written reads the same");
}

static void try_bytes(std::size_t type, const uint8_t* data, std::size_t size) {
    std::string status = "ok";
    Bytes bytes;
    try {
        next_idl::Budget budget(1 << 20);
        bytes = types[type](data, size, nullptr, nullptr);
    } catch (const next_idl::CodecError& error) {
        const std::string path = error.path().substr(0, 1023);
        status = to_string(error.kind());
        bytes.assign(path.begin(), path.end());
    }
    if (status == "ok") require(types[type](bytes.data(), bytes.size(), nullptr, nullptr) == bytes, "bytes read the same");
    const Recoded peer = recode(type, data, size);
    // The two run out of memory at different places.
    if (status == "limit" || std::string_view(peer.status) == "limit") return;
    require(status == peer.status && bytes == Bytes(peer.data, peer.data + peer.size), "C++ and C agree");
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, std::size_t size) {
    if (size < 3) return 0;
    const std::size_t type = (data[0] + 256u * data[1]) % std::size(types);
    if (data[2] % 2 == 1) try_json(type, {reinterpret_cast<const char*>(data + 3), size - 3});
    else try_bytes(type, data + 3, size - 3);
    return 0;
}
