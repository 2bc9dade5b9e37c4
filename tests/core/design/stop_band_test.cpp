#include "core/design/assessment/explanation.h"
#include "core/design/assessment/seat_figures.h"
#include "core/io/measurement/measurement_export.h"
#include "core/io/measurement/measurement_file.h"
#include "core/signal/curve.h"
#include "tests/support/drivers.h"

namespace polewright::test {
namespace {

struct AdvisedDesign {
    PreparedResponse prepared;
    Equalizer equalizer;
    QString advice;

    AdvisedDesign(const Measurement& measurement, const DesignSettings& settings)
        : prepared(prepare({&measurement, 1}, settings)),
          equalizer(designEqualizer(prepared, methodNamed("optimized")))
    {
        for (const Message& line : adviceOn(prepared, equalizer))
            advice += QString::fromStdString(line.text());
    }

    [[nodiscard]] double gainDbAt(double frequencyHz) const
    {
        return gainToDb(equalizer.filter.responseAt(frequencyHz));
    }
};

/// Linkwitz-Riley slopes as a curve from a file.
DesignSettings withBandPassCurve(double lowHz, double highHz)
{
    DesignSettings settings = presetSettings("speaker");
    settings.target.setCurve("band.txt", tableOf([=](double hz) {
                                 return -2 * powerToDb((1 + std::pow(lowHz / hz, 4)) *
                                                       (1 + std::pow(hz / highHz, 4)));
                             }));
    return settings;
}

Measurement driverTake(Band band)
{
    return tableTake([=](double hz) { return GeneratedDriver{Role::Main, band, {1e6, 1e6}}.at(hz); });
}

} // namespace

class StopBandTest : public QObject {
    Q_OBJECT

private slots:
    static void theLevelIsFoundWhereTheTargetPasses()
    {
        const Measurement fullRange = driverTake({40, 30'000});
        DesignSettings settings = presetSettings("speaker");
        settings.target.lowpassHz = 500;
        VERIFY_NEAR(AdvisedDesign(fullRange, settings).gainDbAt(200), 0, 0.5);
        settings.target = {.highpassHz = 4000};
        VERIFY_NEAR(AdvisedDesign(fullRange, settings).gainDbAt(10'000), 0, 0.5);
        VERIFY_NEAR(AdvisedDesign(fullRange, withBandPassCurve(1, 500)).gainDbAt(200), 0, 0.5);
        VERIFY_NEAR(AdvisedDesign(fullRange, withBandPassCurve(300, 3000)).gainDbAt(1000), 0, 0.5);
    }

    static void aTiltIsNoStopBand()
    {
        Target target;
        target.setCurve("house.txt", tableOf([](double hz) { return -2.2 * std::log2(hz); }));
        QVERIFY(targetPassband(target) == allFrequencies);
        const Band passed = targetPassband(withBandPassCurve(300, 3000).target);
        VERIFY_NEAR(passed.lowHz, 340, 50);
        VERIFY_NEAR(passed.highHz, 2650, 400);
    }

    static void aStopBandIsFollowedOrSaidNotToBe()
    {
        const Measurement tweeter = driverTake({700, 30'000});
        DesignSettings settings = withBandPassCurve(2500, 1e6);
        const AdvisedDesign limited(tweeter, settings);
        for (const double hz : {20.0, 100.0, 700.0})
            VERIFY_NEAR(limited.gainDbAt(hz), -15, 0.7);
        VERIFY_CONTAINS(limited.advice, "stop band is not followed");
        VERIFY_CONTAINS(limited.advice, "The cut limit of 15 dB is reached.");

        settings.maxCutDb = 80;
        QCOMPARE(AdvisedDesign(tweeter, settings).advice, "");
        settings.band = {4000, 20'000};
        VERIFY_CONTAINS(AdvisedDesign(tweeter, settings).advice,
                        "It lies outside the band of 4000 to 20000 Hz.");
    }

    static void aMissOfMoreThanADecibelNamesItsLimit()
    {
        const Measurement dipped{
            .data = tableOf([](double hz) { return -5 * std::exp(-std::pow(2 * std::log2(hz / 1000), 2)); })};
        DesignSettings settings = withBandPassCurve(150, 8000);
        settings.maxBoostDb = 1;
        settings.targetLevelDb = 0;
        const AdvisedDesign band(dipped, settings);
        VERIFY_CONTAINS(band.advice, "dB below the target. The boost limit of 1 dB");

        settings.target = {};
        const AdvisedDesign flat(dipped, settings);
        const std::vector<TargetMiss> misses = missesOfTarget(flat.prepared, flat.equalizer);
        QCOMPARE(misses.size(), 1U);
        VERIFY_NEAR(misses.front().heightDb, -4, 0.3);
        VERIFY_NEAR(misses.front().frequencyHz, 1000, 50);
        settings.maxBoostDb = 6;
        const AdvisedDesign met(dipped, settings);
        QVERIFY(missesOfTarget(met.prepared, met.equalizer).empty());
    }

    static void aGateEndsTheBandAndTravelsWithTheFile()
    {
        const Scratch scratch;
        const Measurement take{
            .name = "box", .data = Cascade().highpass(40).peak(120, 8, 1).peak(2000, 5, 2).impulseResponse()};
        DesignSettings settings = presetSettings("speaker");
        settings.analysis.gate.lengthMs = 4;
        exportMeasurement({&take, 1}, {.gate = {4}}, SmoothingKind::Power, scratch.path("gated.frd"));
        VERIFY_CONTAINS(scratch.read("gated.frd"), "* Gated to 4 ms: not valid below 250 Hz");
        QByteArray foreign = scratch.read("gated.frd");
        foreign = "* Right window = 4,000 ms, Tukey 0.25\n" + foreign.mid(foreign.indexOf("* Freq"));
        for (const AdvisedDesign& design :
             {AdvisedDesign(take, settings),
              AdvisedDesign(readMeasurement(scratch.path("gated.frd")), presetSettings("speaker")),
              AdvisedDesign(readMeasurement(scratch.with("foreign.frd", foreign)), presetSettings("room"))}) {
            VERIFY_NEAR(design.prepared.grid.band.lowHz, 354, 1);
            VERIFY_AT_MOST(peakValue(design.equalizer.filter.levelsDb(logGridHz({10, 250}, 12))), 0.2);
            QVERIFY(design.gainDbAt(2000) < -3);
            QString told;
            for (const ExplanationPart& part : explain(design.prepared, design.equalizer))
                told += joined(part.sentences);
            VERIFY_CONTAINS(told, "A gate of 4 ms does not resolve it.");
        }
        settings.widestBand = {15, 200};
        VERIFY_REFUSED(AdvisedDesign(take, settings), "box is gated to 4 ms");
    }
};

POLEWRIGHT_TEST(StopBandTest)

} // namespace polewright::test

#include "stop_band_test.moc"
