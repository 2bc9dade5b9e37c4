#include "ui/figures/filter_scenes.h"

#include "core/filter/forms/z_plane.h"
#include "core/filter/forms/zeros.h"
#include "core/signal/curve.h"
#include "ui/figures/response_scenes.h"

#include <QObject>

namespace polewright {

PlotScene sectionsScene(const ParallelFilter& filter)
{
    constexpr std::size_t mostNamed = 32;
    const Band band{10, filter.sampleRateHz / 2};
    const std::vector<double> gridHz = logGridHz(band, filter.sections.size() > mostNamed ? 24 : 64);
    const auto pointsOf = [&](const ParallelFilter& part) {
        return curvePoints(gridHz, part.levelsDb(gridHz), band);
    };
    std::vector<PlotCurve> curves;
    for (const Section& section : filter.sections) {
        const double poleHz =
            roundedToDigits(PolePlace::of(section.poles, filter.sampleRateHz).frequencyHz, 3);
        curves.push_back(
            {filter.sections.size() > mostNamed ? QObject::tr("Sections") : QObject::tr("%1 Hz").arg(poleHz),
             pointsOf({filter.sampleRateHz, {}, {section}}), seriesColour(curves.size()), 1});
    }
    curves.push_back({QObject::tr("FIR part"), pointsOf({filter.sampleRateHz, filter.fir, {}}), mutedColour,
                      1, Qt::DashLine});
    curves.push_back({QObject::tr("Sum"), pointsOf(filter), {}, 2.4});
    PlotScene scene = levelAxesFor(curves, {20, std::min(band.highHz, 20'000.0)}, false);
    scene.y.title = QObject::tr("Gain (dB)");
    scene.y.lowest = std::max(scene.y.lowest, std::min(scene.y.highest - 45, -30.0));
    scene.curves = std::move(curves);
    return scene;
}

bool hasDrawableZeros(const ParallelFilter& filter)
{
    return !filter.fir.empty() && filter.fir.front() != 0 && filter.fir.size() <= 256;
}

PlotScene poleZeroScene(const ParallelFilter& filter, bool spreadsBass)
{
    const auto pointsOf = [&](const std::vector<Complex>& roots) {
        QPolygonF points;
        for (const Complex root : spreadsBass ? warpedToTop(roots, 1000, filter.sampleRateHz) : roots)
            points << QPointF(root.real(), root.imag());
        return points;
    };
    PlotScene scene{.x = {QObject::tr("Real part"), {}, -1.1, 1.1},
                    .y = {QObject::tr("Imaginary part"), {}, -1.1, 1.1},
                    .curves = {{{}, {}, mutedColour, 1}},
                    .isSquare = true};
    for (const double angleRad : evenSteps(0, 2 * pi, 2001))
        scene.curves.front().points << QPointF(std::cos(angleRad), std::sin(angleRad));
    scene.markers.push_back({{QObject::tr("Poles"), pointsOf(polesOf(filter)), seriesColour(0), 1.5}});
    if (hasDrawableZeros(filter))
        scene.markers.push_back(
            {{QObject::tr("Zeros"), pointsOf(zerosOf(filter)), seriesColour(1), 1.3}, true});
    return scene;
}

} // namespace polewright
