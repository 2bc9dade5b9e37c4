#include "core/base/text.h"
#include "core/design/equalizer.h"
#include "core/design/fit/fixed_pole_fit.h"
#include "core/filter/forms/state_variable.h"
#include "core/io/export/plan.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/angles.h"
#include "core/signal/numerics/fft.h"
#include "tests/support/fixtures.h"

namespace polewright::test {
namespace {

/// Pink from 20 Hz to 20 kHz at -20 dBFS.
std::vector<double> programmeAt(double rateHz)
{
    constexpr std::size_t size = 1 << 19;
    std::vector<Complex> bins = forwardFft(whiteNoise(size, 3), size);
    const std::vector<double> binsHz = binFrequenciesHz(size, rateHz);
    for (std::size_t i = 0; i < bins.size(); ++i)
        bins[i] *= Band{20, 20'000}.contains(binsHz[i]) ? 1 / std::sqrt(binsHz[i]) : 0;
    const std::vector<double> samples = inverseFft(bins);
    // On the grid of 5.23 and of a float alike.
    return mapped(samples, [gain = std::sqrt(0.005 / meanSquare(samples))](double sample) {
        return std::ldexp(std::round(std::ldexp(gain * sample, 23)), -23);
    });
}

/// Every operation is stored, so that no compiler fuses two.
template <class Real>
std::vector<double> directFormRun(const BiquadRows& rows, std::vector<double> samples)
{
    for (const BiquadRow& row : rows) {
        const std::array factors{row.b0, row.b1, row.b2, -row.a1, -row.a2};
        std::array<Real, 5> past{};
        for (double& sample : samples) {
            past[0] = static_cast<Real>(sample);
            volatile Real sum = 0;
            for (std::size_t k = 0; k < past.size(); ++k) {
                const volatile Real product = static_cast<Real>(factors.at(k)) * past.at(k);
                sum = sum + product;
            }
            past = {0, past[0], past[1], sum, past[3]};
            sample = sum;
        }
    }
    return samples;
}

/// Words of 5.23 in a wide accumulator. A wide state keeps 23 more bits of the feedback.
std::vector<double> fixedPointRun(const BiquadRows& rows, std::vector<double> samples, bool hasWideState)
{
    constexpr std::int64_t one = 1 << 23;
    const auto word = [](double value) { return std::llround(value * one); };
    const auto rounded = [](std::int64_t wide) { return (wide + one / 2) >> 23; };
    for (const BiquadRow& row : rows) {
        std::array<std::int64_t, 6> past{}; // Two inputs, two outputs, and what their rounding left.
        for (double& sample : samples) {
            const std::int64_t sum = word(row.b0) * word(sample) + word(row.b1) * past[0] +
                                     word(row.b2) * past[1] - word(row.a1) * past[2] -
                                     word(row.a2) * past[3] -
                                     rounded(word(row.a1) * past[4] + word(row.a2) * past[5]);
            past = {word(sample), past[0], rounded(sum), past[2], hasWideState ? sum - rounded(sum) * one : 0,
                    past[4]};
            sample = static_cast<double>(past[2]) / one;
        }
    }
    return samples;
}

template <class Real>
std::vector<double> stateVariableRun(const ParallelFilter& filter, const std::vector<double>& samples)
{
    const auto stored = [](auto value) {
        const volatile Real kept = static_cast<Real>(value);
        return Real{kept};
    };
    std::vector<double> sum = mapped(samples, [&](double sample) {
        return double{stored(static_cast<float>(filter.fir.at(0)) * sample)};
    });
    for (const Section& section : filter.sections) {
        const StateVariableSection own = StateVariableSection::of(section);
        const Real tangent = static_cast<float>(own.tangent);
        const Real damping = static_cast<float>(own.damping + own.tangent);
        const Real scale = static_cast<float>(1 / (1 + own.tangent * (own.damping + own.tangent)));
        Real first = 0;
        Real second = 0;
        for (std::size_t n = 1; n < samples.size(); ++n) {
            const Real high =
                stored(stored(stored(stored(samples[n - 1]) - stored(damping * first)) - second) * scale);
            const Real band = stored(stored(tangent * high) + first);
            const Real low = stored(stored(tangent * band) + second);
            first = stored(2 * band - first);
            second = stored(2 * low - second);
            sum[n] = stored(sum[n] + stored(stored(stored(own.lowGain * low) + stored(own.bandGain * band)) +
                                            stored(own.highGain * high)));
        }
    }
    return sum;
}

double noiseDbfsBetween(std::vector<double> run, const std::vector<double>& exact)
{
    std::ranges::transform(run, exact, run.begin(), std::minus{});
    return toDbfs(meanSquare(run));
}

SystemFilter roomEqualizer(unsigned seed, int sections)
{
    DesignSettings settings = presetSettings("room");
    settings.sections = sections;
    const Equalizer equalizer = designEqualizer(
        prepare(std::array{Measurement{.data = noisyRoom(seed)}}, settings), methodNamed("warped"));
    return {FilterChannel{"room", equalizer.filter, preampDbForPeak(equalizer.filter.peakGainDb())}};
}

} // namespace

class RoundingNoiseTest : public QObject {
    Q_OBJECT

private slots:
    static void theNoiseOfACascadeIsThatOfABitExactRun_data()
    {
        QTest::addColumn<QString>("format");
        QTest::addColumn<bool>("isFloating");
        QTest::addColumn<double>("rateHz");
        QTest::newRow("float32") << "sos" << true << 48'000.0;
        QTest::newRow("float32 at 96 kHz") << "minidsp" << true << 96'000.0;
        QTest::newRow("5.23") << "sos" << false << 48'000.0;
        QTest::newRow("5.23 in double precision") << "sigmadsp" << false << 48'000.0;
    }

