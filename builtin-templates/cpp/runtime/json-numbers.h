#ifndef NEXT_IDL_WIRE_JSON_NUMBERS
#define NEXT_IDL_WIRE_JSON_NUMBERS
// next:omit
#include "enums.h"
#include "json-text.h"
// next:end
#include <nlohmann/json.hpp>

// `json_of` spells the raw bits of a number's form, and `raw_in` reads them. A map's key is text whatever its type.
namespace next_idl::wire {
using Json = nlohmann::json;

inline constexpr std::uint64_t max_safe = (std::uint64_t(1) << 53) - 1;

inline const std::string& text_in(const Json& json, const char* what) {
    if (!json.is_string()) expected(what);
    return json.get_ref<const std::string&>();
}

inline bool is_decimal(std::string_view text) {
    if (text == "0") return true;
    if (!text.empty() && text[0] == '-') text.remove_prefix(1);
    return !text.empty() && text[0] != '0' && text.find_first_not_of("0123456789") == text.npos;
}

inline Json integer_json(std::uint64_t raw, bool is_signed, bool as_text) {
    if (as_text) return is_signed ? std::to_string(std::int64_t(raw)) : std::to_string(raw);
    return is_signed ? Json(std::int64_t(raw)) : Json(raw);
}

inline std::uint64_t integer_in(const Json& json, bool is_signed, int width, bool takes_text) {
    bool is_negative = false;
    std::uint64_t size = 0;
    if (json.is_number()) {
        const double value = json.get<double>();
        if (std::fabs(value) > double(max_safe)) fail(Kind::range, "an integer is too large for a JSON number");
        if (value != std::trunc(value)) expected("an integer");
        is_negative = value < 0;
        size = std::uint64_t(std::fabs(value));
    } else {
        const std::string_view text = text_in(json, "an integer");
        if (!takes_text || !is_decimal(text)) expected("an integer");
        is_negative = text[0] == '-';
        size = Scanner::magnitude_of(text.substr(is_negative));
    }
    const std::uint64_t raw = is_negative ? 0 - size : size;
    if (is_negative && raw >> 63 == 0) fail(Kind::range, "a number is over 64 bits");
    check_width(raw, is_negative, is_signed, width);
    return raw;
}

template <Coding C, bool Signed, int Width>
Json json_of(std::uint64_t raw, Number<C, Signed, Width>) {
    return integer_json(raw, Signed, Width > 32);
}

template <Coding C, bool Signed, int Width>
std::uint64_t raw_in(const Json& json, bool is_key, Number<C, Signed, Width>) {
    return integer_in(json, Signed, Width, is_key || Width > 32);
}

inline Json json_of(std::uint64_t raw, Bool) { return raw != 0; }

inline std::uint64_t raw_in(const Json& json, bool is_key, Bool) {
    if (json.is_boolean()) return json.get<bool>();
    if (!is_key || (json != "true" && json != "false")) expected("true or false");
    return json == "true";
}

template <int Width>
Json json_of(std::uint64_t raw, Float<Width> form) {
    const double value = float_of(raw, form);
    if (std::isfinite(value)) return Width == 32 ? shortest(float(value)) : value;
    return std::isnan(value) ? "NaN" : value > 0 ? "Infinity" : "-Infinity";
}

template <int Width>
std::uint64_t raw_in(const Json& json, bool, Float<Width> form) {
    if (json.is_number()) return raw_of(json.get<double>(), form);
    const std::string& text = text_in(json, "a number");
    if (text == "NaN") return raw_of(std::numeric_limits<double>::quiet_NaN(), form);
    if (text != "Infinity" && text != "-Infinity") expected("a number");
    return raw_of(text[0] == '-' ? -HUGE_VAL : HUGE_VAL, form);
}

inline Json json_of(std::uint64_t raw, Time) { return time_text(std::int64_t(raw)); }
inline Json json_of(std::uint64_t raw, Duration) { return duration_text(raw); }

inline std::uint64_t raw_in(const Json& json, bool, Time) { return std::uint64_t(parse_time(text_in(json, "a time"))); }
inline std::uint64_t raw_in(const Json& json, bool, Duration) { return parse_duration(text_in(json, "a duration")); }

inline Json code_json(std::uint64_t raw, bool is_signed) {
    return integer_json(raw, is_signed, (is_signed && raw >> 63 ? 0 - raw : raw) > max_safe);
}

template <int Width>
Json json_of(std::uint64_t raw, Flags<Width>) {
    return code_json(raw, false);
}

template <int Width>
std::uint64_t raw_in(const Json& json, bool, Flags<Width>) {
    return integer_in(json, false, Width, true);
}

inline Json member_json(const Member* row, std::uint64_t raw, bool is_signed) {
    return row ? Json(std::string(row->json)) : code_json(raw, is_signed);
}

inline std::uint64_t member_in(const Json& json, Members members, bool is_open, bool is_signed, int width) {
    if (is_open && !json.is_string()) return integer_in(json, is_signed, width, true);
    const std::string& name = text_in(json, "the name of a member");
    for (const Member* row = members.rows; row != members.rows + members.count; ++row)
        if (row->json == name) return row->code;
    if (is_open && is_decimal(name)) return integer_in(json, is_signed, width, true);
    throw CodecError(Kind::unknown, "the enum has no member \"" + name + '"');
}

template <typename Decl, bool Signed, int Width>
Json json_of(std::uint64_t raw, Enum<Decl, Signed, Width>) {
    return member_json(members_of<Decl>.find(raw, Signed), raw, Signed);
}

template <typename Decl, int Width>
Json json_of(std::uint64_t raw, Listed<Decl, Width>) {
    return member_json(&members_of<Decl>.at_position(raw), raw, false);
}

template <typename Decl, bool Signed, int Width>
std::uint64_t raw_in(const Json& json, bool, Enum<Decl, Signed, Width>) {
    return member_in(json, members_of<Decl>, Layout<Decl>::open, Signed, Width);
}
} // namespace next_idl::wire
#endif
