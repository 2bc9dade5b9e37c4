#include "core/signal/curve.h"
#include "core/signal/frequency/band_powers.h"
#include "core/signal/frequency/periodogram.h"
#include "core/signal/time/delay.h"
#include "core/signal/time/resampler.h"
#include "tests/support/filters.h"
#include "tests/support/fixtures.h"

#include <functional>

namespace polewright::test {
namespace {

Signal toneOf(double frequencyHz, double sampleRateHz)
{
    return sineOf(frequencyHz, 1, 2, sampleRateHz);
}

} // namespace

class TimingTest : public QObject {
    Q_OBJECT

private slots:
    static void resamplingKeepsLevelAndTime()
    {
        // A recorder whose clock runs fast sees a lower tone.
        const Signal mended = resampled(toneOf(20'000 / 1.0001, 44'100), 48'000, 1e-4);
        const Signal wanted = toneOf(20'000, 48'000);
        VERIFY_NEAR(static_cast<double>(mended.samples.size()), 96'000 / 1.0001, 1);
        for (const std::size_t frame : {5000, 50'001, 90'002})
            VERIFY_NEAR(mended.samples[frame], wanted.samples[frame], 1e-5);
    }

    static void aPeakIsFoundBetweenSamples()
    {
        std::vector<double> pulse(1001);
        for (std::size_t i = 0; i < pulse.size(); ++i)
            pulse[i] = std::exp(-std::pow((static_cast<double>(i) - 500) / 3, 2));
        for (const double frames : {-17.49, 0.0, 0.25, 200.7}) {
            const std::vector<double> moved = shifted(pulse, frames);
            const Peak peak = interpolatedPeak(moved, peakFrame(moved));
            VERIFY_NEAR(peak.frame, 500 + frames, 0.001);
            VERIFY_NEAR(peak.value, 1, 1e-4);
            QCOMPARE(interpolatedPeakFrame(mapped(moved, std::negate{})), peak.frame);
        }
        VERIFY_NEAR(envelope(toneOf(1000, 48'000).samples)[48'000], 1, 1e-3);
    }

    static void aPeriodogramFindsAToneAndItsPower()
    {
        const Periodogram periodogram(toneOf(1003, 8000), 16'384);
        VERIFY_NEAR(periodogram.strongestHz(100), 1003, 0.25);
        VERIFY_NEAR(periodogram.meanSquareIn({990, 1020}), 0.5, 1e-4);
        VERIFY_AT_MOST(periodogram.meanSquareIn({0, 990}), 1e-7);
    }

    static void theBandsPowersAddUpToTheWhole()
    {
        for (const double frequencyHz : {50.0, 1000.0, 1111.0, 15'000.0}) {
            double total = 0;
            for (const BandPowers::Row& row :
                 thirdOctavePowers(toneOf(frequencyHz, 48'000), {20, 21'000}, 0.1).bands) {
                total += row.meanSquares.at(10);
                if (row.centreHz == frequencyHz)
                    VERIFY_NEAR(row.meanSquares.at(10), 0.5, 0.02);
            }
            VERIFY_NEAR(total, 0.5, 0.03);
        }
    }
};

POLEWRIGHT_TEST(TimingTest)

} // namespace polewright::test

#include "timing_test.moc"
