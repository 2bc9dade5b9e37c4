// Random systems in every state of the preview. Responses are taken a little outside the unit circle: there a
// short piece of an impulse response tells all, and no stable filter's gain is above its peak on the circle.
#include "audio/preview/preview_callback.h"
#include "audio/preview/voice_maker.h"
#include "core/signal/curve.h"
#include "tests/support/filters.h"
#include "tests/support/random_systems.h"

namespace polewright::test {
namespace {

constexpr std::array probesHz{10.0, 400.0, 8000.0};
constexpr std::size_t randomDeviceChannels = 16;
constexpr double probeFloor = 1e-6;
using Probed = std::vector<std::array<Complex, probesHz.size()>>; ///< For each device channel.

/// z^-1
Complex probeDelay(std::size_t probe, double rateHz)
{
    return std::exp(-2 * pi * Complex(80, probesHz.at(probe)) / rateHz);
}

/// Each input has its own, so that no two can change places unseen.
double impulseHeightOf(std::size_t input)
{
    return 0.5 * std::pow(0.8, input);
}

Complex equalizerAt(const ParallelFilter& filter, std::size_t probe)
{
    const Complex delay = probeDelay(probe, filter.sampleRateHz);
    Complex response = 0;
    for (const Section& section : filter.sections)
        response += section.responseAt(delay);
    for (std::size_t m = filter.fir.size(); m-- > 0;)
        response = filter.fir[m] + delay * response;
    return response;
}

/// What the crossovers let through of the impulses; if wanted, with the rest but the preamp.
Probed passedBy(const SystemFilter& filter, double rateHz, bool hasGainAndDelay, bool hasEqualizers)
{
    Probed passed(randomDeviceChannels);
    for (const FilterChannel& channel : filter) {
        for (std::size_t probe = 0; probe < probesHz.size(); ++probe) {
            const Complex delay = probeDelay(probe, rateHz);
            Complex value = 0;
            for (const InputRoute& route : channel.routes)
                value += route.gain * impulseHeightOf(route.input);
            for (const BiquadRow& row : protectionRows(channel.protection, rateHz))
                value *=
                    (row.b0 + delay * (row.b1 + delay * row.b2)) / (1.0 + delay * (row.a1 + delay * row.a2));
            if (hasGainAndDelay)
                value *= dbToGain(channel.trimDb) * (channel.isInverted ? -1 : 1) *
                         std::pow(delay, std::round(channel.delayMs / 1000 * rateHz));
            passed[channel.output - 1].at(probe) +=
                value * (hasEqualizers ? equalizerAt(channel.filter, probe) : 1);
        }
    }
    return passed;
}

/// One random system, another with other crossovers and polarities, and a plain equalizer.
struct RandomPreview {
    RandomPreview(unsigned seed, double streamRateHz, const LoudnessSpectrum& spectrum)
        : rateHz(streamRateHz),
          own(randomSystemFilter(seed)),
          other(own),
          maker(spectrum, {own.inputs, "rig", randomDeviceChannels}, rateHz)
    {
        for (FilterChannel& channel : other) {
            channel.filter = {48'000, {1}, {}};
            channel.isInverted = channel.output % 2 == 0;
            for (CrossoverFilter& filter : channel.protection)
                filter.frequencyHz *= 1.25;
        }
        const SystemFilter plain{FilterChannel{.filter = {rateHz, {1, 0.1}, {}}}};
        for (const SystemFilter& filter : {own, other, plain})
            choices.options.push_back(std::make_shared<const SystemFilter>(filter));
    }

    /// @param next If given, the impulses come in the middle of the change to it.
    Probed heard(std::size_t option, std::optional<std::size_t> next = {})
    {
        const std::size_t inputs = own.inputs.size();
        const std::size_t outputs = own.outputCount();
        choices.chosen = option;
        PreviewCallback callback({inputs, outputs, {{}, static_cast<int>(outputs), rateHz}},
                                 maker.make(choices).voice, 0, false);
        for (std::size_t i = 0; i < outputs; ++i)
            callback.stage.setMuted(i, !choices.isHeard(static_cast<int>(i) + 1));
        std::vector<float> output(toFrames(0.035, rateHz) * outputs);
        if (next) {
            choices.chosen = *next;
            callback.voices.post(maker.make(choices).voice);
            callback.process({}, std::span(output).first(toFrames(0.02, rateHz) * outputs), false);
        }
        callback.programme.push(inputs, [](std::size_t i) { return static_cast<float>(impulseHeightOf(i)); });
        callback.process({}, output, false);
        Probed probed(randomDeviceChannels);
        for (std::size_t probe = 0; probe < probesHz.size(); ++probe) {
            // Goertzel's recursion, from the last sample back.
            const Complex delay = probeDelay(probe, rateHz);
            const double sum = 2 * delay.real();
            const double product = std::norm(delay);
            for (std::size_t i = 0; i < outputs; ++i) {
                double last = 0;
                double before = 0;
                for (const float *first = output.data(), *frame = first + output.size(); frame != first;) {
                    frame -= outputs;
                    const double value = frame[i] + sum * last - product * before;
                    before = last;
                    last = value;
                }
                probed[i].at(probe) = last - std::conj(delay) * before;
            }
        }
        return probed;
    }

    /// Whether no output gets more than the wider of the two crossovers passes, with the boost limit.
    [[nodiscard]] bool isProtected(const Probed& probed) const
    {
        const Probed first = passedBy(own, rateHz, false, false);
        const Probed second = passedBy(other, rateHz, false, false);
        for (std::size_t i = 0; i < probed.size(); ++i) {
            for (std::size_t k = 0; k < probesHz.size(); ++k) {
                const double passed = std::max(std::abs(first[i].at(k)), std::abs(second[i].at(k)));
                if (std::abs(probed[i].at(k)) >
                    dbToGain(randomBoostLimitDb) * passed + (passed > 0 ? probeFloor : 0))
                    return false;
            }
        }
        return true;
    }

    double rateHz;
    SystemFilter own;
    SystemFilter other;
    VoiceMaker maker;
    PreviewChoices choices;
};

/// The largest error in any level, as a share of it, once all are given one gain.
double largestShareOff(const Probed& heard, const Probed& wanted)
{
    double gain = 0;
    double strongest = 0;
    for (std::size_t i = 0; i < heard.size(); ++i) {
        for (std::size_t k = 0; k < probesHz.size(); ++k) {
            if (const double level = std::abs(wanted[i].at(k)); level > strongest) {
                gain = std::abs(heard[i].at(k)) / level;
                strongest = level;
            }
        }
    }
    double share = gain > 1e-4 ? 0 : 1;
    for (std::size_t i = 0; i < heard.size(); ++i) {
        for (std::size_t k = 0; k < probesHz.size(); ++k) {
            const double level = gain * std::abs(wanted[i].at(k));
            share = std::max(share, std::abs(std::abs(heard[i].at(k)) - level) / (level + 100 * probeFloor));
        }
    }
    return share;
}

} // namespace

class RandomPreviewTest : public QObject {
    Q_OBJECT

private slots:
    static void everyStateKeepsRoutesAndProtection_data()
    {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 0; seed < 200; ++seed)
            QTest::addRow("%u", seed) << seed;
    }

