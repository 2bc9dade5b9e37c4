#include "core/io/measurement/measurement_file.h"
#include "core/io/project/system_file.h"
#include "core/measure/stimulus/sweep.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"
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
