#include "core/io/measurement/measurement_file.h"
#include "core/io/project/system_file.h"
#include "core/measure/stimulus/sweep.h"
#include "core/measure/sweeps/pass_location.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/time/resampler.h"
#include "tests/app/checks.h"
#include "tests/app/program.h"
#include "tests/support/filters.h"

#include <QJsonArray>
#include <QJsonObject>

namespace polewright::test {
namespace {

/// Each response is one pulse, whose height tells its loudspeaker, and whose place its seat.
QByteArray receiverFile(const QStringList& ids)
{
    QJsonArray channels;
    for (int i = 0; i < ids.size(); ++i) {
        QJsonObject seats;
        for (int seat = 0; seat < 2; ++seat) {
            QStringList samples(4096, "0");
            samples[100 + seat] = QString::number(1 + i / 8.0);
            seats[QString::number(seat)] = QJsonArray::fromStringList(samples);
        }
        channels.append(QJsonObject{{"commandId", ids[i]}, {"responseData", seats}});
    }
    return QJsonDocument(QJsonObject{{"detectedChannels", channels}}).toJson();
}

} // namespace

class ForeignFilesTest : public QObject {
    Q_OBJECT

private slots:
    static void aReceiversFileIsAWholeSystem()
    {
        const Scratch scratch;
        const QStringList ids{"SW2", "SRA", "FL", "C", "FR", "SLA", "SW1", "SLB"};
        scratch.write("a.ady", receiverFile(ids));
        const SystemFile file = readSystemFile(scratch.path("a.ady"));
        const System& system = file.project.system;
        VERIFY_CONTAINS(QString::fromStdString(file.warnings.at(0).text()), "no input is left for SLB");
        const QStringList order{"FL", "FR", "C", "SW1", "SLA", "SRA", "SW2"};
        QCOMPARE(std::ssize(system.outputs), order.size());
        for (int i = 0; i < order.size(); ++i) {
            const Output& output = system.outputs[i];
            QCOMPARE(output.measurements.at(1)->impulseResponse()->samples.at(101),
                     1 + static_cast<double>(ids.indexOf(order[i])) / 8);
            QVERIFY(output.channel == i + 1 && (output.role == Role::Subwoofer) == order[i].startsWith("SW"));
        }
        const Finished designed = runCli(scratch, "design a.ady --sections 2 --separate --out eq.json");
        VERIFY_SUCCEEDS(designed);
        VERIFY_CONTAINS(designed.errors, "not flat in the treble");
        VERIFY_CONTAINS(runCli(scratch, "measure a.ady --output demo --input demo").errors, "names no files");
        scratch.write("a.ady", receiverFile(ids).replace("\"1.25\"", "\"loud\""));
        VERIFY_REFUSED(readSystemFile(scratch.path("a.ady")), "sample 101 is no finite number");
    }

    static void aRealReceiversFileHoldsItsResponses()
    {
        if (!QFile::exists(sharedFile("systems/cinema/receiver.ady")))
            QSKIP("The shared files are not there.");
        const System system =
            readSystemFile(sharedFile("systems/cinema/receiver.ady").toStdU16String()).project.system;
        QCOMPARE(system.outputs.size(), 5U);
        for (const Output& output : system.outputs) {
            for (std::size_t seat = 0; seat < system.seats.size(); ++seat) {
                const QString name = QString("systems/cinema/%1-seat-%2.wav")
                                         .arg(QString::fromStdString(output.name).toLower())
                                         .arg(seat + 1);
                const std::vector<double>& own = output.measurements[seat]->impulseResponse()->samples;
                std::vector<double> misses =
                    cutFrames(readSound(sharedFile(name).toStdU16String()).samples, 0, own.size());
                std::ranges::transform(misses, own, misses.begin(), std::minus{});
                VERIFY_AT_MOST(peakValue(misses) / peakValue(own), 1e-4);
            }
        }
    }

    /// netCDF, on which SOFA is built, reads the head that comes with libmysofa.
    static void aSofaFileGivesADirectionOrASeries()
    {
        const Scratch scratch;
        if (!QFile::copy("/usr/share/libmysofa/default.sofa", scratch.name("head.sofa")))
            QSKIP("libmysofa's own file is not there.");
        VERIFY_SUCCEEDS(runProgram(scratch, {"/usr/bin/python3", "-c",
                                             "import netCDF4, soundfile; f = netCDF4.Dataset('head.sofa'); p "
                                             "= f['SourcePosition'][:].tolist()\n"
                                             "for name, at in ('right', [330, 0]), ('up', [180, 40]):\n"
                                             "    soundfile.write(name + '.wav', f['Data.IR'][[q[:2] for q "
                                             "in p].index(at)].T, 44100, 'FLOAT')"}));
        const Signal right = readSound(scratch.path("right.wav"), 2);
        QVERIFY(
            readMeasurementFile(scratch.path("head.sofa"), {.channel = 2, .curve = "azimuth -30 elevation 0"})
                .measurement.impulseResponse()
                ->samples == right.samples);
        const Output head =
            readSystemFile(scratch.path("head.sofa"), {.channel = 2}).project.system.outputs.at(0);
        QVERIFY(head.measurementAt("30°")->impulseResponse()->samples == right.samples);
        QVERIFY(head.measurementAt("140° V")->impulseResponse()->samples ==
                readSound(scratch.path("up.wav"), 2).samples);
        VERIFY_SUCCEEDS(runCli(scratch, "directivity head.sofa --show horizontal-map --plot map.png"));
        scratch.write("head.sofa", scratch.read("head.sofa").left(5000));
        VERIFY_REFUSED(readMeasurementFile(scratch.path("head.sofa")), "head.sofa is damaged");
    }

