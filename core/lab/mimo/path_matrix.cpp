#include "core/lab/mimo/path_matrix.h"

#include "core/filter/system_filter.h"
#include "core/lab/fitting/model_poles.h"
#include "core/lab/fitting/responses.h"
#include "core/signal/curve.h"
#include "core/signal/time/window.h"

namespace polewright {
namespace {

/// @param first Any other path, which it must match.
void requireFittingPath(const Measurement& path, const Measurement& first)
{
    const auto* spectrum = std::get_if<Spectrum>(&path.data);
    if (spectrum != nullptr && !spectrum->hasPhase)
        throw Error("%1 has no phase, so it cannot be added to the other paths. Give impulse responses, or "
                    "frequency responses with phase.",
                    path.name);
    if (spectrum == nullptr && peakValue(path.impulseResponse()->samples) == 0)
        throw Error("%1 is silent. Measure that path again.", path.name);
    const bool isOwnTake = !path.take.date.empty() || path.take.band;
    if (isOwnTake && path.take.timing == TimingReference::None)
        throw Error("%1 was measured without a timing reference, so the paths have no common timing. Measure "
                    "them all with one.",
                    path.name);
    if (path.take.timing != first.take.timing && path.take.timing != TimingReference::None &&
        first.take.timing != TimingReference::None)
        throw Error("%1 and %2 have different kinds of timing reference, so they have no common timing. "
                    "Measure them all with one.",
                    first.name, path.name);
}

double commonRateHz(std::span<const LabPath> paths)
{
    const Measurement* first = nullptr;
    for (const LabPath& path : paths) {
        const ImpulseResponse* response = path.measurement->impulseResponse();
        if (response == nullptr)
            continue;
        first = first != nullptr ? first : path.measurement.get();
        if (const double rateHz = std::get<ImpulseResponse>(first->data).sampleRateHz;
            response->sampleRateHz != rateHz)
            throw Error("%1 has a sample rate of %2 Hz, but %3 one of %4 Hz. Give all paths at one rate.",
                        path.measurement->name, response->sampleRateHz, first->name, rateHz);
    }
    return first != nullptr ? std::get<ImpulseResponse>(first->data).sampleRateHz : 48'000;
}

} // namespace

PathMatrix PathMatrix::of(const LabInput& input, const DesignSettings& settings)
{
    const int sources = std::ranges::max(input.paths, {}, &LabPath::source).source;
    const int receivers = std::ranges::max(input.paths, {}, &LabPath::receiver).receiver;
    const double ownRateHz = commonRateHz(input.paths);
    PathMatrix matrix{
        {static_cast<std::size_t>(receivers), std::vector<std::shared_ptr<const Measurement>>(sources)},
        settings.sampleRateHz.value_or(ownRateHz)};
    for (const auto& [source, receiver, measurement] : input.paths) {
        requireFittingPath(*measurement, *input.paths.front().measurement);
        auto& place = matrix.paths[receiver - 1][source - 1];
        if (place)
            throw Error("%1: the path from source %2 to receiver %3 is given twice. Keep one.", input.name,
                        source, receiver);
        place = measurement;
        if (const Gate gate = measurement->gate.value_or(settings.analysis.gate);
            measurement->impulseResponse() != nullptr && gate.lengthMs)
            place = std::make_shared<const Measurement>(
                Measurement{measurement->name, windowed(*measurement->impulseResponse(), gate),
                            measurement->isSimulated, measurement->take});
    }
    for (std::size_t r = 0; r < matrix.receivers(); ++r) {
        if (const auto missing = std::ranges::find(matrix.paths[r], nullptr);
            missing != matrix.paths[r].end())
            throw Error("%1: the path from source %2 to receiver %3 is missing. Every source must be "
                        "measured at every receiver.",
                        input.name, missing - matrix.paths[r].begin() + 1, r + 1);
    }
    matrix.band =
        labBand(settings, mapped(input.paths, [](const LabPath& path) { return path.measurement.get(); }),
                std::min(matrix.sampleRateHz, ownRateHz));
    return matrix;
}

ByPath<std::vector<Complex>> PathMatrix::onGrid(std::span<const double> gridHz) const
{
    return mapped(paths, [&](const auto& row) {
        return mapped(row, [&](const auto& path) { return responseOnGrid(*path, gridHz, sampleRateHz); });
    });
}

ByPath<std::vector<double>> PathMatrix::responses() const
{
    // With an acoustic reference, a path may arrive before time zero.
    double earliestSeconds = 0;
    for (const auto& row : paths) {
        for (const auto& path : row)
            earliestSeconds = std::max(earliestSeconds, path->take.timeZeroSeconds);
    }
    return mapped(paths, [&](const auto& row) {
        return mapped(row, [&](const auto& path) {
            const std::vector<double> samples = causalResponse(*path, sampleRateHz).samples;
            const std::size_t leadFrames =
                toFrames(earliestSeconds - path->take.timeZeroSeconds, sampleRateHz);
            return cutFrames(samples, -static_cast<std::ptrdiff_t>(leadFrames), leadFrames + samples.size());
        });
    });
}

SystemFilter matrixChannels(const ByPath<ParallelFilter>& filters, std::span<const int> outputs)
{
    SystemFilter matrix = SystemFilter::routed(ChannelLayout(filters.front().size()), {});
    for (std::size_t input = 1; input <= filters.front().size(); ++input) {
        for (std::size_t row = 0; row < filters.size(); ++row) {
            FilterChannel& path = matrix.channels.emplace_back(labChannelOf(
                Message("Input %1 to output %2", input, outputs[row]).text(), filters[row][input - 1]));
            path.routes = {{input - 1}};
            path.keepsPhase = true;
            path.output = outputs[row];
        }
    }
    matrix.giveCommonPreamp();
    return matrix;
}

} // namespace polewright
