#include "ui/figures/response_scenes.h"

#include "core/signal/curve.h"

#include <QObject>

#include <array>

namespace polewright {
namespace {

QPolygonF levelPoints(std::span<const Measurement> positions, const AnalysisSettings& settings)
{
    const Spectrum spectrum = analyse(positions, settings);
    const Band measured = commonRange(positions);
    const Band range{std::max({spectrum.range().lowHz, measured.lowHz, 5.0}),
                     std::min(spectrum.range().highHz, measured.highHz)};
    if (spectrum.values.size() < 4000)
        return curvePoints(spectrum.frequenciesHz, spectrum.levelsDb(), range);
    const std::vector<double> gridHz = logGridHz(range, 300); // Finer than any screen.
    return curvePoints(gridHz, interpolateLog(spectrum.frequenciesHz, spectrum.levelsDb(), gridHz), range);
}

} // namespace

QColor seriesColour(std::size_t index)
{
    constexpr std::array<QRgb, 9> colours{0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00,
                                          0x56B4E9, 0x882255, 0x999933, 0x7A5FD0};
    return colours[index % colours.size()];
}

QPolygonF curvePoints(std::span<const double> frequenciesHz, std::span<const double> levelsDb, Band range)
{
    QPolygonF points;
    for (std::size_t i = 0; i < frequenciesHz.size(); ++i) {
        if (range.contains(frequenciesHz[i]))
            points << QPointF(frequenciesHz[i], levelsDb[i]);
    }
    return points;
}

PlotScene levelAxesFor(std::span<const PlotCurve> curves, Band band, bool isInDbSpl)
{
    std::vector<double> levelsDb;
    for (const PlotCurve& curve : curves) {
        for (const QPointF point : curve.points) {
            if (band.contains(point.x()))
                levelsDb.push_back(point.y());
        }
    }
    const auto [lowestDb, highestDb] =
        levelsDb.empty() ? std::ranges::minmax({-30.0, 0.0}) : std::ranges::minmax(levelsDb);
    // Room for the pole crosses below; deep roll-offs may leave the plot.
    const double topDb = 5 * std::ceil((highestDb + 2) / 5);
    const double bottomDb = std::clamp(5 * std::floor((lowestDb - 4) / 5), topDb - 60, topDb - 20);
    const QString unit = isInDbSpl ? QStringLiteral("dB SPL") : QStringLiteral("dB");
    return {{QObject::tr("Frequency (Hz)"), QStringLiteral("Hz"), std::min(band.lowHz / 1.2, 20.0),
             band.highHz < 1000 ? 4 * band.highHz : std::max(band.highHz, 22'000.0), true},
            {QObject::tr("Level (%1)").arg(unit), unit, bottomDb, topDb}};
}

PlotScene emptyLevelScene()
{
    return levelAxesFor({}, {24, 20'000}, false);
}

PlotScene magnitudeScene(std::span<const Measurement> positions, const AnalysisSettings& settings)
{
    const bool hasAverage = positions.size() > 1;
    std::vector<PlotCurve> curves;
    curves.reserve(positions.size() + 1);
    for (std::size_t i = 0; i < positions.size(); ++i) {
        curves.push_back({QString::fromStdString(positions[i].name),
                          levelPoints(positions.subspan(i, 1), settings), seriesColour(i),
                          hasAverage || !settings.smoothing ? 1.0 : 2.0});
    }
    if (hasAverage)
        curves.push_back({QObject::tr("Average"), levelPoints(positions, settings), {}, 2.2});
    PlotScene scene = levelAxesFor(curves, {20, std::clamp(commonRange(positions).highHz, 40.0, 20'000.0)},
                                   isInDbSpl(positions));
    scene.curves = std::move(curves);
    return scene;
}

PlotScene analyserScene(const Measurement& recent, const Measurement& average)
{
    const AnalysisSettings settings{.smoothing = Stepwise::constant(6)};
    PlotScene scene = magnitudeScene(std::span(&average, 1), settings);
    scene.curves.front().name = QObject::tr("Average");
    scene.curves.insert(
        scene.curves.begin(),
        {QObject::tr("Now"), levelPoints(std::span(&recent, 1), settings), seriesColour(4), 1.2});
    return scene;
}

PlotScene impulseScene(std::span<const Measurement> positions)
{
    PlotScene scene{{QObject::tr("Time after the arrival (ms)"), QStringLiteral("ms"), -2, 40},
                    {QObject::tr("Amplitude (% of the peak)"), QStringLiteral("%"), -105, 105}};
    double peak = 0;
    for (const Measurement& position : positions) {
        if (const ImpulseResponse* response = position.impulseResponse())
            peak = std::max(peak, peakValue(response->samples));
    }
    for (std::size_t i = 0; i < positions.size(); ++i) {
        const ImpulseResponse* response = positions[i].impulseResponse();
        if (response == nullptr)
            continue;
        const std::size_t onset = onsetFrame(*response);
        const std::size_t first = onset - std::min(onset, toFrames(0.02, response->sampleRateHz));
        const std::size_t end =
            std::min(onset + toFrames(0.1, response->sampleRateHz), response->samples.size());
        PlotCurve curve{QString::fromStdString(positions[i].name), {}, seriesColour(i), 1};
        for (std::size_t frame = first; frame < end; ++frame) {
            const double frames = static_cast<double>(frame) - static_cast<double>(onset);
            curve.points << QPointF(1000 * frames / response->sampleRateHz,
                                    100 * response->samples[frame] / peak);
        }
        scene.curves.push_back(curve);
    }
    return scene;
}

} // namespace polewright
