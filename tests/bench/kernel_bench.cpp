// The engine against a scalar cascade of the same filter, timed in turns, on each vector target.
#include "core/filter/engine/engine.h"
#include "core/filter/forms/cascade.h"
#include "core/signal/curve.h"

#include <benchmark/benchmark.h>
#include <hwy/targets.h>

#include <array>
#include <chrono>
#include <random>

namespace polewright {
namespace {

constexpr std::size_t benchFrames = 4096;

ParallelFilter benchFilter(std::size_t sections, std::size_t taps)
{
    ParallelFilter filter{48'000, std::vector<double>(taps, 1e-3), {}};
    filter.fir.front() = 1;
    const auto anglesRad = mapped(evenSteps(0, 1, sections), [](double share) {
        return toAngleRad(Band{30, 18'000}.atShareHz(share), 48'000);
    });
    for (const PolePair poles : polesAtAngles(anglesRad))
        filter.sections.push_back({0.1 * (1 - poles.a2), -0.09 * (1 - poles.a2), poles});
    return filter;
}

std::vector<double> benchNoise()
{
    std::mt19937 random;
    std::vector<double> noise(benchFrames);
    std::ranges::generate(noise, [&] { return std::normal_distribution(0.0, 0.1)(random); });
    return noise;
}

/// Transposed direct form II, the usual choice for floating point.
class ScalarCascade {
public:
    explicit ScalarCascade(const BiquadRows& rows)
        : m_stages(mapped(rows, [](const BiquadRow& row) { return Stage{row}; }))
    {
    }

    /// Each sample through all stages.
    void bySamples(std::span<double> samples)
    {
        for (double& sample : samples) {
            double value = sample;
            for (Stage& stage : m_stages)
                value = stage.step(value);
            sample = value;
        }
    }

    /// The block through so many stages at a time, whose state stays in registers.
    template <std::size_t Count>
    void byStages(std::span<double> samples)
    {
        for (std::size_t first = 0; first + Count <= m_stages.size(); first += Count) {
            std::array<Stage, Count> stages;
            std::copy_n(&m_stages[first], Count, stages.begin());
            for (double& sample : samples) {
                double value = sample;
                for (Stage& stage : stages)
                    value = stage.step(value);
                sample = value;
            }
            std::ranges::copy(stages, &m_stages[first]);
        }
    }

private:
    struct Stage {
        BiquadRow row;
        double first = 0;
        double second = 0;

        double step(double input)
        {
            const double output = row.b0 * input + first;
            first = row.b1 * input + second - row.a1 * output;
            second = row.b2 * input - row.a2 * output;
            return output;
        }
    };

    std::vector<Stage> m_stages;
};

/// Keeps the least time of a run over fresh samples, which other programs disturb least.
class BestTime {
public:
    template <class Run>
    void take(const std::vector<double>& input, Run run)
    {
        std::vector<double> samples = input;
        const auto start = std::chrono::steady_clock::now();
        run(std::span(samples));
        benchmark::DoNotOptimize(samples.data());
        const std::chrono::duration<double, std::nano> time = std::chrono::steady_clock::now() - start;
        nanosecondsPerFrame = std::min(nanosecondsPerFrame, time.count() / static_cast<double>(input.size()));
    }

    double nanosecondsPerFrame = INFINITY;
};

void kernelAgainstCascade(benchmark::State& state)
{
    hwy::SetSupportedTargetsForTest(hwy::SupportedAndGeneratedTargets().at(state.range(0)));
    const ParallelFilter filter = benchFilter(32, 1);
    FilterEngine engine(filter);
    ScalarCascade cascade(cascadeOf(filter));
    const std::vector<double> noise = benchNoise();
    BestTime vector;
    BestTime bySamples;
    BestTime byStages;
    while (state.KeepRunning()) {
        vector.take(noise, [&](auto samples) { engine.process(samples); });
        bySamples.take(noise, [&](auto samples) { cascade.bySamples(samples); });
        byStages.take(noise, [&](auto samples) { cascade.byStages<1>(samples); });
        byStages.take(noise, [&](auto samples) { cascade.byStages<2>(samples); });
        byStages.take(noise, [&](auto samples) { cascade.byStages<4>(samples); });
    }
    state.SetLabel(vectorTargetName());
    state.counters["ns_per_frame"] = vector.nanosecondsPerFrame;
    state.counters["times_faster_than_by_samples"] =
        bySamples.nanosecondsPerFrame / vector.nanosecondsPerFrame;
    state.counters["times_faster_than_best_cascade"] =
        std::min(bySamples.nanosecondsPerFrame, byStages.nanosecondsPerFrame) / vector.nanosecondsPerFrame;
    hwy::SetSupportedTargetsForTest(0);
}
BENCHMARK(kernelAgainstCascade)->Apply([](benchmark::internal::Benchmark* bench) {
    bench->DenseRange(0, static_cast<int>(hwy::SupportedAndGeneratedTargets().size()) - 1);
});

/// A decay into silence, and a room's worth of taps, each against the plain filter on noise.
void engineAgainstItself(benchmark::State& state)
{
    FilterEngine plain(benchFilter(32, 1));
    FilterEngine fading(benchFilter(32, 1));
    FilterEngine withRoom(benchFilter(32, 65'536));
    std::vector<double> noise;
    for (int block = 0; block < 256; ++block)
        std::ranges::copy(benchNoise(), std::back_inserter(noise));
    std::vector<double> click(noise.size());
    click.front() = 1e-280;
    std::array<BestTime, 3> times;
    while (state.KeepRunning()) {
        times[0].take(noise, [&](auto samples) { plain.process(samples); });
        times[1].take(click, [&](auto samples) { fading.process(samples); });
        times[2].take(noise, [&](auto samples) { withRoom.process(samples); });
    }
    state.counters["decay_to_noise"] = times[1].nanosecondsPerFrame / times[0].nanosecondsPerFrame;
    state.counters["65536_taps_to_1"] = times[2].nanosecondsPerFrame / times[0].nanosecondsPerFrame;
}
BENCHMARK(engineAgainstItself)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace polewright
