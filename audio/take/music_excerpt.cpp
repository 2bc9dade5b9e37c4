#include "audio/take/music_excerpt.h"

#include "audio/music.h"
#include "core/base/message.h"
#include "core/filter/crossover_filter.h"
#include "core/filter/engine/engine.h"
#include "core/signal/time/window.h"

namespace polewright {

Signal musicExcerpt(const std::filesystem::path& file, double seconds, const SweepSettings& sweep,
                    double sampleRateHz)
{
    sweep.requireInRange();
    Music music(file);
    const std::size_t channels = music.channels();
    music.playAt(sampleRateHz);
    Signal excerpt{{}, sampleRateHz};
    while (excerpt.durationSeconds() < seconds) {
        const std::vector<float> block = music.next(false);
        if (block.empty())
            break;
        for (std::size_t i = 0; i < block.size(); ++i)
            (i % channels == 0 ? excerpt.samples.emplace_back() : excerpt.samples.back()) += block[i];
    }
    double peak = peakValue(excerpt.samples);
    if (peak < 1e-4 || excerpt.durationSeconds() < 1)
        throw Error("%1 begins with silence, or is shorter than a second. Choose other music.", file);
    if (const double lowHz = sweep.bandAt(sampleRateHz).lowHz; lowHz > 20) {
        filterByRows(excerpt, protectionRows({{true, lowHz, crossoverTypeNamed("lr8")}}, sampleRateHz));
        peak = std::max(peak, peakValue(excerpt.samples));
    }
    for (double& sample : excerpt.samples)
        sample *= dbToGain(sweep.levelDbfs) / peak;
    fadeIn(std::span(excerpt.samples).first(toFrames(0.3, sampleRateHz)));
    fadeOut(std::span(excerpt.samples).last(toFrames(0.3, sampleRateHz)));
    return excerpt;
}

} // namespace polewright
