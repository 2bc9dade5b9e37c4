#include "core/io/reports/bass_summary.h"

#include "core/base/text.h"
#include "core/design/system/signal_flow.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

TextRow jointHeadings(const Message& title)
{
    return {title.text(),
            {Message("Error (dB)").text(), Message("Left out (dB)").text(), Message("Spread (dB)").text(),
             Message("Cancelled (dB)").text(), Message("Output lost (dB)").text()}};
}

TextRow jointRow(std::string title, const JointFigures& figures)
{
    return {std::move(title),
            {formatFixed(figures.errorDb, 2),
             figures.leftOutErrorDb ? formatFixed(*figures.leftOutErrorDb, 2) : "-",
             formatFixed(figures.spreadDb, 2), formatFixed(figures.cancellationDb, 2),
             formatFixed(figures.lossDb, 1)}};
}

} // namespace

std::vector<Message> remarksOn(const BassFigures& bass)
{
    constexpr double coarseHz = 2;
    const JointFigures& figures = bass.figures;
    std::vector<Message> remarks{
        Message("At the measured seats, the bass goes from %1 to %2 dB off the target.",
                formatFixed(bass.untouched.errorDb, 2), formatFixed(figures.errorDb, 2))};
    if (figures.leftOutErrorDb)
        remarks.emplace_back("At a seat that was left out, expect %1 dB.",
                             formatFixed(*figures.leftOutErrorDb, 2));
    else if (figures == bass.separate)
        remarks.emplace_back(
            "Designing the outputs together gains nothing here, so each is equalized by itself.");
    else
        remarks.emplace_back("One seat cannot tell how that holds at others, so measure more.");
    if (figures.errorWithGainOffDb > figures.errorDb || figures.errorWithDelayOffDb > figures.errorDb)
        remarks.emplace_back("With one subwoofer 1 dB off it would be %1 dB, and 0.2 ms off, %2 dB.",
                             formatFixed(figures.errorWithGainOffDb, 2),
                             formatFixed(figures.errorWithDelayOffDb, 2));
    if (figures.lossDb >= 0.05)
        remarks.emplace_back("The subwoofers lose %1 dB of output.", formatFixed(figures.lossDb, 1));
    else if (figures.lossDb <= -0.05)
        remarks.emplace_back("The subwoofers gain %1 dB of output.", formatFixed(-figures.lossDb, 1));
    if (bass.resolutionHz > coarseHz)
        remarks.emplace_back(
            "The measurements resolve %1 Hz, as a response of %2 ms does, and nothing finer is corrected.",
            formatFixed(bass.resolutionHz, 1), std::round(1000 / bass.resolutionHz));
    return remarks;
}

std::vector<TextRow> bassRows(const BassFigures& bass)
{
    return {jointHeadings(Message("Bass")), jointRow(Message("Untouched").text(), bass.untouched),
            jointRow(Message("Each by itself").text(), bass.separate),
            jointRow(Message("Together").text(), bass.figures)};
}

std::vector<TextRow> tradeOffRows(const BassFigures& bass)
{
    std::vector<TextRow> rows{jointHeadings(Message("Design"))};
    for (const JointFigures& figures : bass.tradeOff)
        rows.push_back(jointRow(std::to_string(rows.size()), figures));
    return rows;
}

std::vector<TextRow> placementRows(const System& system, std::span<const SubwooferPlacement> ranked)
{
    std::vector<TextRow> rows{jointHeadings(Message("Places"))};
    for (const SubwooferPlacement& placement : ranked)
        rows.push_back(jointRow(
            join(mapped(placement.places, [&](OutputId id) { return system.output(id).name; }), " + "),
            placement.figures));
    return rows;
}

Message placementRemark()
{
    return Message(
        "The best comes first, by its error at the measured seats and at those left out, and by its "
        "output. What is lost counts from the loudest combination.");
}

std::vector<TextRow> receiverRows(const System& system, const SystemFilter& filter)
{
    const auto withSign = [](double value, int decimals) {
        return (value > 0.004 ? "+" : "") + formatFixed(value, decimals);
    };
    std::vector<TextRow> rows{{Message("Output").text(),
                               {Message("Distance (m)").text(), Message("Level (dB)").text(),
                                Message("Polarity").text(), Message("Crossover (Hz)").text()}}};
    for (std::size_t place = 0; place < system.outputs.size(); ++place) {
        const Adjustment own = relativeAdjustment(system, filter, place);
        const Protection& protection = filter[place].protection;
        rows.push_back({filter[place].name,
                        {withSign(-own.delayMs * metresPerMs, 2), withSign(own.gainDb, 2),
                         (own.isInverted ? Message("inverted") : Message("normal")).text(),
                         protection.empty() ? "-" : formatNumber(protection.back().frequencyHz)}});
    }
    return rows;
}

Message receiverRemark(const System& system)
{
    return Message(
        "Give %1 its true distance and any level, and each other output as much more as the table says.",
        excerpt(system.outputs[referenceOutput(system)].name));
}

} // namespace polewright
