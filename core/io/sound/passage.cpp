#include "core/io/sound/passage.h"

#include "core/base/limits.h"
#include "core/base/pipeline.h"
#include "core/base/text.h"
#include "core/filter/engine/system_engine.h"
#include "core/io/sound/sound_access.h"
#include "core/signal/curve.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <random>
#include <set>

namespace polewright {
namespace {

/// The largest magnitude, or NaN if there is one. Magnitudes order like their bits, and a loop over integers
/// is vectorized.
template <class Sample>
double largestMagnitude(std::span<const Sample> samples)
{
    std::int32_t largest = 0;
    for (const Sample sample : samples)
        largest = std::max(largest, std::bit_cast<std::int32_t>(static_cast<float>(sample)) & INT32_MAX);
    return std::bit_cast<float>(largest);
}

/// The file's way through the filters. Its stages are reading, one for each output, finishing and writing.
template <class Sample>
class Passage {
public:
    struct Block {
        std::vector<Sample> sound;
        std::vector<Sample> samples; ///< Of the outputs.
        std::vector<int> words;
        SystemEngine::Block inputs;
    };

    Passage(SoundReader& reader, SoundWriter& writer, const SystemFilter& filter,
            const std::optional<HammersteinBranches>& branches, std::size_t tailFrames, ApplyResult& result)
        : m_reader(reader),
          m_writer(writer),
          m_engine(filter),
          m_inputsByOutput(filter.outputCount()),
          m_tailFrames(tailFrames),
          m_result(result),
          m_branches(branches),
          m_inputs(reader.channels() * (branches ? branches->filters.size() + 1 : 1))
    {
        while (branches && m_powers.size() < reader.channels())
            m_powers.emplace_back(*branches);
        for (const FilterChannel& channel : filter) {
            for (const InputRoute& route : channel.routes)
                m_inputsByOutput[channel.output - 1].insert(route.input);
        }
    }

