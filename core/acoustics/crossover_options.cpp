#include "core/acoustics/crossover_options.h"

#include "core/base/option_text.h"

#include <array>

namespace polewright {

std::span<const CrossoverOption> crossoverOptions()
{
    using Settings = CrossoverSettings;
    // clang-format off
    static constexpr std::array table{
        CrossoverOption{"crossover", "Crossover (Hz)", "HZ|auto",
            "Where the subwoofer hands over; otherwise it is found from the two, or is 80 if one is added",
            [](Settings& s, std::string_view text) { s.frequencyHz = parseNumberOr("auto", text, {30, 300}); },
            [](const Settings& s) { return formatNumberOr("auto", s.frequencyHz); }},
        CrossoverOption{"add-crossover", "Add a crossover", "",
            "For measurements that were made without one: adds a slope of 24 dB an octave to each",
            [](Settings& s, std::string_view text) { s.isAdded = parseChoice(text, {"off", "on"}) == 1; },
            [](const Settings& s) { return std::string(s.isAdded ? "on" : "off"); }}};
    // clang-format on
    return table;
}

const CrossoverOption& crossoverOption(std::string_view name)
{
    return *std::ranges::find(crossoverOptions(), name, &CrossoverOption::name);
}

} // namespace polewright
