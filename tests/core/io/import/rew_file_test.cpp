#include "core/io/measurement/impedance_file.h"
#include "core/io/measurement/measurement_file.h"
#include "core/signal/analysis.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/smoothing.h"
#include "tests/support/fixtures.h"
#include "tests/support/java_writer.h"

namespace polewright::test {
namespace {

const Cascade rewWoofer = Cascade().highpass(60).peak(700, 5, 2).lowpass(5000);

/// 90 dB SPL, and 2 ms after the timing reference, through a microphone that is 3 dB too loud.
Complex rewSoundAt(double hz)
{
    return dbToGain(90) * rewWoofer.at(hz) * std::polar(1.0, -2 * pi * hz * 0.002);
}

/// @param bendDb Of the curve that REW shows, above 1 kHz, as a merge would leave it.
std::string rewMeasurement(const std::string& name, double bendDb = 0)
{
    using namespace java;
    const std::vector<double> gridHz = logGridHz({20, 20'480}, 96);
    const std::vector<double> samples = cutFrames(rewWoofer.impulseResponse().samples, -(9600 + 96), 24'000);
    return object(
               {}, "roomeqwizard.MeasData",
               {text("shortDesc", name), text("measNotes", "grille off"),
                number("sourceFileDate", 1'700'000'000'000.0), constant("timingReferenceMode", "ACOUSTIC"),
                number("startFreq", 20), number("isLogSpaced", 1), number("logStep", gridHz[1] / gridHz[0]),
                floats("splValues", mapped(gridHz,
                                           [=](double hz) {
                                               return gainToDb(rewSoundAt(hz)) + (hz > 1000 ? bendDb : 0);
                                           })),
                floats("phaseValues",
                       mapped(gridHz, [](double hz) { return std::arg(rewSoundAt(hz)) * 180 / pi; })),
                object("meterCal", "CalData",
                       {floats("freqArray", {10, 20'000}), floats("gainArray", {3, 3}),
                        text("sourceName", "mic.txt")}),
                object(
                    "irData", "IRData",
                    {object("ir", "SampledData",
                            {number("T", 1 / 48'000.0), number("startTime", -0.2), floats("data", samples)}),
                     object("windows", "WindowSettings",
                            {number("winRefTime", 0.002), number("preImpulseDurn", 0.1),
                             number("postImpulseDurn", 0.25), constant("postType", "TUKEY")})})})
        .bytes;
}

std::filesystem::path rewFileIn(const Scratch& scratch, const std::string& bytes)
{
    scratch.write("a.mdat", QByteArray::fromStdString(bytes));
    return scratch.path("a.mdat");
}

Complex gatedSoundAt(const Measurement& measurement, double hz)
{
    return dbToGain(measurement.take.splOffsetDb.value_or(0)) * fourierAt(gatedResponse(measurement), hz) *
           std::polar(1.0, 2 * pi * hz * measurement.take.timeZeroSeconds);
}

} // namespace

class RewFileTest : public QObject {
    Q_OBJECT

private slots:
    static void aMeasurementKeepsItsLevelTimingAndWords()
    {
        const Scratch scratch;
        const auto path =
            rewFileIn(scratch, java::streamOf(rewMeasurement("Left") + rewMeasurement("Merged", 4)));
        const Reading reading = readAnyMeasurementFile(path, {.takesAll = true});
        const Measurement& left = reading.measurement;
        QVERIFY(left.name == "Left" && left.take.notes == "grille off" &&
                left.take.date == "2023-11-14T22:13:20Z");
        QVERIFY(left.take.timing == TimingReference::Acoustic && left.impulseResponse() != nullptr);
        QCOMPARE(left.take.calibrations.at(0).name, "mic.txt");
        VERIFY_NEAR(left.gate.value_or(Gate()).lengthMs.value_or(0), 250, 0.1);
        for (const double hz : {40.0, 700.0, 9000.0})
            VERIFY_AT_MOST(std::abs(gatedSoundAt(left, hz) / rewSoundAt(hz) - 1.0), 1e-3);

        // Its impulse response is not what REW shows, so the curve stands in.
        QCOMPARE(reading.others.size(), 1U);
        const Spectrum merged =
            std::get<Spectrum>(readMeasurementFile(path, {.curve = "merged"}).measurement.data);
        VERIFY_NEAR(interpolateLog(merged.frequenciesHz, merged.levelsDb(), 3000.0),
                    gainToDb(rewSoundAt(3000)) + 4, 0.01);
    }

    static void anImpedanceIsInOhmsAndIsNotEqualized()
    {
        using namespace java;
        const Scratch scratch;
        const auto path =
            rewFileIn(scratch, streamOf(object({}, "roomeqwizard.MeasData",
                                               {number("sourceType", 517), number("startFreq", 10),
                                                number("freqStep", 5), floats("splValues", {6, 30, 8})})
                                            .bytes));
        const Spectrum ohms = std::get<Spectrum>(readImpedanceFile(path).measurement.data);
        QVERIFY(ohms.frequenciesHz.at(1) == 15 && ohms.values.at(1) == 30.0);
        VERIFY_REFUSED(readMeasurementFile(path), "holds an impedance");
    }

    static void aCutOrHostileStreamIsRefused()
    {
        using namespace java;
        const Scratch scratch;
        const std::string whole = streamOf(rewMeasurement("Left"));
        for (std::size_t cut = 0; cut < 200; ++cut)
            VERIFY_REFUSED(readMeasurementFile(rewFileIn(
                               scratch, whole.substr(0, 2 + cut * cut * (whole.size() - 2) / 40'000))),
                           "cut off");
        std::string ownBase = 's' + classOf("A");
        ownBase.replace(ownBase.size() - 1, 1, 'q' + bigEndian(0x7E0000, 4));
        for (const std::string& bytes : {std::string(100'000, 's'), ownBase, 'q' + bigEndian(0x7E0005, 4),
                                         'u' + classOf("[D") + bigEndian(0xFFFFFFFF, 4)})
            VERIFY_REFUSED(readMeasurementFile(rewFileIn(scratch, streamOf(bytes))), "damaged at byte");
    }

    static void realFilesAgreeWithTheirOwnersExports()
    {
        if (!QFile::exists(sharedFile("systems/two-way/woofer.mdat")))
            QSKIP("../shared is absent");
        const auto shared = [](const char* name) {
            return std::filesystem::path(sharedFile(name).toStdU16String());
        };
        for (const auto& [file, curve, exported, band] :
             {std::tuple("systems/two-subwoofers/measurements.mdat", "MLP - Sub1.5",
                         "systems/two-subwoofers/a-seat-main.txt", Band{14, 300}),
              {"systems/two-subwoofers/measurements.mdat",
               "RLP - Sub1S",
               "systems/two-subwoofers/b-seat-right.txt",
               {14, 300}},
              {"systems/two-way/woofer.mdat", "", "systems/two-way/woofer.frd", {500, 10'000}}}) {
            const Measurement own = readMeasurementFile(shared(file), {.curve = curve}).measurement;
            QVERIFY(own.impulseResponse() != nullptr);
            const Spectrum table = std::get<Spectrum>(readMeasurement(shared(exported)).data);
            // The woofer's export is smoothed. Below 500 Hz it is not the curve that its file holds.
            const std::vector<Complex> found =
                band.lowHz < 500
                    ? mapped(
                          table.frequenciesHz, [&](double hz) { return gatedSoundAt(own, hz); })
                    : smooth(delayed(spectrumOf(gatedResponse(own), 1 << 18), -own.take.timeZeroSeconds),
                             Stepwise::constant(24), table.frequenciesHz, SmoothingKind::EquivalentComplex)
                          .values;
            const double gain = band.lowHz < 500 ? 1 : dbToGain(own.take.splOffsetDb.value_or(0));
            double worstDb = 0;
            double worstDeg = 0;
            for (std::size_t i = 0; i < table.values.size(); ++i) {
                const Complex ratio =
                    band.contains(table.frequenciesHz[i]) ? gain * found[i] / table.values[i] : 1;
                worstDb = std::max(worstDb, std::abs(gainToDb(ratio)));
                worstDeg = std::max(worstDeg, std::abs(std::arg(ratio)) * 180 / pi);
            }
            qInfo("%s: %.3f dB and %.2f degrees", exported, worstDb, worstDeg);
            VERIFY_AT_MOST(worstDb, 0.1);
            VERIFY_AT_MOST(worstDeg, 1);
        }
    }
};

POLEWRIGHT_TEST(RewFileTest)

} // namespace polewright::test

#include "rew_file_test.moc"