    void run(const Cancellation& cancellation, const std::function<void(std::size_t frames)>& onWritten)
    {
        const std::size_t outputs = m_inputsByOutput.size();
        runPipeline(outputs + 3, [&]() -> PipelineWorker {
            return [&, block = Block()](std::size_t /*index*/, std::size_t stage) mutable {
                cancellation.throwIfRequested();
                if (stage == 0)
                    return read(block);
                if (stage <= outputs)
                    filterOutput(block, stage - 1);
                else if (stage == outputs + 1)
                    finish(block);
                else
                    onWritten(write(block));
                return true;
            };
        });
        m_reader.requireWhole(m_framesRead);
        m_result.peakDbfs = std::max(gainToDb(m_peak), -300.0);
        const double loudest = peakValue(mapped(m_powers, std::mem_fn(&PowerSeries::peak)));
        if (m_branches && loudest > 1.01 * m_branches->largestInput)
            m_result.warnings.emplace_back("The sound peaks at %1 dBFS, but the model was measured at %2. "
                                           "Its distortion does not grow beyond that.",
                                           formatFixed(gainToDb(loudest), 1),
                                           formatFixed(gainToDb(m_branches->largestInput), 1));
    }

private:
    bool read(Block& block)
    {
        const std::size_t channels = m_reader.channels();
        const std::size_t room =
            std::max<std::size_t>(65'536 / std::max(channels, m_result.channels), SystemEngine::mostFrames);
        block.sound.clear();
        while (block.sound.empty() && !m_isAtEnd) {
            block.sound.resize(room * channels);
            block.sound.resize(m_reader.read(std::span(block.sound)) * channels);
            requireFinite(block.sound);
            m_framesRead += block.sound.size() / channels;
            m_isAtEnd = block.sound.empty();
            if (!m_powers.empty())
                block.sound = withPowers(block.sound);
        }
        if (block.sound.empty()) {
            block.sound.assign(std::min(room, m_tailFrames) * m_inputs, 0);
            m_tailFrames -= std::min(room, m_tailFrames);
        }
        const std::size_t frames = block.sound.size() / m_inputs;
        block.samples.resize(frames * m_result.channels);
        block.inputs.resize(m_inputs);
        return frames > 0;
    }

    std::vector<Sample> withPowers(std::span<const Sample> sound)
    {
        const std::size_t channels = m_powers.size();
        std::vector<Sample> all;
        for (std::size_t channel = 0; channel < channels; ++channel) {
            std::vector<double> own(sound.size() / channels);
            for (std::size_t n = 0; n < own.size(); ++n)
                own[n] = sound[n * channels + channel];
            const std::vector<std::vector<double>> powers = m_powers[channel].process(own);
            all.resize(powers.front().size() * m_inputs);
            for (std::size_t k = 0; k < powers.size(); ++k) {
                for (std::size_t n = 0; n < powers[k].size(); ++n)
                    all[n * m_inputs + k * channels + channel] = static_cast<Sample>(powers[k][n]);
            }
        }
        return all;
    }

    void requireFinite(std::span<const Sample> samples) const
    {
        if (largestMagnitude(samples) < limits::largestSample)
            return;
        const auto bad = std::ranges::find_if_not(
            samples, [](double sample) { return std::abs(sample) < limits::largestSample / 2; });
        const std::size_t index = bad - samples.begin();
        throw Error(
            "%1, frame %2, channel %3: the sample is not a finite number (%4). Export the file again.",
            m_reader.opened().path, m_framesRead + index / m_reader.channels() + 1,
            index % m_reader.channels() + 1, double{*bad});
    }

    void filterOutput(Block& block, std::size_t output)
    {
        const std::size_t channels = m_inputs;
        const std::size_t outputs = m_result.channels;
        const std::size_t length = block.sound.size() / channels;
        std::array<double, SystemEngine::mostFrames> sum{};
        for (std::size_t first = 0; first < length; first += sum.size()) {
            const std::size_t frames = std::min(sum.size(), length - first);
            for (const std::size_t input : m_inputsByOutput[output]) {
                auto& own = block.inputs[input];
                const Sample* interleaved = &block.sound[first * channels + input];
                for (std::size_t n = 0; n < frames; ++n)
                    own[n] = interleaved[n * channels];
                if constexpr (std::is_same_v<Sample, double>) // No float is denormal as a double.
                    std::replace_if(
                        own.begin(), own.end(), [](double sample) { return std::abs(sample) < 1e-100; }, 0);
            }
            m_engine.processOutput(output, block.inputs, {sum.data(), frames});
            Sample* interleaved = &block.samples[first * outputs + output];
            for (std::size_t n = 0; n < frames; ++n)
                interleaved[n * outputs] = static_cast<Sample>(sum[n]);
        }
    }

    void finish(Block& block)
    {
        const double peak = largestMagnitude<Sample>(block.samples);
        m_peak = std::max(m_peak, peak);
        if (peak > 1) {
            m_result.clippedSamples +=
                std::ranges::count_if(block.samples, [](double sample) { return std::abs(sample) > 1; });
            if (!m_writer.isFloatingPoint())
                std::ranges::transform(block.samples, block.samples.begin(),
                                       [](Sample sample) { return std::clamp<Sample>(sample, -1, 1); });
        }
        if (const int bits = m_writer.integerBits(); bits > 0)
            quantize(block, bits);
    }

    /// Triangular dither of two steps' width makes the error independent of the signal in mean and in power.
    void quantize(Block& block, int bits)
    {
        const double fullScale = std::ldexp(1, bits - 1);
        const double ditherScale = m_result.isDithered ? std::ldexp(1, -32) : 0;
        block.words.resize(block.samples.size());
        for (std::size_t i = 0; i < block.samples.size(); ++i) {
            const std::uint64_t random = m_random();
            const double dither =
                ditherScale * static_cast<double>(static_cast<std::int64_t>(random >> 32) -
                                                  static_cast<std::int64_t>(random & UINT32_MAX));
            // Truncating rounds down, since the value is lifted above zero.
            const double lifted =
                std::clamp((block.samples[i] + 1) * fullScale + dither + 0.5, 0.0, 2 * fullScale - 1);
            block.words[i] = static_cast<int>((static_cast<std::int64_t>(lifted) << (32 - bits)) + INT32_MIN);
        }
    }

    std::size_t write(Block& block)
    {
        if (m_writer.integerBits() > 0)
            m_writer.write(std::span(block.words));
        else
            m_writer.write(std::span(block.samples));
        return m_result.frames += block.samples.size() / m_result.channels;
    }

    SoundReader& m_reader;
    SoundWriter& m_writer;
    SystemEngine m_engine;
    std::vector<std::set<std::size_t>> m_inputsByOutput;
    std::size_t m_tailFrames;
    ApplyResult& m_result;
    const std::optional<HammersteinBranches>& m_branches;
    std::size_t m_inputs; ///< Of the filter.
    std::vector<PowerSeries> m_powers;
    std::size_t m_framesRead = 0;
    bool m_isAtEnd = false;
    double m_peak = 0;
    std::mt19937_64 m_random; ///< With its default seed, so that a run repeats exactly.
};

} // namespace

void runPassage(SoundReader& reader, SoundWriter& writer, const SystemFilter& filter,
                const std::optional<HammersteinBranches>& branches, std::size_t tailFrames,
                ApplyResult& result, const Cancellation& cancellation,
                const std::function<void(std::size_t frames)>& onWritten)
{
    if (writer.isFloat32LikeItsModel())
        Passage<float>(reader, writer, filter, branches, tailFrames, result).run(cancellation, onWritten);
    else
        Passage<double>(reader, writer, filter, branches, tailFrames, result).run(cancellation, onWritten);
}

} // namespace polewright
