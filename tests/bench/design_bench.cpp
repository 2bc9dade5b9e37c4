#include "core/design/equalizer.h"
#include "core/measure/demo_room.h"

#include <benchmark/benchmark.h>

#include <array>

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

} // namespace
} // namespace polewright
