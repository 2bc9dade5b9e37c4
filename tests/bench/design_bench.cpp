#include "core/design/equalizer.h"
#include "core/design/system/system_designer.h"
#include "core/measure/demo_room.h"
#include "tests/support/shoebox.h"

#include <benchmark/benchmark.h>
#include <sys/resource.h>

#include <array>
#include <chrono>

namespace polewright {
namespace {

PreparedResponse preparedDemoRoom(std::int64_t sections)
{
    static const std::array positions{Measurement{"demo", demo_room::impulseResponse(0, 0, 48'000)}};
    DesignSettings settings = presetSettings("exact");
    settings.sections = static_cast<int>(sections);
    return prepare(positions, settings);
}

void preparation(benchmark::State& state)
{
    while (state.KeepRunning())
        benchmark::DoNotOptimize(preparedDemoRoom(20));
}
BENCHMARK(preparation)->Unit(benchmark::kMillisecond);

void design(benchmark::State& state)
{
    const Method& method = methods()[state.range(0)];
    const PreparedResponse prepared = preparedDemoRoom(state.range(1));
    state.SetLabel(method.name);
    while (state.KeepRunning())
        benchmark::DoNotOptimize(designEqualizer(prepared, method));
}
// The last method is the manual one.
BENCHMARK(design)
    ->ArgsProduct({benchmark::CreateDenseRange(0, static_cast<int>(methods().size()) - 2, 1), {20, 121}})
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);

/// 7.1 with four subwoofers at nine seats, from the measurements to the filter. Its ratio is to 2.2 at three
/// seats.
void jointDesign(benchmark::State& state)
{
    const test::Shoebox room(1, 48'000, 32'768);
    const System small = room.measured(test::withSubwoofers("2.2", 2), test::Shoebox::seats(0, 3));
    const System large = room.measured(test::withSubwoofers("7.1", 4), test::Shoebox::seats(0, 9));
    const auto secondsFor = [](const System& system) {
        const auto start = std::chrono::steady_clock::now();
        benchmark::DoNotOptimize(SystemDesigner().design(system, presetSettings("room")));
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    };
    const double smallSeconds = secondsFor(small);
    while (state.KeepRunning())
        state.counters["times_2.2"] = secondsFor(large) / smallSeconds;
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    state.counters["peak_mb"] = static_cast<double>(usage.ru_maxrss) / 1024;
}
BENCHMARK(jointDesign)->Iterations(1)->UseRealTime()->Unit(benchmark::kSecond);

} // namespace
} // namespace polewright
