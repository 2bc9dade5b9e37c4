#include "core/io/import/read_options.h"

#include "core/base/limits.h"
#include "core/base/option_fields.h"
#include "core/base/text.h"

#include <array>

namespace polewright {
namespace {

OptionField<ReadOptions> rawFormatField()
{
    constexpr const char* words = "off|f32le|f64le|s16le|s24le|s32le|f32be|f64be|s16be|s24be|s32be";
    const std::vector<std::string_view> names = split(words, '|');
    std::vector<std::string> formats(names.begin(), names.end());
    formats.front().clear();
    return field::oneOf(words, formats, &ReadOptions::rawFormat);
}

} // namespace

std::span<const ReadOption> readOptionTable()
{
    // clang-format off
    static const std::array table{
        ReadOption{"channel", "Channel", "The channel of a sound file (default 1)",
            field::wholeNumber("N", {1, limits::channels}, &ReadOptions::channel)},
        ReadOption{"curve", "Curve", "Which of a file's several curves, by number or by name (default 1)",
            field::text("N|NAME", &ReadOptions::curve)},
        ReadOption{"decimal", "Decimal mark", "Whether 1,250 is a little over one, or over a thousand",
            field::oneOf<std::optional<char>>("auto|point|comma", {std::nullopt, '.', ','}, &ReadOptions::decimalMark)},
        ReadOption{"frequency-unit", "Frequency unit", "The unit of the file's frequencies",
            field::oneOf<std::optional<double>>("auto|hz|khz", {std::nullopt, 1, 1000}, &ReadOptions::hertzPerUnit)},
        ReadOption{"third-column", "Third column",
            "Whether the column after the level is its phase, or another curve",
            field::choice<ThirdColumn>("auto|phase|level", &ReadOptions::thirdColumn)},
        ReadOption{"input-rate", "Sample rate (Hz)", "The sample rate of a file that does not tell its own",
            field::wholeNumberOrAuto("HZ|auto", {limits::lowestRateHz, limits::highestRateHz}, &ReadOptions::sampleRateHz)},
        ReadOption{"raw", "Raw samples",
            "For samples without a header: float or signed, the bits, and little- or big-endian",
            rawFormatField()},
        ReadOption{"raw-channels", "Raw channels", "How many channels those samples have (default 1)",
            field::wholeNumber("N", {1, limits::channels}, &ReadOptions::rawChannels)},
        ReadOption{"ignore-length", "Ignore the header's length",
            "Reads the samples that are there, whatever the header says",
            field::onOff(true, &ReadOptions::ignoresLength)},
        ReadOption{"impulse-response", "It is an impulse response",
            "Takes a sound file for one, even if it does not die away",
            field::onOff(true, &ReadOptions::isImpulseResponse)},
    };
    // clang-format on
    return table;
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
