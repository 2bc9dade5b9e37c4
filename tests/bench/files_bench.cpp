// Time and peak memory of a large file against a tenth of it, each in a process of its own.
#include "core/base/text.h"
#include "core/design/equalizer.h"
#include "core/io/files.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/project/project_file.h"
#include "core/measure/demo_room.h"

#include <benchmark/benchmark.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <functional>

namespace polewright {
namespace {

using SizedWork = std::function<void(const std::filesystem::path&, std::size_t tenths)>;

struct Cost {
    double seconds = 0;
    double kilobytes = 0;
};

Cost costInChild(const std::function<void()>& work)
{
    const auto start = std::chrono::steady_clock::now();
    const pid_t child = fork();
    if (child == 0) {
        work();
        _exit(0);
    }
    int status = 0;
    rusage usage{};
    wait4(child, &status, 0, &usage);
    const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
    return {status == 0 ? time.count() : NAN, static_cast<double>(usage.ru_maxrss)};
}

/// What this process holds anyway is taken off the memory.
void compareWithATenth(benchmark::State& state, const SizedWork& write, const SizedWork& use)
{
    const std::filesystem::path path =
        std::filesystem::temp_directory_path() / ("polewright-bench-" + std::to_string(getpid()));
    std::array<Cost, 2> costs{Cost{INFINITY}, Cost{INFINITY}};
    while (state.KeepRunning()) {
        for (const std::size_t i : {0, 1}) {
            costInChild([&] { write(path, 1 + 9 * i); });
            const Cost cost = costInChild([&] { use(path, 1 + 9 * i); });
            costs.at(i) = {std::min(cost.seconds, costs.at(i).seconds),
                           cost.kilobytes - costInChild([] {}).kilobytes};
        }
    }
    std::filesystem::remove(path);
    state.counters["seconds"] = costs[1].seconds;
    state.counters["MB"] = costs[1].kilobytes / 1024;
    state.counters["time_ratio"] = costs[1].seconds / costs[0].seconds;
    state.counters["memory_ratio"] = costs[1].kilobytes / costs[0].kilobytes;
}

void readAndDesign(const std::filesystem::path& path, std::size_t /*tenths*/)
{
    designEqualizer(prepare(std::array{readMeasurement(path)}, presetSettings("exact")),
                    methodNamed("predetermined"));
}

void tableOfAMillionRows(benchmark::State& state)
{
    const auto write = [](const std::filesystem::path& path, std::size_t tenths) {
        std::string text;
        for (std::size_t row = 1; row <= tenths * 100'000; ++row) {
            const double frequencyHz = 0.24 * static_cast<double>(row) / static_cast<double>(tenths);
            text +=
                formatFixed(frequencyHz, 6) + ' ' + formatFixed(80 + std::sin(frequencyHz), 3) + " -12.5\n";
        }
        writeWholeFile(path, text);
    };
    compareWithATenth(state, write, readAndDesign);
}
BENCHMARK(tableOfAMillionRows)->Iterations(3)->Unit(benchmark::kSecond);

void responseOfAMinute(benchmark::State& state)
{
    const auto write = [](const std::filesystem::path& path, std::size_t tenths) {
        ImpulseResponse response = demo_room::impulseResponse(0, 0, 48'000);
        response.samples.resize(tenths * 6 * 48'000, 1e-9);
        writeImpulseResponses(path, std::array{Measurement{"long", response}});
    };
    compareWithATenth(state, write, readAndDesign);
}
BENCHMARK(responseOfAMinute)->Iterations(3)->Unit(benchmark::kSecond);

void projectOf200Measurements(benchmark::State& state)
{
    const auto write = [](const std::filesystem::path& path, std::size_t tenths) {
        const auto take = std::make_shared<const Measurement>(
            Measurement{"seat", demo_room::impulseResponse(0, 0, 48'000)});
        saveProject({.system = System::of(std::vector(2 * tenths, Output{"left", std::vector(10, take)}))},
                    path);
    };
    compareWithATenth(state, write, [](const std::filesystem::path& path, std::size_t /*tenths*/) {
        saveProject(openProject(path).project, path);
    });
}
BENCHMARK(projectOf200Measurements)->Iterations(3)->Unit(benchmark::kSecond);

} // namespace
} // namespace polewright
