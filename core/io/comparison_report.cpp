#include "core/io/comparison_report.h"

#include "core/base/text.h"
#include "core/design/options.h"
#include "core/io/design_json.h"

namespace polewright {
namespace {

std::string leftAligned(std::string text, std::size_t width)
{
    text.resize(std::max(width, text.size()), ' ');
    return text;
}

std::string rightAligned(const std::string& text, std::size_t width)
{
    return std::string(width - std::min(width, text.size()), ' ') + text;
}

constexpr std::size_t methodWidth = 16;

std::string tableLine(const std::string& method, const std::array<std::string, 3>& figures,
                      const std::string& note)
{
    std::string line = leftAligned(method, methodWidth);
    for (const std::string& figure : figures)
        line += rightAligned(figure, 11);
    line += "  " + note;
    return line.erase(line.find_last_not_of(' ') + 1) + '\n';
}

} // namespace

std::string describe(const PreparedResponse& prepared)
{
    const Message line("%1 sections, %2 to %3 Hz, for a sample rate of %4 Hz", prepared.settings.sections,
                       formatFixed(prepared.band.lowHz, 0), formatFixed(prepared.band.highHz, 0),
                       prepared.sampleRateHz);
    return prepared.isSimulated ? Message("%1 (simulated measurement)", line).text() : line.text();
}

std::string comparisonTable(const PreparedResponse& prepared, std::span<const MethodOutcome> outcomes)
{
    const ErrorFigures before = errorFiguresWithoutEqualizer(prepared);
    std::string text = describe(prepared) + "\n\n";
    text += tableLine("method", {"error dB", "rms error", "preamp dB"}, "own settings");
    text += tableLine("no equalizer",
                      {formatFixed(before.meanAbsoluteDb, 3), formatFixed(before.rootMeanSquare, 4), ""}, "");
    const Equalizer* best = mostAccurate(outcomes);
    for (const MethodOutcome& outcome : outcomes) {
        if (!outcome.equalizer) {
            text += leftAligned(outcome.method->name, methodWidth) + "   failed: " + outcome.failure + '\n';
            continue;
        }
        const Equalizer& equalizer = *outcome.equalizer;
        text +=
            tableLine(outcome.method->name + std::string(&equalizer == best ? " *" : ""),
                      {formatFixed(equalizer.error.meanAbsoluteDb, 3),
                       formatFixed(equalizer.error.rootMeanSquare, 4), formatFixed(equalizer.preampDb, 2)},
                      describe(equalizer.chosen));
    }
    return best != nullptr ? text + "\n* closest to the target\n" : text;
}

std::string comparisonJson(const PreparedResponse& prepared, std::span<const MethodOutcome> outcomes)
{
    Json rows = Json::array();
    for (const MethodOutcome& outcome : outcomes) {
        Json row{{"method", outcome.method->name}, {"status", outcome.equalizer ? "ok" : "failed"}};
        row.update(outcome.equalizer ? equalizerJson(*outcome.equalizer) : Json{{"reason", outcome.failure}});
        rows.push_back(row);
    }
    const Equalizer* best = mostAccurate(outcomes);
    Json report = preparationJson(prepared);
    report["best"] = best != nullptr ? Json(best->method->name) : Json();
    report["methods"] = rows;
    return toText(report);
}

} // namespace polewright
