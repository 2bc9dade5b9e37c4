// The lab's figures on the real measurements, worked out again from the filter files.
#include "core/io/filter_file.h"
#include "core/io/sound/sound_file.h"
#include "core/signal/numerics/fft.h"
#include "tests/app/program.h"
#include "tests/support/lab.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonObject>

namespace polewright::test {
namespace {

/// The rows of a table: frequency, level and phase.
std::vector<std::array<double, 3>> sharedRows(const QString& name)
{
    QFile file(sharedFile("data/" + name));
    std::vector<std::array<double, 3>> rows;
    for (const QByteArray& line : (file.open(QFile::ReadOnly) ? file.readAll() : QByteArray()).split('\n')) {
        const QList<QByteArray> cells = QByteArray(line).replace(',', ' ').simplified().split(' ');
        if (cells.size() >= 3 && cells[0].toDouble() > 0)
            rows.push_back({cells[0].toDouble(), cells[1].toDouble(), cells[2].toDouble()});
    }
    return rows;
}

/// By the folded cepstrum, with its peak near full scale.
Signal minimumPhaseOf(const std::vector<std::array<double, 3>>& rows)
{
    constexpr std::size_t size = 1 << 16;
    const auto frequenciesHz = mapped(rows, [](const auto& row) { return row[0]; });
    const auto levelsDb = mapped(rows, [](const auto& row) { return row[1]; });
    const double peakDb = std::ranges::max(levelsDb);
    std::vector<double> cepstrum = inverseFft(mapped(binFrequenciesHz(size, 48'000), [&](double hz) {
        return Complex(std::log(dbToGain(interpolateLinear(frequenciesHz, levelsDb, hz) - peakDb)));
    }));
    for (std::size_t n = 1; n < size; ++n)
        cepstrum[n] *= n < size / 2 ? 2 : 0;
    return {cutFrames(
                inverseFft(mapped(forwardFft(cepstrum, size), [](Complex value) { return std::exp(value); })),
                0, 10'000),
            48'000};
}

} // namespace

class RealLabTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        SKIP_ALL_UNLESS(QFile::exists(sharedFile("data/mimo/kemar-hrir-360.wav")), "../shared is absent");
    }

    static void aViolinsBody()
    {
        const Scratch scratch;
        const QString file = sharedFile("data/instruments/violin-body-damped.wav");
        const Finished run =
            runCli(scratch, "model --sections 50 --fir-taps 200 --method system --json --out m.json", {file});
        VERIFY_SUCCEEDS(run);
        const FilterChannel model = readFilterFile(scratch.path("m.json")).front();
        const std::vector<double> wanted = readSoundFile(file.toStdU16String(), {}).channels.front().samples;
        std::vector<double> errors = cutFrames(std::array{1.0}, 0, wanted.size());
        FilterEngine(model.filter, model.delayFrames()).process(errors);
        std::ranges::transform(errors, wanted, errors.begin(), std::minus{});
        QCOMPARE_LE(powerToDb(meanSquare(errors) / meanSquare(wanted)), -13.5);
        for (const Section& section : model.filter.sections)
            QCOMPARE_LE((ParallelFilter{model.filter.sampleRateHz, {0}, {section}}.peakGainDb()),
                        model.filter.peakGainDb() + 10);
        QVERIFY(run.json()["lab"]["undelayed_loudest_section_db"].isDouble());
    }

    static void twoSubwoofersOverThreeSeats()
    {
        const Scratch scratch;
        const QStringList seats{"centre", "left", "right"};
        const auto nameOf = [&](int source, int seat) {
            return QString("rooms/sub-%1-seat-%2.txt").arg(source == 1 ? "front" : "back", seats[seat - 1]);
        };
        QString table = "source\treceiver\tfile\tchannel\n";
        for (int k = 0; k < 6; ++k)
            table += QString("%1\t%2\t%3\t1\n")
                         .arg(1 + k / 3)
                         .arg(1 + k % 3)
                         .arg(sharedFile("data/" + nameOf(1 + k / 3, 1 + k % 3)));
        scratch.write("paths.tsv", table.toUtf8());
        VERIFY_SUCCEEDS(
            runCli(scratch, "mimo paths.tsv --job subwoofers --sections 10 --band 20:100 --out s.json"));
        const SystemFilter filters = readFilterFile(scratch.path("s.json"));
        double errorDb = 0;
        double lossDb = 0;
        for (int seat = 1; seat <= 3; ++seat) {
            const std::array rows{sharedRows(nameOf(1, seat)), sharedRows(nameOf(2, seat))};
            std::vector<double> afterDb;
            std::vector<double> beforeDb;
            for (const double hz : logGridHz({20, 100}, 96)) {
                Complex before;
                Complex after;
                for (const FilterChannel& filter : filters) {
                    const auto& row =
                        *std::ranges::min_element(rows.at(filter.output - 1), {},
                                                  [&](const auto& one) { return std::abs(one[0] - hz); });
                    const Complex path = std::polar(dbToGain(row[1]), row[2] * std::numbers::pi / 180);
                    before += path;
                    after += path * designAt(filter, row[0]);
                }
                beforeDb.push_back(gainToDb(std::abs(before)));
                afterDb.push_back(gainToDb(std::abs(after)));
            }
            errorDb += meanDeviation(afterDb) / 3;
            lossDb += (median(beforeDb) - median(afterDb)) / 3;
        }
        qInfo("%.2f dB, with %.1f dB less output", errorDb, lossDb);
        VERIFY_AT_MOST(errorDb, 0.8);
        VERIFY_AT_MOST(lossDb, 9);
    }