    static void theNoiseOfACascadeIsThatOfABitExactRun()
    {
        QFETCH(QString, format);
        QFETCH(bool, isFloating);
        QFETCH(double, rateHz);
        const std::vector<double> sound = programmeAt(rateHz);
        for (const auto& [seed, sections] : {std::pair(1U, 5), {2, 10}, {3, 20}}) {
            ExportSettings settings;
            settings.format = format.toStdString();
            settings.sampleRateHz = rateHz;
            settings.numberFormat = isFloating ? NumberFormat::Float32 : NumberFormat::Fixed5Dot23;
            const ExportPlan plan = planExport(roomEqualizer(seed, sections), settings);
            const RealizedChannel& channel = plan.main().channels.front();
            const NumberGrid grid(plan.main().target.numberFormat);
            const BiquadRows rows =
                mapped(channel.allRows(), [&](const BiquadRow& row) { return grid.nearest(row); });
            const double runDbfs =
                noiseDbfsBetween(isFloating ? directFormRun<float>(rows, sound)
                                            : fixedPointRun(rows, sound, format == "sigmadsp"),
                                 directFormRun<double>(rows, sound));
            const double predictedDbfs = channel.response.noise.value_or(RoundingNoise()).dbfs;
            qInfo("%.1f dBFS, predicted %.2f dB higher", runDbfs, predictedDbfs - runDbfs);
            VERIFY_NEAR(predictedDbfs, runDbfs, 2);
        }
    }

    static void andSoIsThatOfStateVariableSections()
    {
        const std::vector<double> sound = programmeAt(48'000);
        for (const int sections : {5, 20}) {
            const ParallelFilter filter = roomEqualizer(4, sections).front().filterWithGain();
            const double runDbfs = noiseDbfsBetween(stateVariableRun<float>(filter, sound),
                                                    stateVariableRun<double>(filter, sound));
            const double predictedDbfs = roundingNoiseOf(filter, {.sampleRateHz = 48'000}).dbfs;
            qInfo("%.1f dBFS, predicted %.2f dB higher", runDbfs, predictedDbfs - runDbfs);
            VERIFY_NEAR(predictedDbfs, runDbfs, 2);
        }
    }

    static void aNoiseThatWouldBeHeardDrawsAWarning()
    {
        const auto warningsAt = [](const char* format) {
            std::vector<Biquad> peaks;
            for (const double hz : {35.0, 60.0, 95.0, 140.0})
                peaks.push_back(biquadOf({ParametricKind::Peak, hz, -8, 6}, 192'000));
            ExportSettings settings;
            settings.format = format;
            settings.numberFormat = NumberFormat::Fixed5Dot23;
            settings.sampleRateHz = 192'000;
            const ParallelFilter filter =
                parallelFormOf(peaks, toAnglesRad(logGridHz({5, 96'000}, 24), 192'000), 192'000);
            return QString::fromStdString(
                join(mapped(planExport({FilterChannel{"bass", filter}}, settings).warnings,
                            std::mem_fn(&Message::text)),
                     " "));
        };
        VERIFY_CONTAINS(warningsAt("sos"), "which may be heard");
        QVERIFY(!warningsAt("sigmadsp").contains("may be heard"));
    }
};

POLEWRIGHT_TEST(RoundingNoiseTest)

} // namespace polewright::test

#include "rounding_noise_test.moc"
