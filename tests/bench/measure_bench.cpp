#include "core/measure/demo_room.h"
#include "core/measure/sweeps/sweep_analysis.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/time/resampler.h"

#include <benchmark/benchmark.h>

#include <array>
#include <chrono>

namespace polewright {
namespace {

/// The demo room on a clock that is 100 ppm off.
struct DriftingTake {
    Programme programme;
    std::array<Recording, 1> recordings;

    explicit DriftingTake(double sweepSeconds)
    {
        const RenderedProgramme played = makeProgramme({.sweep = {.durationSeconds = sweepSeconds}}, 48'000);
        const Signal heard{
            convolve(played.tracks.at(1).samples, demo_room::impulseResponse(0, 0, 48'000).samples), 48'000};
        programme = played.programme;
        recordings = {{{resampled(heard, 48'000, 1e-4)}}};
    }

    [[nodiscard]] double analysisSeconds() const
    {
        const auto start = std::chrono::steady_clock::now();
        benchmark::DoNotOptimize(analyseSweeps(recordings, programme));
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    }
};

/// A 10 s sweep against its own length, and one ten times as long against it.
void sweepAnalysis(benchmark::State& state)
{
    const DriftingTake usual(10);
    const DriftingTake longer(100);
    double usualSeconds = 0;
    double longerSeconds = 0;
    while (state.KeepRunning()) {
        usualSeconds += usual.analysisSeconds();
        longerSeconds += longer.analysisSeconds();
    }
    state.counters["share_of_10_s"] = usualSeconds / static_cast<double>(state.iterations()) / 10;
    state.counters["cost_of_100_s"] = longerSeconds / usualSeconds;
}
BENCHMARK(sweepAnalysis)->Iterations(3)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace polewright
