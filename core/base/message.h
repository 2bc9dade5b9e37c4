#pragma once

#include <concepts>
#include <filesystem>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace polewright {

/// A sentence for the user. The pattern (with %1 to %9) stays apart from its arguments, so that it can serve
/// as a translation key, and so that a "%1" in a file name is never expanded.
class Message {
public:
    template <class... Arguments>
    explicit Message(const char* pattern, const Arguments&... arguments)
        : m_pattern(pattern), m_arguments{toText(arguments)...}
    {
    }

    [[nodiscard]] std::string text() const;

private:
    static std::string toText(const Message& message) { return message.text(); }
    static std::string toText(std::string_view text) { return std::string(text); }
    static std::string toText(const std::string& text) { return text; }
    static std::string toText(const char* text) { return text; }
    static std::string toText(const std::filesystem::path& path);
    static std::string toText(double number);
    static std::string toText(std::integral auto number) { return std::to_string(number); }

    const char* m_pattern;
    std::vector<std::string> m_arguments;
};

/// Marks a pattern that a Message gets later, where translations/source_texts.py would not know it for one.
constexpr const char* translatable(const char* pattern)
{
    return pattern;
}

/// Answers a pattern in the user's language, from any thread.
using Translate = std::string (*)(const char* pattern);

/// From now on, every message is put into words through it. Null gives the patterns as they are.
void setMessageTranslation(Translate translate);

/// Bad input or a failure. The text names the place, the cause and the remedy.
class Error : public std::runtime_error {
public:
    template <class... Arguments>
    explicit Error(const char* pattern, const Arguments&... arguments)
        : std::runtime_error(Message(pattern, arguments...).text())
    {
    }
};

/// A setting that is wrong whatever the input is.
class UsageError : public Error {
public:
    using Error::Error;
};

} // namespace polewright
