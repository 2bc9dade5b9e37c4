#pragma once

#include "core/base/option_text.h"

#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace polewright {

/// What the user typed for one command. A missing value reads as nothing; a bad one throws UsageError.
class Arguments {
public:
    using Values = std::vector<std::string>;

    /// For each parameter's name, the values of each time it was given.
    explicit Arguments(std::map<std::string, std::vector<Values>> given) : m_given(std::move(given)) {}

    [[nodiscard]] bool has(const std::string& name) const { return m_given.contains(name); }
    [[nodiscard]] std::vector<Values> groups(const std::string& name) const;
    [[nodiscard]] Values values(const std::string& name) const;
    /// The last value, or an empty text.
    [[nodiscard]] std::string text(const std::string& name) const;
    [[nodiscard]] std::filesystem::path path(const std::string& name) const;
    [[nodiscard]] std::optional<double> number(const std::string& name, NumberRange range) const;
    [[nodiscard]] std::optional<double> sampleRateHz() const;
    /// From 1, which is also the default.
    [[nodiscard]] int channel(const std::string& name = "--channel") const;

    /// Hands the value, if there is one, to a parser, and puts the flag before the parser's complaint.
    void parse(const std::string& name, const std::function<void(std::string_view)>& parser) const;

    /// A file that can be written and that no other argument names. @param number If not 0, NAME-NUMBER.EXT.
    /// @throws Error
    [[nodiscard]] std::filesystem::path outputPath(const std::string& name = "--out",
                                                   std::size_t number = 0) const;
    /// @throws Error if an argument other than the named one is that file.
    void requireNoInput(const std::filesystem::path& output, const std::string& name) const;

private:
    std::map<std::string, std::vector<Values>> m_given;
};

struct Parameter {
    enum class Kind : std::uint8_t {
        Optional,
        Required,
        Switch,
        Repeated,     ///< One value each time that it is given.
        List,         ///< Any number of values.
        RequiredList, ///< One value or more.
        Groups        ///< A list that may be given again and again.
    };

    std::string name; ///< A flag with its dashes, or a positional argument's name.
    std::string syntax;
    std::string help;
    Kind kind = Kind::Optional;
    std::string heading = "Options";
    std::string choices;   ///< For completion, the namesOf a table that the syntax does not spell out.
    std::string standsFor; ///< The flag of which this is another name, if any.

    [[nodiscard]] bool isFlag() const { return name.starts_with('-'); }
    [[nodiscard]] bool isRequired() const { return kind == Kind::Required || kind == Kind::RequiredList; }
};

using Parameters = std::vector<Parameter>;

Parameters joined(std::initializer_list<Parameters> lists);
Parameter jsonSwitch();

/// A command as plain data; only command_line.cpp knows the parsing library. To add one, write its file and
/// list it in commands.cpp.
struct Command {
    std::string name;
    std::string summary;
    std::string example;
    Parameters parameters;
    void (*run)(const Arguments&); ///< @throws Error, Cancelled
};

} // namespace polewright
