#include "core/filter/engine/system_engine.h"

#include "core/signal/curve.h"

#include <functional>
#include <numeric>
#include <utility>

namespace polewright {

SystemEngine::SystemEngine(const SystemFilter& filter) : m_outputs(filter.outputCount())
{
    const std::vector<FilterChannel>& paths = filter.channels;
    for (const FilterChannel& path : paths) {
        const auto hasOurPoles = [&](const FilterChannel& other) {
            return other.output != path.output ||
                   std::ranges::equal(other.filter.sections, path.filter.sections, {}, &Section::poles,
                                      &Section::poles);
        };
        const bool shares = std::ranges::count(paths, path.output, &FilterChannel::output) > 1 &&
                            std::ranges::all_of(paths, hasOurPoles);
        ParallelFilter own = path.filterWithGain();
        const std::vector<Section> moved = shares ? std::exchange(own.sections, {}) : std::vector<Section>();
        Output& output = m_outputs[path.output - 1];
        m_denominators += own.sections.size() + (output.paths.empty() ? moved.size() : 0);
        output.shared.resize((moved.size() + lanes - 1) / lanes);
        Path& added = output.paths.emplace_back(
            Path{path.routes, FilterEngine(own, path.delayFrames()),
                 FilterEngine({own.sampleRateHz, {1}, {}}, shares ? path.delayFrames() + own.fir.size() : 0),
                 mapped(path.exactRows(), [](const BiquadRow& row) { return RunningRow{row}; })});
        added.numerators.resize(output.shared.size());
        for (std::size_t k = 0; k < moved.size(); ++k) {
            added.numerators[k / lanes][0][k % lanes] = moved[k].b0;
            added.numerators[k / lanes][1][k % lanes] = moved[k].b1;
            output.shared[k / lanes].a1[k % lanes] = moved[k].poles.a1;
            output.shared[k / lanes].a2[k % lanes] = moved[k].poles.a2;
        }
    }
}

void SystemEngine::process(const Block& sound, Block& output, std::size_t frames) noexcept
{
    for (auto& channel : output)
        channel.fill(0);
    for (std::size_t index = 0; index < m_outputs.size(); ++index)
        processOutput(index, sound, {output[index].data(), frames});
}

void SystemEngine::processOutput(std::size_t index, const Block& sound, std::span<double> sum) noexcept
{
    std::ranges::fill(sum, 0);
    for (Path& path : m_outputs[index].paths) {
        std::array<double, mostFrames> room{};
        const std::span samples(room.data(), sum.size());
        for (const InputRoute& route : path.routes) {
            for (std::size_t n = 0; n < samples.size(); ++n)
                samples[n] += route.gain * sound[route.input][n];
        }
        for (RunningRow& row : path.protection)
            row.process(samples);
        if (!path.numerators.empty()) {
            std::ranges::copy(samples, path.late.begin() + 1);
            path.delay.process({&path.late[1], samples.size()});
        }
        path.own.process(samples);
        std::ranges::transform(sum, samples, sum.begin(), std::plus{});
    }
    addSharedSections(m_outputs[index], sum);
}

void SystemEngine::RunningRow::process(std::span<double> samples) noexcept
{
    auto [first, second] = state;
    for (double& sample : samples) {
        const double output = row.b0 * sample + first;
        first = row.b1 * sample - row.a1 * output + second;
        second = row.b2 * sample - row.a2 * output + 1e-100; // Keeps the state from becoming denormal.
        sample = output;
    }
    state = {first, second};
}

void SystemEngine::addSharedSections(Output& output, std::span<double> sum) noexcept
{
    for (std::size_t g = 0; g < output.shared.size(); ++g) {
        Group group = output.shared[g];
        for (std::size_t n = 0; n < sum.size(); ++n) {
            Lanes next;
            next.fill(1e-100); // Keeps the state from becoming denormal.
            for (const Path& path : output.paths) {
                const auto& [b0, b1] = path.numerators[g];
                for (std::size_t k = 0; k < lanes; ++k)
                    next[k] += b0[k] * path.late[n + 1] + b1[k] * path.late[n];
            }
            for (std::size_t k = 0; k < lanes; ++k)
                next[k] -= group.a1[k] * group.last[k] + group.a2[k] * group.beforeLast[k];
            group.beforeLast = std::exchange(group.last, next);
            sum[n] += std::reduce(next.begin(), next.end());
        }
        output.shared[g] = group;
    }
    for (Path& path : output.paths)
        path.late.front() = path.late[sum.size()];
}

} // namespace polewright