    static void everyStateKeepsRoutesAndProtection()
    {
        QFETCH(const unsigned, seed);
        const double rateHz = std::array{48'000.0, 44'100.0, 48'000.0, 96'000.0, 32'000.0}.at(seed % 5);
        static const LoudnessSpectrum pink({}, 48'000);
        RandomPreview preview(seed, rateHz, pink);
        const Probed bypass = preview.heard(0);
        const Probed equalized = preview.heard(1);
        const Probed other = preview.heard(2);
        // A subwoofer whose whole band is cut stays that much lower.
        SystemFilter bypassed = preview.own;
        for (FilterChannel& channel : bypassed) {
            const double bassDb = median(channel.filter.levelsDb(logGridHz({25, 100}, 12)));
            channel.trimDb += channel.position == SpeakerPosition::LFE && bassDb < -3 ? bassDb : 0;
        }
        VERIFY_AT_MOST(largestShareOff(bypass, passedBy(bypassed, rateHz, true, false)), 0.002);
        VERIFY_AT_MOST(largestShareOff(equalized, passedBy(preview.own, rateHz, true, true)), 0.02);
        VERIFY_AT_MOST(largestShareOff(other, passedBy(preview.other, rateHz, true, false)), 0.002);
        for (const Probed& state : {bypass, equalized, other, preview.heard(3), preview.heard(seed % 2, 2)})
            QVERIFY(preview.isProtected(state));

        const int output = preview.own[seed % preview.own.size()].output;
        for (std::set<int>* channels : {&preview.choices.soloed, &preview.choices.muted}) {
            channels->insert(output);
            Probed wanted = equalized;
            for (int i = 1; i <= std::ssize(wanted); ++i) {
                if ((i == output) != (channels == &preview.choices.soloed))
                    wanted[i - 1] = {};
            }
            QVERIFY(preview.heard(1) == wanted);
            channels->clear();
        }
    }
};

POLEWRIGHT_TEST(RandomPreviewTest)

} // namespace polewright::test

#include "random_preview_test.moc"