    static void aLinearSweepReachesTheBass()
    {
        const Scratch scratch;
        Signal sweep{std::vector<double>(96'000), 48'000};
        for (std::size_t n = 0; n < sweep.samples.size(); ++n) {
            const double seconds = static_cast<double>(n) / 48'000;
            sweep.samples[n] =
                0.3 * std::sin(2 * pi * seconds * (20 + 2500 * seconds)) * std::min(1.0, 100 * (2 - seconds));
        }
        const ImpulseResponse room = Cascade().highpass(40).impulseResponse();
        writeImpulseResponse(scratch.path("sweep.wav"), sweep);
        writeImpulseResponse(scratch.path("heard.wav"),
                             {cutFrames(convolve(sweep.samples, room.samples), -30'000, 200'000), 48'000});
        VERIFY_SUCCEEDS(runCli(scratch, "deconvolve heard.wav --sweep sweep.wav --out ir.wav"));
        const Measurement take = readMeasurement(scratch.path("ir.wav"));
        VERIFY_AT_MOST(take.take.band.value_or(Band{99, 99}).lowHz, 40);
        VERIFY_AT_MOST(largestDifferenceDb(*take.impulseResponse(), room, {40, 8000}, 6), 0.5);
    }

    static void twoMarkersOfAnotherProgramCorrectTheDrift()
    {
        const std::vector<double> marker = resampled(makeSweep({Band{250, 2500}, 1}, 48'000), 12'000).samples;
        const ImpulseResponse room = Cascade().highpass(40).peak(3000, 6, 2).impulseResponse();
        for (const std::size_t gapFrames : {2400U, 48'000U}) {
            Signal played{cutFrames(marker, 0, marker.size() + gapFrames), 48'000};
            std::ranges::copy(makeSweep({.durationSeconds = 3}, 48'000).samples,
                              std::back_inserter(played.samples));
            played.samples.resize(played.samples.size() + gapFrames);
            std::ranges::copy(marker, std::back_inserter(played.samples));
            const Signal heard{cutFrames(convolve(played.samples, room.samples), -30'000, 400'000), 48'000};
            const LocatedPasses located = locatePasses({resampled(heard, 48'000, -100e-6)},
                                                       recognizeProgramme({{1, played}}), Playings::OnlyOne);
            VERIFY_NEAR(1e6 * located.drift.value_or(0), 100, 1);
        }
    }

    static void aPhonesRecordingOfAMarkedSweepIsMeasured()
    {
        const Scratch scratch;
        const Signal marker = {cutFrames(makeSweep({Band{1000, 20'000}, 1}, 48'000).samples, 0, 30'000),
                               48'000};
        Signal played = marker;
        std::ranges::copy(makeSweep({.durationSeconds = 2}, 48'000).samples,
                          std::back_inserter(played.samples));
        std::ranges::copy(cutFrames(marker.samples, -9600, 48'000), std::back_inserter(played.samples));
        const ImpulseResponse room = Cascade().highpass(40).peak(500, 6, 2).impulseResponse();
        writeImpulseResponse(scratch.path("sweep.wav"), played);
        writeImpulseResponse(scratch.path("heard.wav"),
                             {cutFrames(convolve(played.samples, room.samples), -9000, 260'000), 48'000});
        for (const char* codec : {"alac", "aac"}) {
            VERIFY_SUCCEEDS(runProgram(scratch, {"ffmpeg", "-v", "error", "-y", "-i", "heard.wav", "-c:a",
                                                 codec, "-b:a", "256k", "phone.m4a"}));
            VERIFY_SUCCEEDS(runCli(scratch, "deconvolve phone.m4a --sweep sweep.wav --out ir.wav"));
            VERIFY_AT_MOST(largestDifferenceDb(*readMeasurement(scratch.path("ir.wav")).impulseResponse(),
                                               room, {50, 12'000}, 6),
                           0.2);
        }
        VERIFY_CONTAINS(
            runProgram(scratch, {"env", "PATH=/nowhere", commandLineProgram(), "info", "phone.m4a"}).errors,
            "is read through FFmpeg");
    }
};

POLEWRIGHT_TEST(ForeignFilesTest)

} // namespace polewright::test

#include "foreign_files_test.moc"
