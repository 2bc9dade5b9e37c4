#include "core/io/import/read_options.h"

#include "core/base/limits.h"
#include "core/base/option_text.h"
#include "core/base/text.h"

#include <array>

namespace polewright {
namespace {

/// The value at the text's place among the words.
template <class Value>
Value valueNamed(std::string_view text, std::string_view words, std::initializer_list<Value> values)
{
    const auto names = split(words, '|');
    return values.begin()[parseChoice(text, {names.begin(), names.end()})];
}

template <class Value>
std::string wordFor(const Value& value, std::string_view words, std::initializer_list<Value> values)
{
    return std::string(split(words, '|').at(std::ranges::find(values, value) - values.begin()));
}

constexpr const char* markWords = "auto|point|comma";
constexpr std::initializer_list<std::optional<char>> markValues{std::nullopt, '.', ','};
constexpr const char* unitWords = "auto|hz|khz";
constexpr std::initializer_list<std::optional<double>> unitValues{std::nullopt, 1.0, 1000.0};
constexpr const char* thirdWords = "auto|phase|level";
constexpr std::initializer_list<ThirdColumn> thirdValues{ThirdColumn::Auto, ThirdColumn::Phase,
                                                         ThirdColumn::Level};
constexpr const char* rawWords = "off|f32le|f64le|s16le|s24le|s32le|f32be|f64be|s16be|s24be|s32be";

} // namespace

std::span<const ReadOption> readOptionTable()
{
    using Options = ReadOptions;
    using Text = std::string_view;
    static constexpr std::array table{
        ReadOption{"channel", "Channel", "N", "The channel of a sound file (default 1)",
                   [](Options& o, Text text) { o.channel = parseWholeNumberIn(text, {1, limits::channels}); },
                   [](const Options& o) { return std::to_string(o.channel); }},
        ReadOption{"curve", "Curve", "N|NAME",
                   "Which of a file's several curves, by number or by name (default 1)",
                   [](Options& o, Text text) { o.curve = text; }, [](const Options& o) { return o.curve; }},
        ReadOption{"decimal", "Decimal mark", markWords,
                   "Whether 1,250 is a little over one, or over a thousand",
                   [](Options& o, Text text) { o.decimalMark = valueNamed(text, markWords, markValues); },
                   [](const Options& o) { return wordFor(o.decimalMark, markWords, markValues); }},
        ReadOption{"frequency-unit", "Frequency unit", unitWords, "The unit of a table's frequencies",
                   [](Options& o, Text text) { o.hertzPerUnit = valueNamed(text, unitWords, unitValues); },
                   [](const Options& o) { return wordFor(o.hertzPerUnit, unitWords, unitValues); }},
        ReadOption{"third-column", "Third column", thirdWords,
                   "Whether the column after the level is its phase, or another curve",
                   [](Options& o, Text text) { o.thirdColumn = valueNamed(text, thirdWords, thirdValues); },
                   [](const Options& o) { return wordFor(o.thirdColumn, thirdWords, thirdValues); }},
        ReadOption{"input-rate", "Sample rate (Hz)", "HZ|auto",
                   "The sample rate of a file that does not tell its own",
                   [](Options& o, Text text) {
                       o.sampleRateHz.reset();
                       if (text != "auto")
                           o.sampleRateHz =
                               parseWholeNumberIn(text, {limits::lowestRateHz, limits::highestRateHz});
                   },
                   [](const Options& o) { return formatNumberOr("auto", o.sampleRateHz); }},
        ReadOption{"raw", "Raw samples", rawWords,
                   "For samples without a header: float or signed, the bits, and little- or big-endian",
                   [](Options& o, Text text) {
                       const auto names = split(rawWords, '|');
                       const std::size_t index = parseChoice(text, {names.begin(), names.end()});
                       o.rawFormat = index == 0 ? "" : names[index];
                   },
                   [](const Options& o) { return o.rawFormat.empty() ? "off" : o.rawFormat; }},
        ReadOption{
            "raw-channels", "Raw channels", "N", "How many channels those samples have (default 1)",
            [](Options& o, Text text) { o.rawChannels = parseWholeNumberIn(text, {1, limits::channels}); },
            [](const Options& o) { return std::to_string(o.rawChannels); }},
        ReadOption{"ignore-length", "Ignore the header's length", "",
                   "Reads the samples that are there, whatever the header says",
                   [](Options& o, Text text) { o.ignoresLength = text == "on"; },
                   [](const Options& o) { return std::string(o.ignoresLength ? "on" : "off"); }},
    };
    return table;
}

const ReadOption& readOption(std::string_view name)
{
    return *std::ranges::find(readOptionTable(), name, &ReadOption::name);
}

std::size_t chooseByName(std::string_view choice, std::span<const std::string> names, const Message& what,
                         const std::filesystem::path& path)
{
    const std::string wanted = toLowerAscii(trim(choice));
    std::vector<std::size_t> equal;
    std::vector<std::size_t> partial;
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (wanted == std::to_string(i + 1))
            return i;
        if (const std::string name = toLowerAscii(names[i]); contains(name, wanted))
            (name == wanted ? equal : partial).push_back(i);
    }
    if (!equal.empty())
        return equal.front();
    if (partial.size() == 1 && !parseNumber(wanted))
        return partial.front();
    throw Error(partial.size() > 1 && !parseNumber(wanted)
                    ? "%1 has more than one %2 like \"%3\". Choose one of: %4."
                    : "%1 has no %2 \"%3\". Choose one of: %4.",
                path, what, excerpt(choice), numberedNames(names));
}

std::string numberedNames(std::span<const std::string> names)
{
    constexpr std::size_t mostListed = 24;
    std::vector<std::string> parts;
    for (std::size_t i = 0; i < std::min(names.size(), mostListed); ++i)
        parts.push_back(std::to_string(i + 1) + (names[i].empty() ? "" : " \"" + excerpt(names[i]) + '"'));
    if (names.size() > mostListed)
        parts.push_back("... " + std::to_string(names.size()));
    return join(parts, ", ");
}

} // namespace polewright
