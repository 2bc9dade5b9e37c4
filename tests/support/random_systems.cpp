#include "tests/support/random_systems.h"

#include "core/filter/forms/partial_fractions.h"
#include "core/signal/curve.h"
#include "tests/support/fixtures.h"

#include <numeric>
#include <random>

namespace polewright::test {
namespace {

class SystemDice {
public:
    explicit SystemDice(unsigned seed) : m_random(seed) {}

    std::size_t below(std::size_t count) { return m_random() % count; }
    double between(double low, double high)
    {
        return std::lerp(low, high, static_cast<double>(below(1001)) / 1000);
    }
    double hertzIn(Band band) { return std::round(band.lowHz * std::exp2(between(0, band.octaves()))); }

    template <class Item>
    void shuffle(std::vector<Item>& items)
    {
        for (std::size_t count = items.size(); count > 1; --count)
            std::swap(items[count - 1], items[below(count)]);
    }

    /// Its high side.
    CrossoverFilter crossoverIn(Band band)
    {
        return {true, hertzIn(band), crossoverTypes()[below(crossoverTypes().size())]};
    }

    FilterChannel channelFor(Band band)
    {
        Cascade peaks;
        const std::size_t count = 1 + below(3);
        for (std::size_t k = 0; k < count; ++k) {
            const double centreHz = hertzIn(band);
            const double gainDb = between(-6, randomBoostLimitDb / static_cast<double>(count));
            peaks.peak(centreHz, gainDb, between(0.7, 2));
        }
        BiquadRows rows;
        for (std::size_t k = 0; k < count; ++k)
            rows.push_back({1, peaks.zeros[k].a1, peaks.zeros[k].a2, peaks.poles[k].a1, peaks.poles[k].a2});
        rows.front().scale(peaks.gain);
        return {.filter = parallelFormOf(rows, 48'000),
                .trimDb = -0.25 * static_cast<double>(below(25)),
                .delayMs = below(3) == 0 ? 0 : between(0, 5),
                .isInverted = below(3) == 0};
    }

private:
    std::mt19937 m_random;
};

CrossoverFilter lowSideOf(CrossoverFilter filter)
{
    filter.isHighPass = false;
    return filter;
}

/// The channels into each output.
using RandomOutputs = std::vector<std::vector<FilterChannel>>;

void addRandomWays(RandomOutputs& outputs, SystemDice& dice, const FilterChannel& main, std::size_t ways)
{
    Protection below = main.protection;
    for (std::size_t way = 0; way < ways; ++way) {
        FilterChannel channel = dice.channelFor({100, 10'000});
        channel.routes = main.routes;
        channel.position = ways == 1 ? main.position : std::nullopt;
        channel.protection = below;
        if (way + 1 < ways) {
            below = {dice.crossoverIn(way + 2 < ways ? Band{200, 600} : Band{1500, 4000})};
            channel.protection.push_back(lowSideOf(below.front()));
        }
        outputs.push_back({channel});
    }
}

void addRandomSubwoofer(RandomOutputs& outputs, SystemDice& dice, const ChannelLayout& inputs,
                        const CrossoverFilter& crossover)
{
    FilterChannel mains = dice.channelFor({40, 120});
    mains.position = SpeakerPosition::LFE;
    if (dice.below(3) == 0)
        mains.protection = {dice.crossoverIn({20, 30})};
    FilterChannel effects = mains;
    mains.protection.push_back(lowSideOf(crossover));
    effects.protection.push_back({false, 120, {}});
    const bool isApart = dice.below(2) == 0;
    for (std::size_t input = 0; input < inputs.size(); ++input) {
        const bool isLfe = inputs[input] == SpeakerPosition::LFE;
        (isLfe && isApart ? effects : mains).routes.push_back({input, isLfe ? dbToGain(10) : 1});
    }
    outputs.push_back(effects.routes.empty() ? std::vector{mains} : std::vector{mains, effects});
}

} // namespace

SystemFilter randomSystemFilter(unsigned seed)
{
    using enum SpeakerPosition;
    SystemDice dice(seed);
    const std::vector<ChannelLayout> layouts{{FC},
                                             {FL, FR},
                                             {FL, FR},
                                             {FR, FL},
                                             {FL, FR, FC, LFE},
                                             {FL, FR, FC, LFE, SL, SR},
                                             usualLayout(6, ChannelOrder::Wave),
                                             usualLayout(6, ChannelOrder::Alsa),
                                             usualLayout(8, ChannelOrder::Wave)};
    const ChannelLayout& inputs = layouts[dice.below(layouts.size())];
    const std::size_t subwoofers = inputs.size() > 2 ? 1 + dice.below(2) : dice.below(3);
    const CrossoverFilter bass = dice.crossoverIn({50, 150});
    RandomOutputs outputs;
    for (std::size_t input = 0; input < inputs.size(); ++input) {
        if (inputs[input] == LFE)
            continue;
        const bool isFront = inputs.size() <= 2 || inputs[input] == FL || inputs[input] == FR;
        addRandomWays(outputs, dice,
                      {.routes = {{input}},
                       .position = inputs[input],
                       .protection = subwoofers > 0 ? Protection{bass} : Protection()},
                      isFront ? 1 + dice.below(3) : 1);
    }
    for (std::size_t k = 0; k < subwoofers; ++k)
        addRandomSubwoofer(outputs, dice, inputs, bass);

    std::vector<int> numbers(outputs.size() + dice.below(4));
    std::iota(numbers.begin(), numbers.end(), 1);
    dice.shuffle(numbers);
    std::vector<FilterChannel> channels;
    for (std::size_t i = 0; i < outputs.size(); ++i) {
        for (FilterChannel& channel : outputs[i]) {
            channel.name = "Output " + std::to_string(i + 1);
            channel.output = channel.outputChannel = numbers[i];
            channels.push_back(channel);
        }
    }
    SystemFilter filter = SystemFilter::routed(inputs, std::move(channels));
    filter.giveCommonPreamp();
    return filter;
}

} // namespace polewright::test
