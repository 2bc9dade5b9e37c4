#include "ui/model/project_paths.h"

namespace polewright {
namespace {

std::vector<Output> measuredInChannelOrder(const Document& document)
{
    return System{.outputs = document.measuredOutputs()}.inChannelOrder().outputs;
}

/// The channel that the user gave an output counts before the one that its takes record.
std::shared_ptr<const Measurement> playedOn(const std::shared_ptr<const Measurement>& measurement,
                                            int channel)
{
    if (channel == 0 || channel == measurement->take.outputChannel)
        return measurement;
    Measurement moved = *measurement;
    moved.take.outputChannel = channel;
    return std::make_shared<const Measurement>(std::move(moved));
}

} // namespace

std::vector<Output> subwooferSetOf(const Document& document)
{
    std::vector<Output> set = measuredInChannelOrder(document);
    if (document.settings().preset != "subwoofer" ||
        std::ranges::count_if(set, &Output::seemsToBeSubwoofer) > 1)
        std::erase_if(set, [](const Output& loudspeaker) { return !loudspeaker.seemsToBeSubwoofer(); });
    const auto hasSameSeats = [&](const Output& own) {
        return own.measurements.size() > 1 && own.measurements.size() == set.front().measurements.size();
    };
    return set.size() > 1 && std::ranges::all_of(set, hasSameSeats) ? set : std::vector<Output>();
}

LabInput projectPathsOf(const Document& document)
{
    const std::vector<Output> subwoofers = subwooferSetOf(document);
    LabInput input;
    QStringList names;
    for (const Output& loudspeaker : subwoofers.empty() ? measuredInChannelOrder(document) : subwoofers) {
        names << titleOf(loudspeaker);
        int receiver = 0;
        for (const auto& position : loudspeaker.measurements)
            input.paths.push_back(
                {static_cast<int>(names.size()), ++receiver, playedOn(position, loudspeaker.channel)});
    }
    input.name = names.join(QStringLiteral(", ")).toStdString();
    return input;
}

} // namespace polewright
