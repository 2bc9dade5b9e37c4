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
