// Runs the lab's tools as the command line and the window do.
#pragma once

#include "core/lab/options.h"
#include "core/signal/curve.h"
#include "tests/support/filters.h"

namespace polewright::test {

inline LabResult runLab(std::string_view name, const LabInput& input, const LabOptionTexts& options,
                        const JobControl& control = {})
{
    const LabTool& tool = labToolNamed(name);
    return tool.run(input, tool.settingsFrom(options), control);
}

inline LabPath labPath(std::variant<ImpulseResponse, Spectrum> data, int source = 1, int receiver = 1)
{
    return {source, receiver, std::make_shared<const Measurement>(Measurement{"path", std::move(data)})};
}

/// The mean distance in level on a logarithmic grid.
inline double meanDbBetween(const ParallelFilter& filter, const std::function<Complex(double)>& wantedAt,
                            Band band)
{
    constexpr int points = 300;
    double sumDb = 0;
    for (int i = 0; i < points; ++i) {
        const double hz = band.atShareHz(i / (points - 1.0));
        sumDb += std::abs(gainToDb(std::abs(filter.responseAt(hz) / wantedAt(hz))));
    }
    return sumDb / points;
}

/// Two subwoofers at two seats, each of which hears the room's two modes in its own way.
inline LabInput twoSubwoofers()
{
    LabInput input{"subwoofers"};
    for (const int source : {1, 2}) {
        for (const int seat : {1, 2})
            input.paths.push_back(labPath(Cascade{8000}
                                              .peak(40, source == seat ? 10 : -8, 4)
                                              .peak(70, seat == 1 ? 4.0 * source : -6.0 / source, 5)
                                              .lowpass(200)
                                              .impulseResponse(2048),
                                          source, seat));
    }
    return input;
}

} // namespace polewright::test
