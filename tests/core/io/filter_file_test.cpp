#include "core/io/filter_file.h"
#include "tests/support/filters.h"
#include "tests/support/fixtures.h"

namespace polewright::test {

class FilterFileTest : public QObject {
    Q_OBJECT

private slots:
    static void coefficientsReadBackExactly()
    {
        const std::vector measured{outputOf("Left \"A\"", {{"left", noisyRoom(1)}}),
                                   outputOf("Right", {{"right", noisyRoom(2, 44'100)}})};
        const SystemDesign designed = designOf(measured, presetSettings("room"));
        const Scratch scratch;
        const SystemFilter read = readFilterFile(scratch.with("eq.json", filterFileText(designed).c_str()));
        QCOMPARE(read.size(), 2U);
        for (std::size_t i = 0; i < read.size(); ++i) {
            QCOMPARE(read[i].name, measured[i].name);
            QVERIFY(read[i].filter == designed.outputs[i].equalizer.filter);
            QCOMPARE(read[i].filter.sampleRateHz, 48'000.0);
            QCOMPARE(read[i].preampDb, designed.outputs[i].equalizer.preampDb);
        }
    }

    static void versionOneOpens()
    {
        const SystemFilter channels =
            readFilterFile(sourceFile("tests/samples/filter-v1.json").toStdU16String());
        QCOMPARE(channels.size(), 2U);
        QCOMPARE(channels[0].name, "Left");
        QCOMPARE(channels[0].preampDb, -3.5);
        QVERIFY(channels[0].filter == (ParallelFilter{48'000, {0.9}, {{0.01, -0.0095, {-1.98, 0.981}}}}));
        QCOMPARE(channels[1].filter.fir, (std::vector<double>{1, 0.25}));
        QCOMPARE(channels[1].trimDb, -1.5);
        QCOMPARE(channels[1].delayMs, 0.75);
    }

    static void badFilesAreNamed()
    {
        const QByteArray good =
            R"({"format": "polewright-filter", "version": 1, "channels": [{"sample_rate": 48000,)"
            "\n"
            R"("fir": [1], "sections": [{"b0": 1, "b1": 0, "a1": -1.5, "a2": 0.75}]}]})";
        const Scratch scratch;
        const auto readWith = [&](const char* from, const QByteArray& to) {
            readFilterFile(scratch.with("eq.json", QByteArray(good).replace(from, to)));
        };
        QCOMPARE(errorOf([&] { readWith("x", "x"); }), "");
        VERIFY_REFUSED(readWith("0.75", "1.0"), "at channels[0].sections[0]: the section is unstable");
        VERIFY_REFUSED(readWith("0.75", "null"), "sections[0].a2: this is not a finite number");
        VERIFY_REFUSED(readWith("0.75", "1e999"), "not finite");
        VERIFY_REFUSED(readWith("\"b1\"", "\"b2\""), "\"b1\" is missing");
        VERIFY_REFUSED(readWith("\"version\": 1", "\"version\": 3"), "newer");
        VERIFY_REFUSED(readWith("48000", "1"), "sample_rate: the limits");
        VERIFY_REFUSED(readWith("}]}]}", ""), "line 2: the file is cut off");
        VERIFY_REFUSED(readWith("polewright", "other"), "not a Polewright filter file");
        VERIFY_REFUSED(readWith("[1]", QByteArray(100'000, '[')), "limit of 64");
    }

    static void parametricValuesCountOnlyIfTheyAreTheFilter()
    {
        DesignSettings settings = presetSettings("room");
        settings.method = "parametric";
        settings.sections = 3;
        auto designed = designOf({outputOf("Left", {{"left", noisyRoom(1)}})}, settings);
        const Scratch scratch;
        const auto readBack = [&] {
            return readFilterFile(scratch.with("eq.json", filterFileText(designed).c_str()))[0].parametric;
        };
        QVERIFY(readBack().size() == 3 && readBack() == designed.outputs[0].equalizer.parametric);
        designed.outputs[0].equalizer.parametric[1].gainDb += 1;
        QVERIFY(readBack().empty());
    }
};

POLEWRIGHT_TEST(FilterFileTest)

} // namespace polewright::test

#include "filter_file_test.moc"
