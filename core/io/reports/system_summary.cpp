#include "core/io/reports/system_summary.h"

#include "core/base/text.h"
#include "core/design/system/predicted_sum.h"
#include "core/design/system/signal_flow.h"
#include "core/io/reports/bass_summary.h"
#include "core/io/reports/driver_summary.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

std::string inputNameOf(const ChannelLayout& inputs, std::size_t input)
{
    const std::optional<SpeakerPosition>& position = inputs[input];
    return position ? nameOf(*position) : std::to_string(input + 1);
}

std::string describeWay(const ChannelLayout& inputs, const std::vector<InputRoute>& routes,
                        const Protection& protection)
{
    const auto names = mapped(routes, [&](const InputRoute& route) {
        const std::string name = inputNameOf(inputs, route.input);
        return route.gain == 1 ? name
                               : Message("%1 at %2 dB", name, asPrinted(gainToDb(route.gain), 3)).text();
    });
    std::vector<std::string> parts{Message("plays %1", join(names, ", ")).text()};
    for (const CrossoverFilter& filter : protection)
        parts.push_back(filter.title().text());
    return join(parts, "; ");
}

} // namespace

std::string describe(const System& system, const Output& output)
{
    std::vector<std::string> parts{
        Message("%1 on channel %2", Message(traitsOf(output.role).title), output.channel).text()};
    for (const Branch& branch : branchesOf(system, output))
        parts.push_back(
            describeWay({system.inputs.begin(), system.inputs.end()}, branch.routes, branch.protection));
    return join(parts, "; ");
}

std::string describeRouting(const SystemFilter& filter, const FilterChannel& channel)
{
    if (filter.others != OtherChannels::Silent)
        return {};
    std::vector<std::string> parts{Message("channel %1", channel.output).text()};
    std::vector<std::string> supported;
    for (const FilterChannel& own : filter) {
        if (own.output == channel.output && own.isSupport)
            supported.push_back(inputNameOf(filter.inputs, own.routes.front().input));
        else if (own.output == channel.output)
            parts.push_back(describeWay(filter.inputs, own.routes, own.protection));
    }
    if (!supported.empty())
        parts.push_back(Message("supports %1", join(supported, ", ")).text());
    if (channel.isInverted)
        parts.push_back(Message("polarity inverted").text());
    return join(parts, "; ");
}

std::vector<TextRow> outputRows(const SystemFilter& filter)
{
    std::vector<TextRow> rows{{Message("Output").text(),
                               {Message("Channel").text(), Message("Gain (dB)").text(),
                                Message("Delay (ms)").text(), Message("Polarity").text()},
                               Message("Crossover").text()}};
    for (const FilterChannel& channel : filter)
        rows.push_back(
            {channel.isSupport ? Message("%1, supporting %2", channel.name,
                                         inputNameOf(filter.inputs, channel.routes.front().input))
                                     .text()
                               : channel.name,
             {std::to_string(channel.output), formatFixed(channel.trimDb, 2),
              formatFixed(channel.delayMs, channel.hasExactDelay ? 3 : 2),
              (channel.isInverted ? Message("inverted") : Message("normal")).text()},
             join(mapped(channel.protection, [](const CrossoverFilter& own) { return own.title().text(); }),
                  "; ")});
    return rows;
}

std::vector<Message> remarksOn(const SystemDesign& design)
{
    std::vector<Message> remarks;
    if (design.bass)
        remarks = remarksOn(*design.bass);
    else if (const std::optional<SumFigures>& sum = design.sum; sum && !design.drivers)
        remarks.emplace_back(
            "Where outputs add up at the measured seats, the sum is %1 dB from the target on "
            "average, and its parts lose %2 dB to each other.",
            formatFixed(sum->errorDb, 2), formatFixed(sum->cancellationDb, 2));
    if (design.drivers)
        std::ranges::move(remarksOn(*design.drivers), std::back_inserter(remarks));
    if (design.filter.others != OtherChannels::Silent)
        return remarks;
    remarks.emplace_back(
        "The preamp of %1 dB keeps every output from clipping with all inputs at full scale.",
        formatFixed(design.filter.front().preampDb, 2));
    if (const double spentDb = headroomSpentOnSubwoofersDb(design.filter); spentDb >= 1)
        remarks.emplace_back(
            "%1 dB of that is for the bass. Turn each subwoofer's own amplifier up by as much "
            "and measure it again, and the whole system plays that much louder.",
            formatFixed(spentDb, 1));
    return remarks;
}

} // namespace polewright
