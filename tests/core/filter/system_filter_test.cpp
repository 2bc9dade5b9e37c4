#include "core/filter/engine/system_engine.h"
#include "core/filter/sound_fit.h"
#include "core/signal/curve.h"
#include "tests/support/fixtures.h"

namespace polewright::test {

class SystemFilterTest : public QObject {
    Q_OBJECT

    static Complex crossoverAt(const char* type, bool isHighPass, double hz, double rateHz = 48'000)
    {
        return responseOf(protectionRows({{isHighPass, 1000, crossoverTypeNamed(type)}}, rateHz), hz, rateHz);
    }

    static FilterChannel gainOn(double gain, int recorded = 0, std::optional<SpeakerPosition> position = {})
    {
        return {.filter = {48'000, {gain}}, .outputChannel = recorded, .position = position};
    }

    /// By output, and then by the sound's channel.
    static std::vector<std::vector<double>> gainsOn(const SystemFilter& filter, const ChannelLayout& sound)
    {
        const SystemFilter fitted = fitToSound(filter, sound, Message("it")).filter;
        std::vector<std::vector<double>> gains(fitted.outputCount());
        for (std::size_t i = 0; i < gains.size() * sound.size(); ++i)
            gains[i / sound.size()].push_back(
                fitted
                    .responseAt(i % sound.size(), static_cast<int>(1 + i / sound.size()), std::array{0.0})[0]
                    .real());
        return gains;
    }

    static std::vector<double> diagonalOf(const std::vector<std::vector<double>>& gains)
    {
        return mapped(gains, [&](const auto& row) { return row[&row - gains.data()]; });
    }

    static SystemFilter pairWithSubwoofer()
    {
        const ParallelFilter ringing{
            48'000, {0.5}, {{0.002, -0.002, PolePair::conjugates(std::polar(0.998, 0.008))}}};
        return SystemFilter::routed(
            {SpeakerPosition::FL, SpeakerPosition::FR},
            {{.filter = ringing, .delayMs = 1, .routes = {{0}}, .output = 1, .protection = {{true, 80}}},
             {.filter = ringing, .trimDb = -3, .routes = {{1}}, .output = 2, .protection = {{true, 80}}},
             {.filter = ringing,
              .routes = {{0}, {1, 2}},
              .output = 4,
              .protection = {{false, 80}},
              .isInverted = true}});
    }

private slots:
    static void butterworthAndLinkwitzRileyFollowTheirFormulas()
    {
        for (const CrossoverType type : crossoverTypes()) {
            const bool isSquared = type.family == CrossoverFamily::LinkwitzRiley;
            for (const double rateHz : {44'100.0, 192'000.0}) {
                for (const double hz : {100.0, 1000.0, 5000.0}) {
                    if (type.family == CrossoverFamily::Bessel && hz != 1000)
                        continue;
                    const double ratio = std::tan(pi * hz / rateHz) / std::tan(pi * 1000 / rateHz);
                    for (const bool isHighPass : {false, true}) {
                        const double rise = std::pow(isHighPass ? 1 / ratio : ratio, type.order);
                        const double wanted = isSquared ? 1 / (1 + rise) : 1 / std::hypot(1, rise);
                        VERIFY_AT_MOST(
                            std::abs(
                                gainToDb(crossoverAt(type.name().c_str(), isHighPass, hz, rateHz) / wanted)),
                            1e-6);
                    }
                }
            }
        }
    }

    static void linkwitzRileyPairsSumFlatAndBesselDelaysEvenly()
    {
        for (const double hz : {300.0, 1000.0, 1700.0}) {
            for (const auto& [type, sign] : {std::pair("lr2", -1.0), {"lr4", 1.0}, {"lr8", 1.0}})
                VERIFY_AT_MOST(
                    std::abs(gainToDb(crossoverAt(type, false, hz) + sign * crossoverAt(type, true, hz))),
                    1e-6);
        }
        // A fourth-order Bessel filter that is 3 dB down at 1 rad/s delays by 2.1139 s.
        for (const double hz : {50.0, 500.0})
            VERIFY_AT_MOST(
                std::abs(std::arg(crossoverAt("bessel4", false, hz, 768'000)) * 1000 / hz + 2.1139), 1e-3);
        VERIFY_REFUSED(protectionRows({{false, 5000}}, 8000), "cannot be made at a rate of 8000 Hz");
    }

    static void theEngineRunsRoutesProtectionPolarityAndDelay()
    {
        const SystemFilter filter = pairWithSubwoofer();
        SystemEngine engine(filter);
        SystemEngine::Block sound(2);
        SystemEngine::Block block(4);
        std::vector heard(4, Signal{{}, 48'000});
        for (int round = 0; round < 200; ++round) {
            sound[1][0] = round == 0 ? 1 : 0;
            engine.process(sound, block, 200);
            for (std::size_t i = 0; i < heard.size(); ++i)
                heard[i].samples.insert(heard[i].samples.end(), block[i].begin(), block[i].begin() + 200);
        }
        for (const double hz : {30.0, 80.0, 400.0}) {
            const Complex equalizer = filter.front().filter.responseAt(hz);
            const std::array wanted{Complex(),
                                    dbToGain(-3) * equalizer * Cascade().highpass(80).highpass(80).at(hz),
                                    Complex(), -2.0 * equalizer * Cascade().lowpass(80).lowpass(80).at(hz)};
            for (int output = 1; output <= 4; ++output) {
                VERIFY_AT_MOST(std::abs(fourierAt(heard[output - 1], hz) - wanted.at(output - 1)), 1e-6);
                VERIFY_AT_MOST(
                    std::abs(filter.responseAt(1, output, std::array{hz})[0] - wanted.at(output - 1)), 1e-6);
            }
        }
    }

    static void thePreampCoversAllInputsAtFullScale()
    {
        SystemFilter filter = pairWithSubwoofer();
        filter.giveCommonPreamp();
        const std::vector<double> gridHz = logGridHz({5, 200}, 2000);
        const double peakDb = std::ranges::max(
            mapped(filter.responseAt(0, 4, gridHz), [](Complex one) { return gainToDb(3.0 * one); }));
        QVERIFY(peakDb <= 0.001 && peakDb > -0.02);
    }

    static void independentChannelsPlayWhereTheyWereMeasured()
    {
        using Gains = std::vector<double>;
        QCOMPARE(diagonalOf(gainsOn({gainOn(2, 2), gainOn(3, 1)}, ChannelLayout(2))), (Gains{3, 2}));
        QCOMPARE(diagonalOf(gainsOn({gainOn(2, 1), gainOn(3, 1)}, ChannelLayout(2))), (Gains{2, 3}));
        QCOMPARE(diagonalOf(gainsOn({gainOn(2, 4), gainOn(3, 3)}, ChannelLayout(2))), (Gains{3, 2}));
        QCOMPARE(diagonalOf(gainsOn({gainOn(2, 4), gainOn(3, 3)}, ChannelLayout(4))), (Gains{1, 1, 3, 2}));
        QCOMPARE(diagonalOf(gainsOn({gainOn(2, 1)}, ChannelLayout(3))), (Gains{2, 2, 2}));
        const SystemFilter subwoofer{gainOn(2, 6, SpeakerPosition::LFE)};
        QCOMPARE(diagonalOf(gainsOn(subwoofer, ChannelLayout(6))), (Gains{1, 1, 1, 2, 1, 1}));
        QCOMPARE(diagonalOf(gainsOn(subwoofer, usualLayout(6, ChannelOrder::Vorbis))),
                 (Gains{1, 1, 1, 1, 1, 2}));
        VERIFY_REFUSED(gainsOn({gainOn(2), gainOn(3)}, ChannelLayout(3)), "has 2 channels, but it has 3");
    }

    static void inputsAreFoundByPosition()
    {
        using enum SpeakerPosition;
        using Gains = std::vector<std::vector<double>>;
        const SystemFilter filter =
            SystemFilter::routed({LFE, BL}, {{.filter = {48'000, {2}}, .routes = {{0}}, .output = 1},
                                             {.filter = {48'000, {3}}, .routes = {{1}}, .output = 2}});
        QCOMPARE(gainsOn(filter, {SL, FC, LFE}), (Gains{{0, 0, 2}, {3, 0, 0}}));
        VERIFY_CONTAINS(
            QString::fromStdString(fitToSound(filter, {SL, FC, LFE}, Message("it")).warnings.at(0).text()),
            "no input for FC");
        QCOMPARE(gainsOn(filter, ChannelLayout(2)), (Gains{{2, 0}, {0, 3}}));
        QCOMPARE(gainsOn(filter, ChannelLayout(1)), (Gains{{0}, {3}}));
        QCOMPARE(gainsOn(SystemFilter::routed({LFE}, {filter[0]}), {FL, FR}), (Gains{{1, 1}}));
    }
};

POLEWRIGHT_TEST(SystemFilterTest)

} // namespace polewright::test

#include "system_filter_test.moc"
