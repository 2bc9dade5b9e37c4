#include "core/io/export/options.h"

#include "core/base/limits.h"
#include "core/base/option_text.h"
#include "core/base/text.h"
#include "core/io/export/devices.h"

namespace polewright {
namespace {

std::optional<int> parseCountOrAuto(std::string_view text, NumberRange range)
{
    return text == "auto" ? std::nullopt : std::optional(parseWholeNumberIn(text, range));
}

template <class Choice>
std::optional<Choice> parseChoiceOrAuto(std::string_view text, std::span<const std::string_view> names)
{
    if (text == "auto")
        return std::nullopt;
    return static_cast<Choice>(parseChoice(text, {names.begin(), names.end()}));
}

template <class Choice>
std::string formatChoiceOrAuto(std::optional<Choice> choice)
{
    return std::string(choice ? nameOf(*choice) : "auto");
}

constexpr std::array<std::string_view, 3> roundingNames{"auto", "nearest", "tuned"};

} // namespace

std::span<const ExportOption> exportOptions()
{
    using Settings = ExportSettings;
    using Text = std::string_view;
    static constexpr std::array table{
        ExportOption{"device", "Device", "NAME", "A processor whose rate, slots and numbers are known",
                     [](Settings& s, Text text) { s.device = deviceProfileNamed(text).name; },
                     [](const Settings& s) { return s.device; }},
        ExportOption{"rate", "Sample rate (Hz)", "HZ|auto",
                     "The rate that your player runs at. The filter is fitted anew for it",
                     [](Settings& s, Text text) {
                         s.sampleRateHz =
                             parseCountOrAuto(text, {limits::lowestRateHz, limits::highestRateHz});
                     },
                     [](const Settings& s) { return formatNumberOr("auto", s.sampleRateHz); }},
        ExportOption{"all-rates", "Cover every usual rate", "",
                     "Adds a fit for each rate from 44.1 to 192 kHz, of which the player picks one",
                     [](Settings& s, Text text) { s.coversUsualRates = text == "on"; },
                     [](const Settings& s) { return std::string(s.coversUsualRates ? "on" : "off"); }},
        ExportOption{
            "slots", "Filter slots", "K|auto",
            "How many filters your device holds for each channel. A larger design is refitted",
            [](Settings& s, Text text) { s.slotCount = parseCountOrAuto(text, {1, limits::sections}); },
            [](const Settings& s) { return formatNumberOr("auto", s.slotCount); }},
        ExportOption{"paths-apart", "A matrix's paths apart", "",
                     "Writes each path of a matrix as a channel of its own, for you to route in your device",
                     [](Settings& s, Text text) { s.keepsPathsApart = text == "on"; },
                     [](const Settings& s) { return std::string(s.keepsPathsApart ? "on" : "off"); }},
        ExportOption{"no-refit", "Refuse what does not fit", "",
                     "Stops with the reason where the design would have to be simplified",
                     [](Settings& s, Text text) { s.refusesRefit = text == "on"; },
                     [](const Settings& s) { return std::string(s.refusesRefit ? "on" : "off"); }},
        ExportOption{"number-format", "Numbers", "float64|float32|5.23|8.24|q31|auto",
                     "How your device stores a coefficient",
                     [](Settings& s, Text text) {
                         s.numberFormat =
                             parseChoiceOrAuto<NumberFormat>(toLowerAscii(text), numberFormatNames);
                     },
                     [](const Settings& s) { return formatChoiceOrAuto(s.numberFormat); }},
        ExportOption{
            "rounding", "Rounding", "nearest|tuned|auto",
            "Tuned picks values that your device can store and whose errors cancel. Auto does so "
            "where plain rounding would be half a dB off",
            [](Settings& s, Text text) {
                s.rounding =
                    parseChoiceOrAuto<RoundingChoice>(text, roundingNames).value_or(RoundingChoice::Auto);
            },
            [](const Settings& s) {
                return std::string(roundingNames[static_cast<std::size_t>(s.rounding)]);
            }},
        ExportOption{
            "form", "Structure", "cascade|parallel|fir|auto",
            "Biquads in series, sections side by side, or a convolution",
            [](Settings& s, Text text) { s.form = parseChoiceOrAuto<ExportForm>(text, exportFormNames); },
            [](const Settings& s) { return formatChoiceOrAuto(s.form); }},
        ExportOption{"error", "Largest error (dB)", "DB",
                     "An FIR filter is made long enough to stay this close to the design",
                     [](Settings& s, Text text) { s.firErrorDb = parseNumberIn(text, {0.0001, 3}); },
                     [](const Settings& s) { return formatNumber(s.firErrorDb); }},
        ExportOption{"taps", "Taps", "N|auto", "The FIR filter's length, if your player limits it",
                     [](Settings& s, Text text) { s.firTaps = parseCountOrAuto(text, {8, 1 << 20}); },
                     [](const Settings& s) { return s.firTaps ? std::to_string(*s.firTaps) : "auto"; }},
        ExportOption{"camilladsp-version", "CamillaDSP version", "2|3|4",
                     "Version 2 names channels in another way than later ones",
                     [](Settings& s, Text text) { s.camillaVersion = parseWholeNumberIn(text, {2, 4}); },
                     [](const Settings& s) { return std::to_string(s.camillaVersion); }},
        ExportOption{
            "notes", "Notes", "TEXT", "Written into the file as a comment, where the format has comments",
            [](Settings& s, Text text) { s.notes = text; }, [](const Settings& s) { return s.notes; }},
    };
    return table;
}

const ExportOption& exportOption(std::string_view name)
{
    return *std::ranges::find(exportOptions(), name, &ExportOption::name);
}

} // namespace polewright
