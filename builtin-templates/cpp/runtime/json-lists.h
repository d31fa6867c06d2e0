#ifndef NEXT_IDL_WIRE_JSON_LISTS
#define NEXT_IDL_WIRE_JSON_LISTS
// next:omit
#include "json-values.h"
// next:end

namespace next_idl::wire {
inline void emit_element(JsonUsage& usage, Json& list, const void* value, Emit emit_value) {
    try {
        emit_value(usage, list.emplace_back(), value);
    } catch (CodecError& error) {
        rethrow_at(error, list.size() - 1);
    }
}

inline std::size_t array_size(const Json& json) {
    if (!json.is_array()) expected("an array");
    return json.size();
}

template <typename F, typename T>
void absorb_elements(JsonUsage& usage, const Json& json, T& list) {
    std::size_t index = 0;
    try {
        for (auto&& element : list) {
            absorb(usage, json[index], element, F{});
            ++index;
        }
    } catch (CodecError& error) {
        rethrow_at(error, index);
    }
}

template <typename T, typename F>
void emit(JsonUsage& usage, Json& json, const T& list, Vector<F>) {
    json = Json::array();
    for (const typename T::value_type& element : list)
        emit_element(usage, json, &element, emit_erased<typename T::value_type, F>);
}

template <typename T, typename F>
void absorb(JsonUsage& usage, const Json& json, T& list, Vector<F>) {
    usage.spend(std::uint64_t(array_size(json)) * sizeof(typename T::value_type));
    list.resize(json.size());
    absorb_elements<F>(usage, json, list);
}

template <typename T, typename F, std::size_t Size>
void emit(JsonUsage& usage, Json& json, const T& list, Array<F, Size>) {
    if (std::size(list) != Size) fail(Kind::invalid, "expected an array of ", Size);
    emit(usage, json, list, Vector<F>{});
}

template <typename T, typename F, std::size_t Size>
void absorb(JsonUsage& usage, const Json& json, T& list, Array<F, Size>) {
    if (array_size(json) != Size) fail(Kind::invalid, "expected an array of ", Size);
    size_array(usage, list, Size, 0);
    absorb_elements<F>(usage, json, list);
}

template <typename T, typename K>
void emit(JsonUsage& usage, Json& json, const T& set, Set<K>) {
    json = Json::array();
    for (const Entry& entry : ascending<K>(set))
        emit_element(usage, json, entry.held, emit_erased<typename T::value_type, K>);
}

template <typename T, typename K>
void absorb(JsonUsage& usage, const Json& json, T& set, Set<K>) {
    usage.spend(array_size(json) * entry_size<T>);
    set.clear();
    try {
        while (set.size() < json.size()) {
            typename T::key_type key{};
            absorb(usage, json[set.size()], key, K{});
            add_key(set, key);
        }
    } catch (CodecError& error) {
        rethrow_at(error, set.size());
    }
}

[[noreturn]] inline void rethrow_at(CodecError& error, const std::string& key) {
    error.prepend('[' + key + ']');
    throw;
}

inline void emit_entry(JsonUsage& usage, Json& map, const void* key, Emit emit_key, const void* value,
                       Emit emit_value) {
    Json spelt;
    try {
        emit_key(usage, spelt, key);
    } catch (CodecError& error) {
        rethrow_at(error, map.size());
    }
    const std::string name = spelt.is_string() ? spelt.get<std::string>() : spelt.dump();
    try {
        emit_value(usage, map[name], value);
    } catch (CodecError& error) {
        rethrow_at(error, name);
    }
}

template <typename T, typename K, typename F>
void emit(JsonUsage& usage, Json& json, const T& map, Map<K, F>) {
    json = Json::object();
    for (const Entry& entry : ascending<K>(map)) {
        const auto& [key, value] = held_in<T>(entry);
        emit_entry(usage, json, &key, emit_erased<typename T::key_type, K>, &value,
                   emit_erased<typename T::mapped_type, F>);
    }
}

using AbsorbEntry = void (*)(JsonUsage&, const Json& key, const Json& value, void* map);

inline void absorb_entries(JsonUsage& usage, const Json& json, void* map, std::uint64_t size, AbsorbEntry absorb_one) {
    if (!json.is_object()) expected("an object");
    usage.spend(json.size() * size);
    for (const auto& [name, value] : json.get_ref<const Json::object_t&>()) {
        try {
            absorb_one(usage, name, value, map);
        } catch (CodecError& error) {
            rethrow_at(error, name);
        }
    }
}

template <typename T, typename K, typename F>
void absorb_entry(JsonUsage& usage, const Json& name, const Json& value, void* map) {
    typename T::key_type key{};
    usage.is_key = true;
    absorb(usage, name, key, K{});
    usage.is_key = false;
    absorb(usage, value, add_entry(*static_cast<T*>(map), key), F{});
}

template <typename T, typename K, typename F>
void absorb(JsonUsage& usage, const Json& json, T& map, Map<K, F>) {
    map.clear();
    absorb_entries(usage, json, &map, entry_size<T>, absorb_entry<T, K, F>);
}
} // namespace next_idl::wire
#endif
