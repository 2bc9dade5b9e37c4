#include "core/io/import/equalizer/equalizer_text.h"

#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/io/import/cells.h"
#include "core/io/import/equalizer/camilla_configuration.h"
#include "core/io/import/equalizer/configuration.h"
#include "core/io/import/equalizer/filter_table.h"
#include "core/io/text_file.h"
#include "core/signal/curve.h"

#include <functional>

namespace polewright {
namespace {

void remarkOnAssumedRate(ImportedEqualizer& imported, std::optional<double> givenRateHz,
                         std::optional<double> wantedRateHz, const std::filesystem::path& path)
{
    if (givenRateHz)
        return;
    if (!wantedRateHz)
        throw AmbiguousFile(
            "%1 holds coefficients, but not the sample rate that they are made for. Give it with "
            "--input-rate: most miniDSPs run at 96000 Hz.",
            path);
    imported.remarks.emplace_back(
        "It does not tell the rate that its coefficients are made for, so %1 Hz is assumed. "
        "If that is wrong, give --input-rate.",
        *wantedRateHz);
}

class ErrorInLine : public Error {
public:
    using Error::Error;
};

/// Hands a configuration the lines of a file and of those that it includes, and puts the place before a
/// complaint.
class LineFeeder {
public:
    explicit LineFeeder(EqualizerConfiguration& configuration) : m_configuration(configuration) {}

    // NOLINTNEXTLINE(misc-no-recursion): the number of files is limited.
    void feed(std::string_view text, const std::filesystem::path& path)
    {
        constexpr std::size_t mostFiles = 64;
        const std::vector<std::string_view> lines = split(text, '\n');
        const bool isMiniDsp = std::ranges::any_of(
            lines, [](std::string_view line) { return EqualizerCommand(line).name == "biquad"; });
        for (std::size_t i = 0; i < lines.size(); ++i) {
            try {
                if (isMiniDsp) {
                    m_configuration.takeMiniDspLine(lines[i]);
                } else if (const auto included = m_configuration.takeLine(lines[i], path)) {
                    if (++m_files > mostFiles)
                        throw Error("it includes itself, or more than %1 files", mostFiles);
                    const std::vector<std::size_t> chosen = m_configuration.chosen;
                    feed(withPlainSigns(includedText(*included)), *included);
                    m_configuration.chosen = chosen;
                }
            } catch (const ErrorInLine&) {
                throw;
            } catch (const FileOutsideFolder&) {
                throw;
            } catch (const Error& error) {
                throw ErrorInLine("%1, line %2: %3. Mend or remove that line.", path, i + 1, error.what());
            }
        }
    }

private:
    /// An editor such as Peace leaves an empty file while it is off.
    static std::string includedText(const std::filesystem::path& path)
    {
        std::error_code ignored;
        return std::filesystem::file_size(path, ignored) == 0 ? std::string() : readTextFile(path);
    }

    EqualizerConfiguration& m_configuration;
    std::size_t m_files = 0;
};

ImportedEqualizer parseLines(const std::string& text, std::optional<double> givenRateHz,
                             std::optional<double> wantedRateHz, const std::filesystem::path& path,
                             NamedFiles& files)
{
    const std::optional<std::string> table = filterTableAsLines(text);
    const auto readAt = [&](double rateHz) {
        auto read = std::make_unique<EqualizerConfiguration>(
            rateHz, table || contains(toLowerAscii(text.substr(0, 1000)), "filter settings"), files);
        LineFeeder(*read).feed(table ? *table : text, path);
        return read;
    };
    double rateHz = givenRateHz.value_or(wantedRateHz.value_or(48'000));
    auto configuration = readAt(rateHz);
    if (!configuration->isAtToldRate && !configuration->otherRatesHz.empty()) {
        rateHz = configuration->otherRatesHz.front();
        configuration = readAt(rateHz);
    }
    if (configuration->isInMidBiquad())
        throw Error("%1 is cut off in its last biquad. Copy or export it again.", path);

    ImportedEqualizer imported{{}, Message(""), configuration->remarks};
    try {
        imported.channels = configuration->filter();
    } catch (const Error& error) {
        throw Error("%1 cannot be imported: %2.", path, error.what());
    }
    if (configuration->hasRaw && !configuration->isAtToldRate)
        remarkOnAssumedRate(imported, givenRateHz, wantedRateHz, path);
    if (configuration->hasCornerShelf)
        imported.remarks.emplace_back(
            "Its LS and HS shelves are read by their corner frequency, as Equalizer APO plays them. "
            "If their centre is meant, write LSC and HSC.");
    return imported;
}

} // namespace

std::optional<Message> equalizerKindOf(std::string_view text)
{
    if (isCamillaConfiguration(text))
        return Message("a CamillaDSP configuration");
    const std::string head = toLowerAscii(text.substr(0, 16'384));
    for (const std::string_view line : split(head, '\n')) {
        const EqualizerCommand command(line);
        if (command.isFilter())
            return Message(contains(head, "filter settings") ? "REW filter settings"
                                                             : "parametric filters for Equalizer APO");
        if (command.name == "graphiceq")
            return Message("graphic gains for Equalizer APO");
        if ((command.name == "include" || command.name == "convolution")
                ? !command.rest.empty()
                : command.name == "copy" && contains(command.rest, "="))
            return Message("an Equalizer APO configuration");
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
                                     std::optional<double> wantedRateHz, const std::filesystem::path& path,
                                     std::vector<std::filesystem::path> allowed)
{
    text = withPlainSigns(std::move(text));
    const std::optional<Message> kind = equalizerKindOf(text);
    if (!kind)
        throw Error("%1 holds no filters. Give REW filter settings, a configuration of Equalizer APO or "
                    "CamillaDSP, or miniDSP biquads.",
                    path);
    NamedFiles files(path, std::move(allowed));
    ImportedEqualizer imported{{}, *kind};
    if (isCamillaConfiguration(text)) {
        CamillaConfiguration read =
            parseCamillaConfiguration(text, givenRateHz.value_or(wantedRateHz.value_or(48'000)), path, files);
        imported = {std::move(read.filter), *kind, std::move(read.remarks)};
        if (read.dependsOnAssumedRate)
            remarkOnAssumedRate(imported, givenRateHz, wantedRateHz, path);
    } else {
        imported = parseLines(text, givenRateHz, wantedRateHz, path, files);
        imported.kind = *kind;
    }
    SystemFilter& filter = imported.channels;
    for (FilterChannel& channel : filter)
        channel.name = asValidUtf8(toUtf8(path.stem())) +
                       (filter.size() > 1 ? ' ' + std::to_string(channel.output) : "");
    if (filter.others == OtherChannels::Silent)
        imported.remarks.emplace_back("It is a system, with %1 inputs and %2 outputs.", filter.inputs.size(),
                                      filter.outputCount());
    return imported;
}

} // namespace polewright
