#ifndef NEXT_IDL_WIRE_JSON
#define NEXT_IDL_WIRE_JSON
// next:omit
#include "json-unions.h"
// next:end

namespace next_idl::wire {
inline Json write_erased(const void* value, Emit emit_value) {
    JsonUsage usage;
    Json json;
    emit_value(usage, json, value);
    return json;
}

inline void read_erased(void* value, Absorb absorb_value, const Json& json) {
    JsonUsage usage;
    usage.budget = Budget::current();
    absorb_value(usage, json, value);
}

template <typename T, typename F>
Json write_json(const T& value, F) {
    return write_erased(&value, emit_erased<T, F>);
}

template <typename T, typename F>
void read_json(T& value, F, const Json& json) {
    read_erased(&value, absorb_erased<T, F>, json);
}
} // namespace next_idl::wire

namespace next_idl {
// As `nlohmann::json::parse`, but it keeps to a `Budget`, and its errors are `CodecError`s.
inline nlohmann::json parse_json(std::string_view text) {
    if (Budget* budget = Budget::current()) {
        std::uint64_t size = text.size();
        for (const char letter : text) size += letter == '[' || letter == '{' || letter == ',' ? 64 : 0;
        budget->spend(size);
    }
    // The parser would stop at the one and pass over the other.
    if (text.find('\0') != text.npos || text.substr(0, 3) == "\357\273\277") wire::expected("JSON");
    try {
        return nlohmann::json::parse(text.begin(), text.end());
    } catch (const nlohmann::json::parse_error& error) {
        throw CodecError(CodecError::Kind::invalid, error.what());
    } catch (const nlohmann::json::out_of_range& error) {
        throw CodecError(CodecError::Kind::range, error.what());
    }
}
} // namespace next_idl
#endif
