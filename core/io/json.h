#pragma once

#include "core/base/message.h"

#include <nlohmann/json.hpp>

#include <optional>

namespace polewright {

using Json = nlohmann::ordered_json;

/// Indented, with a final line end. Bytes that are not UTF-8, as a file's name may hold, are replaced.
inline std::string toText(const Json& json)
{
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

inline Json numberOrNull(std::optional<double> number)
{
    return number ? Json(*number) : Json();
}

bool isNestedTooDeep(std::string_view text);

/// @param path Only for messages. @throws Error naming the line, or the limit.
Json parseJson(std::string_view text, const std::filesystem::path& path);

/// A value with its place in the file. What is missing or of another type throws Error, which names the
/// place.
class JsonField {
public:
    JsonField(const Json& json, const std::filesystem::path& path, std::string place = {})
        : m_json(&json), m_path(&path), m_place(std::move(place))
    {
    }

    [[nodiscard]] const Json& json() const { return *m_json; }
    [[nodiscard]] bool has(const char* key) const { return m_json->contains(key); }
    [[nodiscard]] bool hasText(const char* key) const { return has(key) && m_json->at(key).is_string(); }
    [[nodiscard]] JsonField operator[](const char* key) const;
    [[nodiscard]] std::vector<JsonField> items() const;
    [[nodiscard]] double number() const;
    [[nodiscard]] double numberIn(double lowest, double highest) const;
    [[nodiscard]] int wholeNumberIn(int lowest, int highest) const;
    [[nodiscard]] bool isTrue() const;
    [[nodiscard]] std::vector<double> numbers() const;
    [[nodiscard]] std::string text() const;
    /// A keyword as someone may have typed it: trimmed, and in lower case.
    [[nodiscard]] std::string word() const;
    [[noreturn]] void fail(const Message& cause) const;

private:
    const Json* m_json;
    const std::filesystem::path* m_path;
    std::string m_place;
};

} // namespace polewright
