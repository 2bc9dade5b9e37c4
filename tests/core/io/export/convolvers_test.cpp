#include "core/io/export/plan.h"
#include "core/io/import/equalizer/equalizer_text.h"
#include "core/io/project/archive.h"
#include "core/io/sound/sound_file.h"
#include "tests/support/filters.h"

#include <QRegularExpression>

namespace polewright::test {

class ConvolversTest : public QObject {
    Q_OBJECT

private slots:
    static void easyEffectsGetsTheSameGainAtEveryRate()
    {
        const SystemFilter design{stereoEqualizer()[0]};
        const auto files = planExport(design, {.format = "easyeffects-fir"}).files("eq.irs");
        QCOMPARE(files.size(), 6U);
        QVERIFY(files.back().path == "eq-192000.irs");
        for (const FileContents& file : files) {
            const std::vector<Signal> channels = parseSoundFile(file.bytes, file.path, {}).channels;
            QCOMPARE(channels.size(), 2U);
            for (const double hz : {50.0, 700.0, 9000.0})
                VERIFY_NEAR(gainToDb(fourierAt(channels[1], hz) / design[0].filterWithGain().responseAt(hz)),
                            0, 0.1);
        }
    }

    static void roonsZipHoldsEachRatesOwnExport()
    {
        const Scratch scratch;
        const SystemFilter system = SystemFilter::routed(
            ChannelLayout(2), {{.filter = {48'000, {0.25}, {}}, .routes = {{0}, {1}}, .output = 3}});
        for (const auto& [filter, format, name] :
             {std::tuple(stereoEqualizer(), "fir-wav", "polewright.96000.wav"),
              {system, "convolver", "polewright.96000.cfg"}}) {
            writeWholeFiles(planExport(filter, {.format = "roon-zip"}).files(scratch.path("eq.zip")));
            const auto archive = openArchive(scratch.path("eq.zip"));
            QCOMPARE(archive->names().size(), filter.size() == 2 ? 6U : 12U);
            QVERIFY(archive->read(name) == planExport(filter, {.format = format, .sampleRateHz = 96'000})
                                               .files("polewright")
                                               .front()
                                               .bytes);
        }
    }

    /// By the pattern with which PipeWire 1.2 scans a line.
    static void peqHasWholeHertz()
    {
        for (const char* line : {"Fc 1000.4 Hz Gain -3 dB Q 1", "Fc 31.5 Hz Gain -9 dB Q 3"}) {
            const SystemFilter design =
                parseEqualizerText(std::string("Filter: ON PK ") + line, {}, {}, "a").channels;
            const ExportPlan plan = planExport(design, {.format = "peq"});
            const QString text = QString::fromStdString(plan.files("eq.txt").front().bytes);
            QVERIFY2(
                QRegularExpression(
                    R"(\APreamp: \S{1,6} dB\n(Filter \d+: ON \w{2,3} Fc \d{1,5} Hz Gain \S{1,6} dB Q \S{1,6}\n)+\z)")
                    .match(text)
                    .hasMatch(),
                qPrintable(text));
            VERIFY_AT_MOST(plan.main().channels[0].response.worst.db, 0.6);
        }
    }
};

POLEWRIGHT_TEST(ConvolversTest)

} // namespace polewright::test

#include "convolvers_test.moc"
