#include "core/filter/engine/matrix_engine.h"

#include "core/filter/matrix.h"

#include <functional>
#include <numeric>
#include <utility>

namespace polewright {

MatrixEngine::MatrixEngine(std::span<const FilterChannel> paths, std::size_t soundChannels)
    : m_outputs(outputCount(paths)),
      m_soundChannels(soundChannels),
      m_takesMean(soundChannels > 1 && inputCount(paths) == 1)
{
    for (const FilterChannel& path : paths) {
        const auto hasOurPoles = [&](const FilterChannel& other) {
            return other.output != path.output ||
                   std::ranges::equal(other.filter.sections, path.filter.sections, {}, &Section::poles,
                                      &Section::poles);
        };
        const bool shares = std::ranges::count(paths, path.output, &FilterChannel::output) > 1 &&
                            std::ranges::all_of(paths, hasOurPoles);
        ParallelFilter filter = path.filterWithGain();
        const std::vector<Section> moved =
            shares ? std::exchange(filter.sections, {}) : std::vector<Section>();
        Output& output = m_outputs[path.output - 1];
        m_denominators += filter.sections.size() + (output.paths.empty() ? moved.size() : 0);
        output.shared.resize((moved.size() + lanes - 1) / lanes);
        Path& added = output.paths.emplace_back(
            Path{static_cast<std::size_t>(path.input - 1), FilterEngine(filter, path.delayFrames()),
                 FilterEngine({filter.sampleRateHz, {1}, {}}, path.delayFrames() + filter.fir.size())});
        added.numerators.resize(output.shared.size());
        for (std::size_t k = 0; k < moved.size(); ++k) {
            added.numerators[k / lanes][0][k % lanes] = moved[k].b0;
            added.numerators[k / lanes][1][k % lanes] = moved[k].b1;
            output.shared[k / lanes].a1[k % lanes] = moved[k].poles.a1;
            output.shared[k / lanes].a2[k % lanes] = moved[k].poles.a2;
        }
    }
}

void MatrixEngine::process(const Block& sound, Block& output, std::size_t frames) noexcept
{
    for (auto& channel : output)
        channel.fill(0);
    for (std::size_t index = 0; index < m_outputs.size(); ++index) {
        const std::span sum(output[index].data(), frames);
        for (Path& path : m_outputs[index].paths) {
            std::array<double, mostFrames> samples = sound[path.input % m_soundChannels];
            if (m_takesMean)
                std::ranges::transform(samples, sound[1], samples.begin(),
                                       [](double left, double right) { return (left + right) / 2; });
            if (!path.numerators.empty()) {
                std::copy_n(samples.begin(), frames, path.late.begin() + 1);
                path.delay.process({&path.late[1], frames});
            }
            path.own.process({samples.data(), frames});
            std::ranges::transform(sum, samples, sum.begin(), std::plus{});
        }
        addSharedSections(m_outputs[index], sum);
    }
}

void MatrixEngine::addSharedSections(Output& output, std::span<double> sum) noexcept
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
