#include "core/io/project/sofa_series.h"

#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/design/system/validation.h"
#include "core/io/import/sofa_file.h"

#include <map>

namespace polewright {

SystemFile readSofaSeries(const std::filesystem::path& path, int channel)
{
    const SofaFile sofa(path);
    std::map<std::tuple<bool, double, double>, std::size_t> circles; // The axis comes first.
    for (std::size_t i = 0; i < sofa.directions().size(); ++i) {
        const auto [azimuthDeg, elevationDeg, distanceMetres] = sofa.directions()[i];
        const bool isVertical = std::abs(elevationDeg) > 0.5;
        const bool isBehind = std::abs(azimuthDeg) > 179.5;
        if (isVertical && !isBehind && std::abs(azimuthDeg) > 0.5)
            continue;
        const double upDeg = isBehind ? std::copysign(180, elevationDeg) - elevationDeg : elevationDeg;
        const double rightDeg = isBehind ? 180 : -azimuthDeg;
        const double angleDeg = isVertical ? upDeg : rightDeg;
        circles.emplace(std::tuple(isVertical, std::abs(angleDeg), angleDeg), i);
    }
    if (!circles.contains({false, 0, 0}))
        throw Error("%1 has no response straight ahead, and so no series of angles. Choose one direction "
                    "with --curve.",
                    path);
    SystemFile file;
    System& system = file.project.system;
    system.inputs = {SpeakerPosition::FL};
    system.timing = SystemTiming::Common;
    const OutputId id =
        system.add({.name = asValidUtf8(toUtf8(path.stem())), .channel = 1, .plays = system.inputs}).id;
    for (const auto& [place, direction] : circles) {
        const Seat seat = system.seats.emplace_back(seatAtAngle(std::get<2>(place), std::get<0>(place)));
        system.setMeasurement(id, {seat.name, sofa.responseAt(direction, channel)});
    }
    try {
        requireValid(system);
    } catch (const Error& error) {
        throw Error("%1: %2", path, error.what());
    }
    file.warnings.emplace_back(
        "%1: its %2 horizontal and vertical angles are read as a series. --curve chooses one direction.",
        path, circles.size());
    return file;
}

} // namespace polewright
