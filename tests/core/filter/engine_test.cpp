#include "core/base/vector_targets.h"
#include "core/signal/curve.h"
#include "tests/support/filters.h"

#include <hwy/targets.h>

#include <cfenv>

namespace polewright::test {
namespace {

ParallelFilter arbitraryFilter(std::size_t sections, std::size_t taps)
{
    ParallelFilter filter{48'000, whiteNoise(taps, 1), {}};
    const std::vector<double> numbers = whiteNoise(2 * sections, 2);
    for (std::size_t k = 0; k < sections; ++k) {
        const double angleRad =
            0.003 * std::pow(1000, static_cast<double>(k) / static_cast<double>(sections));
        filter.sections.push_back({angleRad * numbers[2 * k], angleRad * numbers[2 * k + 1],
                                   PolePair::conjugates(std::polar(std::exp(-angleRad / 8), angleRad))});
    }
    return filter;
}

/// In blocks of ever other sizes.
std::vector<double> processedUnevenly(FilterEngine engine, std::vector<double> samples)
{
    constexpr std::array<std::size_t, 9> sizes{1, 7, 0, 129, 3, 1023, 64, 2, 517};
    for (std::size_t done = 0, block = 0; done < samples.size(); ++block) {
        const std::size_t frames = std::min(sizes.at(block % sizes.size()), samples.size() - done);
        engine.process(std::span(samples).subspan(done, frames));
        done += frames;
    }
    return samples;
}

} // namespace

class EngineTest : public QObject {
    Q_OBJECT

private slots:
    static void initTestCase_data()
    {
        QTest::addColumn<qint64>("target");
        for (const std::int64_t target : hwy::SupportedAndGeneratedTargets())
            QTest::newRow(hwy::TargetName(target)) << qint64{target};
    }

    static void init()
    {
        QFETCH_GLOBAL(qint64, target);
        hwy::SetSupportedTargetsForTest(target);
        QCOMPARE(vectorTargetName(), hwy::TargetName(target));
    }

    static void itEqualsThePlainFormula()
    {
        const std::vector<double> noise = whiteNoise(5003, 3);
        for (const std::size_t sections : {0, 1, 2, 3, 5, 7, 8, 9, 17, 31, 32, 33, 121}) {
            for (const std::size_t taps : {0, 1, 2, 13}) {
                const ParallelFilter filter = arbitraryFilter(sections, taps);
                const std::vector<double> wanted = filter.process(noise);
                VERIFY_AT_MOST(largestGap(processedUnevenly(FilterEngine(filter), noise), wanted),
                               1e-10 * peakValue(wanted));
            }
        }
    }

    static void aLongFirPartAndADelayCostNoLatency()
    {
        const std::vector<double> noise = whiteNoise(30'011, 3);
        for (const auto& [taps, delayFrames] :
             {std::pair(128, 0), {129, 5}, {1025, 1000}, {8192, 0}, {17'001, 77}}) {
            const ParallelFilter filter = arbitraryFilter(3, taps);
            const std::vector<double> wanted = cutFrames(filter.process(noise), -delayFrames, noise.size());
            VERIFY_AT_MOST(largestGap(processedUnevenly(FilterEngine(filter, delayFrames), noise), wanted),
                           1e-11 * peakValue(wanted));
        }
    }

    static void aDecayEndsInZerosAndNotInDenormals()
    {
        FilterEngine engine({48'000, {1}, {{1, 0, PolePair::conjugates(std::polar(0.99, 0.3))}}});
        std::vector<double> samples(200'000);
        samples.front() = 1;
        std::feclearexcept(FE_UNDERFLOW);
        engine.process(samples);
        QVERIFY(std::fetestexcept(FE_UNDERFLOW) == 0);
        QVERIFY(samples[10'000] != 0);
        QVERIFY(peakValue(std::span(samples).last(150'000)) == 0);
    }

    static void thePeakOfAVeryLongFirIsFound()
    {
        // A burst of N samples of a cosine has a peak of N / 2 at its frequency.
        const ParallelFilter burst{48'000, sineOf(1234.567, 1, 1).samples, {}};
        VERIFY_NEAR(burst.peakGainDb(), gainToDb(24'000), 0.002);
    }
};

POLEWRIGHT_TEST(EngineTest)

} // namespace polewright::test

#include "engine_test.moc"