    static void crosstalkAtADummyHead()
    {
        const Scratch scratch;
        const QString file = sharedFile("data/mimo/kemar-hrir-360.wav");
        scratch.write(
            "paths.tsv",
            QString(
                "source\treceiver\tfile\tchannel\n1\t1\t%1\t61\n1\t2\t%1\t62\n2\t1\t%1\t661\n2\t2\t%1\t662\n")
                .arg(file)
                .toUtf8());
        VERIFY_SUCCEEDS(runCli(
            scratch,
            "mimo paths.tsv --job crosstalk --sections 32 --fir-taps 64 --band 200:8000 --out k.json"));
        const std::vector<Signal> head = readSoundFile(file.toStdU16String(), {}).channels;
        const SystemFilter filters = readFilterFile(scratch.path("k.json"));
        for (const int input : {1, 2}) {
            std::vector<double> wantedDb;
            double separationDb = 0;
            for (const double hz : logGridHz({200, 8000}, 48)) {
                std::array<Complex, 2> ears;
                for (const FilterChannel& path : filters) {
                    for (int ear = 0; ear < 2 && path.gainFrom(input - 1) != 0; ++ear)
                        ears.at(ear) +=
                            designAt(path, hz) * fourierAt(head.at(600 * path.output - 540 + ear), hz);
                }
                wantedDb.push_back(gainToDb(std::abs(ears.at(input - 1))));
                separationDb += wantedDb.back() - gainToDb(std::abs(ears.at(2 - input)));
            }
            QCOMPARE_LE(30, separationDb / static_cast<double>(wantedDb.size()));
            VERIFY_AT_MOST(meanDeviation(wantedDb), 0.5);
        }
    }

    static void theAdaptiveFilterComesNearTheOfflineFit()
    {
        const Scratch scratch;
        const Signal speaker = minimumPhaseOf(sharedRows("speakers/fullrange-chr70.frd"));
        const Signal noise{mapped(whiteNoise(240'000, 1), [](double sample) { return 0.1 * sample; }),
                           48'000};
        writeImpulseResponse(scratch.path("h.wav"), speaker);
        writeImpulseResponse(scratch.path("x.wav"), noise);
        writeImpulseResponse(scratch.path("y.wav"),
                             {cutFrames(convolve(noise.samples, speaker.samples), 0, 240'000), 48'000});
        VERIFY_SUCCEEDS(runCli(
            scratch, "identify x.wav y.wav --sections 40 --fir-taps 20 --out a.json --response found.wav"));
        VERIFY_SUCCEEDS(
            runCli(scratch, "model h.wav --method predetermined --sections 40 --fir-taps 20 --out m.json"));
        const auto errorDbOf = [&](const char* file) {
            return meanDbBetween(readFilterFile(scratch.path(file)).front().filter,
                                 [&](double hz) { return fourierAt(speaker, hz); }, {100, 16'000});
        };
        qInfo("%.4f dB, and offline %.4f", errorDbOf("a.json"), errorDbOf("m.json"));
        VERIFY_AT_MOST(errorDbOf("a.json"), 1.3 * errorDbOf("m.json"));
        for (const char* result : {"a.json", "found.wav"})
            VERIFY_SUCCEEDS(runCli(scratch, "design --method warped --sections 8 --out eq.json", {result}));
    }

    static void theBaselinesStandBesideOurs()
    {
        const Scratch scratch;
        const Finished run = runCli(scratch, "compare --preset exact --sections 8 --baselines --json",
                                    {sharedFile("data/rooms/hifi-left.wav")});
        VERIFY_SUCCEEDS(run);
        const QJsonArray rows = run.json()["baselines"].toArray();
        QCOMPARE(rows.size(), 17);
        QCOMPARE(rows.at(0)["name"].toString(), "system");
        QCOMPARE(rows.at(0)["operations_per_sample"].toDouble(), 4.0 * 8 + 1);
        VERIFY_CONTAINS(QString(run.output), "warped-fir");
    }
};

POLEWRIGHT_TEST(RealLabTest)

} // namespace polewright::test

#include "real_lab_test.moc"
