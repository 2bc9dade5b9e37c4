#include "ui/model/loudspeaker.h"

#include "core/signal/curve.h"

namespace polewright {

std::vector<Measurement> Loudspeaker::measurements() const
{
    return mapped(positions, [](const auto& position) { return *position; });
}

QStringList Loudspeaker::positionNames() const
{
    QStringList names;
    for (const auto& position : positions)
        names << QString::fromStdString(position->name);
    return names;
}

bool Loudspeaker::seemsToBeSubwoofer() const
{
    const Measurement& first = *positions.front();
    const auto* table = std::get_if<Spectrum>(&first.data);
    return first.take.band.value_or(table != nullptr ? table->range() : Band{20, 20'000}).highHz < 1100 ||
           name.contains(QLatin1String("sub"), Qt::CaseInsensitive);
}

QStringList loudspeakerNames(std::span<const Loudspeaker> loudspeakers)
{
    QStringList names;
    for (const Loudspeaker& loudspeaker : loudspeakers)
        names << loudspeaker.name;
    return names;
}

} // namespace polewright
