#include "core/signal/time/sustain.h"

#include "core/signal/curve.h"

#include <functional>
#include <numeric>

namespace polewright {

bool isSustained(const Signal& sound)
{
    constexpr double blockSeconds = 0.02;
    constexpr double longestLoudSeconds = 0.4;
    struct Block {
        double power = 0;
        double slopePower = 0;
    };
    const std::size_t blockFrames = toFrames(blockSeconds, sound.sampleRateHz);
    const double offset =
        std::reduce(sound.samples.begin(), sound.samples.end()) / static_cast<double>(sound.samples.size());
    std::vector<Block> blocks(sound.samples.size() / blockFrames + 1);
    double peakPower = 0;
    for (std::size_t i = 1; i < sound.samples.size(); ++i) {
        const double power = std::pow(sound.samples[i] - offset, 2);
        peakPower = std::max(peakPower, power);
        blocks[i / blockFrames].power += power;
        blocks[i / blockFrames].slopePower += std::pow(sound.samples[i] - sound.samples[i - 1], 2);
    }
    const double loudest = std::ranges::max(blocks, {}, &Block::power).power;
    std::erase_if(blocks, [=](const Block& block) { return block.power < loudest / 100; });
    // A click may stand above noise that is as strong as it is, block for block.
    if (static_cast<double>(blocks.size()) * blockSeconds < longestLoudSeconds ||
        peakPower * static_cast<double>(blockFrames) > 60 * loudest)
        return false;
    const auto thirdOf = [&](std::size_t which, double Block::* part) {
        return median(mapped(std::span(blocks).subspan(which * blocks.size() / 3, blocks.size() / 3),
                             std::mem_fn(part)));
    };
    const auto pitchOf = [&](std::size_t which) {
        return std::sqrt(thirdOf(which, &Block::slopePower) / thirdOf(which, &Block::power));
    };
    const bool diesAway = thirdOf(0, &Block::power) > 4 * thirdOf(2, &Block::power);
    return !diesAway || pitchOf(2) > 2.5 * pitchOf(0);
}

} // namespace polewright
