#include "core/io/import/equalizer/equalizer_text.h"

#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/filter/forms/partial_fractions.h"
#include "core/io/import/cells.h"
#include "core/io/import/equalizer/configuration.h"
#include "core/io/import/equalizer/filter_table.h"
#include "core/signal/curve.h"

#include <functional>

namespace polewright {
namespace {

FilterChannel channelOfLines(const ChannelLines& lines, double sampleRateHz)
{
    FilterChannel channel{.filter = parallelFormOf(lines.rows, sampleRateHz), .delayMs = lines.delayMs};
    if (channel.filter.isStableAndFinite())
        channel.preampDb = lines.preampDb ? *lines.preampDb : preampDbForPeak(channel.filter.peakGainDb());
    if (lines.parametric.size() >= lines.rows.size())
        channel.parametric = lines.parametric;
    return channel;
}

/// Runs the function for each line, and puts the place before its complaint.
void forEachLine(Lines lines, const std::filesystem::path& path,
                 const std::function<void(std::string_view)>& take)
{
    for (std::size_t i = 0; i < lines.size(); ++i) {
        try {
            take(lines[i]);
        } catch (const Error& error) {
            throw Error("%1, line %2: %3. Mend or remove that line.", path, i + 1, error.what());
        }
    }
}

} // namespace

std::optional<Message> equalizerKindOf(std::string_view text)
{
    const std::string head = toLowerAscii(text.substr(0, 16'384));
    for (const std::string_view line : split(head, '\n')) {
        const EqualizerCommand command(line);
        if (command.isFilter())
            return Message(contains(head, "filter settings") ? "REW filter settings"
                                                             : "parametric filters for Equalizer APO");
        if (command.name == "graphiceq")
            return Message("graphic gains for Equalizer APO");
        if (command.name == "biquad" && contains(head, "b0"))
            return Message("miniDSP biquads");
    }
    if (filterTableAsLines(head))
        return Message("a table of parametric filters");
    if (trim(head).starts_with('{') && (contains(head, "polewright-filter") || contains(head, "\"fir\"")))
        return Message("a Polewright filter file");
    return std::nullopt;
}

ImportedEqualizer parseEqualizerText(std::string text, std::optional<double> givenRateHz,
                                     std::optional<double> wantedRateHz, const std::filesystem::path& path)
{
    text = withPlainSigns(std::move(text));
    const auto mixesChannels = [](std::string_view line) {
        return toLowerAscii(trim(line).substr(0, 5)) == "copy:";
    };
    if (const auto all = split(text, '\n'); std::ranges::any_of(all, mixesChannels))
        throw Error("%1, line %2: \"copy\" cannot be imported. The file routes channels, and its filters "
                    "alone would reach the wrong loudspeakers. Give the filter file that it was made from.",
                    path, std::ranges::find_if(all, mixesChannels) - all.begin() + 1);
    const std::optional<Message> kind = equalizerKindOf(text);
    if (!kind)
        throw Error(
            "%1 holds no filters. Give REW filter settings, an Equalizer APO file or miniDSP biquads.", path);
    const std::optional<std::string> table = filterTableAsLines(text);
    const std::vector<std::string_view> lines = split(table ? *table : text, '\n');
    std::vector<double> toldRatesHz;
    bool isMiniDsp = false;
    forEachLine(lines, path, [&](std::string_view line) {
        const EqualizerCommand command(line);
        isMiniDsp = isMiniDsp || command.name == "biquad";
        if (command.isCondition())
            toldRatesHz.push_back(command.conditionRateHz());
    });
    double rateHz = givenRateHz.value_or(wantedRateHz.value_or(48'000));
    if (!toldRatesHz.empty() && std::ranges::count(toldRatesHz, rateHz) == 0)
        rateHz = toldRatesHz.front();
    EqualizerConfiguration configuration(
        rateHz, table || contains(toLowerAscii(text.substr(0, 1000)), "filter settings"));
    forEachLine(lines, path, [&](std::string_view line) {
        isMiniDsp ? configuration.takeMiniDspLine(line) : configuration.takeLine(line);
    });
    if (configuration.isInMidBiquad())
        throw Error("%1 is cut off in its last biquad. Copy or export it again.", path);

    ImportedEqualizer imported{
        mapped(configuration.channels, [&](const ChannelLines& own) { return channelOfLines(own, rateHz); }),
        *kind, configuration.remarks};
    if (configuration.hasRaw && !givenRateHz && toldRatesHz.empty()) {
        if (!wantedRateHz)
            throw AmbiguousFile(
                "%1 holds coefficients, but not the sample rate that they are made for. Give it with "
                "--input-rate: most miniDSPs run at 96000 Hz.",
                path);
        imported.remarks.emplace_back(
            "It does not tell the rate that its coefficients are made for, so %1 Hz is assumed. "
            "If that is wrong, give --input-rate.",
            rateHz);
    }
    if (configuration.hasCornerShelf)
        imported.remarks.emplace_back(
            "Its LS and HS shelves are read by their corner frequency, as Equalizer APO plays them. "
            "If their centre is meant, write LSC and HSC.");
    for (std::size_t i = 0; i < imported.channels.size(); ++i)
        imported.channels[i].name = asValidUtf8(toUtf8(path.stem())) +
                                    (imported.channels.size() > 1 ? ' ' + std::to_string(i + 1) : "");
    return imported;
}

} // namespace polewright
