#include "ui/model/project_paths.h"

namespace polewright {

std::vector<Loudspeaker> subwooferSetOf(const Document& document)
{
    std::vector<Loudspeaker> set = document.loudspeakersByOutput();
    if (document.settings().preset != "subwoofer" ||
        std::ranges::count_if(set, &Loudspeaker::seemsToBeSubwoofer) > 1)
        std::erase_if(set, [](const Loudspeaker& loudspeaker) { return !loudspeaker.seemsToBeSubwoofer(); });
    const auto hasSameSeats = [&](const Loudspeaker& own) {
        return own.positions.size() > 1 && own.positions.size() == set.front().positions.size();
    };
    return set.size() > 1 && std::ranges::all_of(set, hasSameSeats) ? set : std::vector<Loudspeaker>();
}

LabInput projectPathsOf(const Document& document)
{
    const std::vector<Loudspeaker> subwoofers = subwooferSetOf(document);
    LabInput input;
    QStringList names;
    for (const Loudspeaker& loudspeaker : subwoofers.empty() ? document.loudspeakersByOutput() : subwoofers) {
        names << loudspeaker.name;
        int receiver = 0;
        for (const auto& position : loudspeaker.positions)
            input.paths.push_back({static_cast<int>(names.size()), ++receiver, position});
    }
    input.name = names.join(QStringLiteral(", ")).toStdString();
    return input;
}

} // namespace polewright
