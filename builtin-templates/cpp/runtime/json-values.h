#ifndef NEXT_IDL_WIRE_JSON_VALUES
#define NEXT_IDL_WIRE_JSON_VALUES
// next:omit
#include "json-numbers.h"
#include "keys.h"
#include "utf8.h"
// next:end
#include <any>

// `emit` makes a null into the JSON of a value in a form. `absorb` reads one, over whatever the value was.
namespace next_idl::wire {
struct JsonUsage : Usage {
    bool is_key = false;
};

// The calls that go through these are compiled once for all types.
using Emit = void (*)(JsonUsage&, Json&, const void*);
using Absorb = void (*)(JsonUsage&, const Json&, void*);

template <typename T, typename F>
void emit_erased(JsonUsage& usage, Json& json, const void* value) {
    emit(usage, json, *static_cast<const T*>(value), F{});
}

template <typename T, typename F>
void absorb_erased(JsonUsage& usage, const Json& json, void* value) {
    absorb(usage, json, *static_cast<T*>(value), F{});
}

// A form that has no overload of its own is a number.
template <typename T, typename F>
void emit(JsonUsage&, Json& json, const T& value, F form) {
    json = json_of(raw_of(value, form), form);
}

template <typename T, typename F>
void absorb(JsonUsage& usage, const Json& json, T& value, F form) {
    store(raw_in(json, usage.is_key, form), value, form);
}

template <typename T>
void emit(JsonUsage&, Json& json, const T& value, String) {
    check_text(value.data(), value.size());
    json = std::string(value.data(), value.size());
}

template <typename T>
void absorb(JsonUsage& usage, const Json& json, T& value, String) {
    const std::string& text = text_in(json, "a string");
    usage.spend(text.size());
    check_text(text.data(), text.size());
    value.assign(text.data(), text.size());
}

template <typename T>
void emit(JsonUsage&, Json& json, const T& value, Bytes) {
    json = to_base64(value.data(), value.size());
}

template <typename T>
void absorb(JsonUsage& usage, const Json& json, T& value, Bytes) {
    const std::string& text = text_in(json, "a string of base64");
    usage.spend(text.size() / 4 * 3);
    const std::vector<unsigned char> bytes = from_base64(text);
    const auto* first = reinterpret_cast<const typename T::value_type*>(bytes.data());
    value.assign(first, first + bytes.size());
}

// Copying and printing JSON recurse, so its depth is limited.
inline void check_any(Usage& usage, const Json& json, int depth = 0) {
    if (depth > 512) fail(Kind::limit, "more than 512 arrays and objects are nested");
    usage.spend(sizeof json);
    if (json.is_number_float() && !std::isfinite(json.get<double>())) expected("a finite number");
    if (json.is_binary() || json.is_discarded()) expected("a JSON value");
    if (const auto* text = json.get_ptr<const std::string*>()) {
        usage.spend(text->size());
        check_text(text->data(), text->size());
    }
    if (json.is_structured())
        for (const Json& part : json) check_any(usage, part, depth + 1);
}

template <typename... Held>
bool take_any(const std::any& value, Json& json) {
    return ((std::any_cast<Held>(&value) && (json = *std::any_cast<Held>(&value), true)) || ...);
}

inline void emit(JsonUsage& usage, Json& json, const std::any& value, Any) {
    if (value.has_value() && !take_any<Json, std::nullptr_t, bool, int, unsigned, long, unsigned long, long long,
                                       unsigned long long, float, double, const char*, std::string>(value, json))
        expected("a std::any that holds a nlohmann::json, a bool, a number or a string");
    check_any(usage, json);
}

inline void emit(JsonUsage& usage, Json& json, const Json& value, Any) {
    check_any(usage, value);
    json = value;
}

template <typename T>
void absorb(JsonUsage& usage, const Json& json, T& value, Any) {
    check_any(usage, json);
    value = json;
}

template <typename T>
void emit(JsonUsage&, Json& json, const T&, Void) {
    json = Json::object();
}

template <typename T>
void absorb(JsonUsage&, const Json& json, T&, Void) {
    if (!json.is_object()) expected("an object");
}

template <typename T, typename F>
void emit(JsonUsage& usage, Json& json, const T& value, Optional<F>) {
    if (value) emit(usage, json, *value, F{});
}

template <typename T, typename F>
void absorb(JsonUsage& usage, const Json& json, T& value, Optional<F>) {
    // Of two levels, null is the inner one.
    if (json.is_null() && !is_optional<F>) value.reset();
    else absorb(usage, json, emplaced(usage, value), F{});
}

template <typename T, typename F>
void emit(JsonUsage& usage, Json& json, const T& value, Indirect<F>) {
    emit(usage, json, pointee(value), F{});
}

template <typename T, typename F>
void absorb(JsonUsage& usage, const Json& json, T& value, Indirect<F>) {
    absorb(usage, json, emplaced(usage, value), F{});
}

template <typename T, typename F, std::uint64_t Min, std::uint64_t Max>
void emit(JsonUsage& usage, Json& json, const T& value, Sized<F, Min, Max>) {
    check_size(value.size(), Min, Max);
    emit(usage, json, value, F{});
}

template <typename F> inline constexpr bool is_map = false;
template <typename K, typename F> inline constexpr bool is_map<Map<K, F>> = true;

template <typename T, typename F, std::uint64_t Min, std::uint64_t Max>
void absorb(JsonUsage& usage, const Json& json, T& value, Sized<F, Min, Max>) {
    constexpr bool is_text = std::is_same_v<F, String> || std::is_same_v<F, Bytes>;
    if (!is_text && (is_map<F> ? json.is_object() : json.is_array())) check_size(json.size(), Min, Max);
    absorb(usage, json, value, F{});
    check_size(value.size(), Min, Max);
}
} // namespace next_idl::wire
#endif
