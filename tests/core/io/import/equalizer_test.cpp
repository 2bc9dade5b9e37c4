#include "core/design/assessment/stored_equalizer.h"
#include "core/io/export/plan.h"
#include "core/io/import/equalizer/equalizer_text.h"
#include "core/signal/curve.h"
#include "tests/core/design/prepared_with.h"
#include "tests/core/io/export/strict_readers.h"
#include "tests/support/filters.h"

namespace polewright::test {
namespace {

FilterChannel importedFrom(const std::string& text)
{
    return parseEqualizerText(text, {}, 48'000, "eq.txt").channels.front();
}

double filterDbAt(const std::string& line, double frequencyHz)
{
    return gainToDb(importedFrom(line).filter.responseAt(frequencyHz));
}

} // namespace

class EqualizerTest : public QObject {
    Q_OBJECT

private slots:
    static void parametricLinesPlayAsInTheirProgram()
    {
        const QString text =
            "Preamp: -6.5 dB\nFilter 1: ON PK Fc 46.4 Hz Gain -3 dB Q 12.6\nFilter 2: ON LSC Fc 105 Hz Gain "
            "5.5 dB Q 0.7\n"
            "Filter 3: ON PK Fc 2500 Hz Gain 4 dB Q 0.5\nFilter 4: ON HSC Fc 9000 Hz Gain -6 dB Q 0.66\n";
        const FilterChannel imported = importedFrom(text.toStdString());
        VERIFY_AT_MOST(worstDbFrom(imported, runEqualizerApo(text, 1, 48'000)), 0.001);
        QCOMPARE(imported.parametric.size(), 4U);
        const QString german = "Filter Settings file\r\n" +
                               QString(text).replace('.', ',').replace("2500", "2.500").replace(" ", "  ") +
                               "Filter 5: ON None\nFilter 6: OFF PK Fc 50 Hz Gain 9 dB Q 1\n";
        QVERIFY(importedFrom(german.toStdString()).filter == imported.filter);
    }

    static void otherWaysToWriteAFilterGiveTheSame()
    {
        const ParallelFilter plain = importedFrom("Filter: ON PK Fc 1000 Hz Gain -4.5 dB Q 2").filter;
        for (const char* text : {"Filter: ON PK Fc 1k Hz Gain -4.5 dB Q 2", "Frequency;Gain;Q\n1000;-4,5;2\n",
                                 "Generic\nNumber\tEnabled\tControl\tType\tFrequency(Hz)\tGain(dB)"
                                 "\tQ\n1\tTrue\tAuto\tPK\t1000\t-4.5\t2\n"
                                 "2\tFalse\tAuto\tPK\t50\t9\t1\n3\tTrue\tAuto\tNone\n"})
            QVERIFY2(importedFrom(text).filter == plain, text);
        VERIFY_NEAR(filterDbAt("biquad1,\nb0\t0.1,\nb1\t0,\nb2\t0,\na1\t0,\na2\t0", 100), -20, 1e-9);
        VERIFY_NEAR(filterDbAt("GraphicEQ: 100 0; 1,000 -6; 20,000 -6", 5000), -6, 0.1);
    }

    static void theOtherTypesKeepTheirDefinitions()
    {
        const double halfPowerDb = powerToDb(0.5);
        VERIFY_NEAR(filterDbAt("Filter: ON HP Fc 80 Hz", 80), halfPowerDb, 1e-4);
        VERIFY_NEAR(filterDbAt("Filter: ON LP1 Fc 1000Hz", 1000), halfPowerDb, 1e-4);
        VERIFY_NEAR(filterDbAt("Filter: ON LPQ Fc 2 kHz Q 2", 2000), gainToDb(2), 1e-4);
        VERIFY_NEAR(filterDbAt("Filter: ON AP Fc 500 Hz Q 1", 430), 0, 1e-6);
        VERIFY_NEAR(filterDbAt("Filter: ON BP Fc 500 Hz Q 3", 500), 0, 1e-6);
        QVERIFY(filterDbAt("Filter: ON NO Fc 50 Hz", 50) < -80);
        VERIFY_NEAR(filterDbAt("Filter: ON PEQ Fc 100 Hz Gain 6 dB BW Oct 1", 100 * std::numbers::sqrt2), 3,
                    0.001);
        VERIFY_NEAR(filterDbAt("Filter: ON LS Fc 100 Hz Gain 6 dB", 100), 3, 1e-4);
        // A shelf of 12 dB an octave has its centre a quarter of its height, at 40 dB a decade, from its
        // corner.
        VERIFY_NEAR(filterDbAt("Filter: ON LS 12dB Fc 100 Hz Gain 8 dB", 100 * std::pow(10, 0.1)), 4, 1e-4);
        // Linkwitz-Riley filters have their poles twice, or four times.
        std::string lines;
        for (int count = 1; count <= 4; ++count) {
            lines += "Filter: ON HP Fc 80 Hz\nFilter: ON LP1 Fc 20000 Hz\n";
            VERIFY_NEAR(filterDbAt(lines, 80), count * halfPowerDb, 0.02);
        }
    }

    static void aGraphicCurveIsFollowed()
    {
        const std::string text = "GraphicEQ: 20 0; 100 0; 400 -6; 3200 3; 20000 3";
        VERIFY_NEAR(filterDbAt(text, 200), -3, 0.1);
        VERIFY_NEAR(filterDbAt(text, 1600), 0, 0.1);
        VERIFY_NEAR(importedFrom(text).preampDb, -3, 0.1);
    }

    static void ourOwnExportsComeBack()
    {
        SystemFilter pair = stereoEqualizer();
        const auto textOf = [&](const char* format) {
            return planExport(pair, {.format = format}).files("eq.txt").back().bytes;
        };
        const ImportedEqualizer apo = parseEqualizerText(textOf("equalizer-apo"), {}, 96'000, "eq.txt");
        VERIFY_REFUSED(parseEqualizerText(textOf("minidsp"), {}, {}, "eq.txt"), "--input-rate");
        const FilterChannel miniDsp =
            parseEqualizerText(textOf("minidsp"), 48'000, {}, "eq.txt").channels.front();
        sharePreamp(pair);
        QCOMPARE(apo.channels.size(), 2U);
        for (const double frequencyHz : {25.0, 300.0, 15'000.0}) {
            VERIFY_AT_MOST(
                std::abs(designAt(apo.channels[1], frequencyHz) / designAt(pair[1], frequencyHz) - 1.0),
                1e-5);
            VERIFY_NEAR(gainToDb(designAt(miniDsp, frequencyHz) / designAt(pair[1], frequencyHz)), 0, 1e-4);
        }
    }

    static void whatCannotBeImportedIsNamed()
    {
        const std::string good = "Filter: ON PK Fc 50 Hz Gain 1 dB Q 1\n";
        VERIFY_REFUSED(importedFrom(good + "Filter: ON XY Fc 50 Hz"), "eq.txt, line 2: the type \"xy\"");
        VERIFY_REFUSED(importedFrom(good + "Filter: ON PK Fc 30000 Hz Gain 1 dB Q 1"),
                       "half the sample rate");
        VERIFY_REFUSED(importedFrom(good + "Filter: ON PK Fc 50 Hz Gain x dB Q 1"), "\"x\" after \"gain\"");
        VERIFY_REFUSED(importedFrom(good + "Fitler 2: ON PK Fc 9 Hz"), "line 2: it looks like a filter");
        VERIFY_REFUSED(importedFrom(good + "Device: Headphones\n" + good), "another device");
        VERIFY_REFUSED(importedFrom("GraphicEQ: 20 0;\n1000 -6"), "on one line");
        VERIFY_REFUSED(importedFrom(good + "Convolution: room.wav"),
                       "line 2: the file \"room.wav\" is missing");
        VERIFY_REFUSED(importedFrom("biquad1,\nb0=1,\nb1=0,\nb2=0,\na1=-1.9,\na2=0.95"),
                       "line 6: the filter is unstable");
        VERIFY_REFUSED(importedFrom("biquad1,\nb0=1,\nb1=0,"), "cut off");
    }

    static void itIsScoredLikeOurOwn()
    {
        const PreparedResponse prepared =
            preparedWith(Cascade().peak(200, 6, 2).impulseResponse(), {{"smoothing", "off"}});
        const auto errorDbOf = [&](const char* text) {
            const StoredEqualizer stored{"theirs",
                                         std::make_shared<const SystemFilter>(
                                             parseEqualizerText(text, {}, 96'000, "eq.txt").channels)};
            return scoreStoredEqualizer(stored, 1, prepared)
                .equalizer.value_or(Equalizer{.error = {99}})
                .error.meanAbsoluteDb;
        };
        VERIFY_AT_MOST(errorDbOf("Preamp: -9 dB\nFilter: ON PK Fc 200 Hz Gain -6 dB Q 2"), 0.01);
        VERIFY_NEAR(errorDbOf("Filter: ON PK Fc 200 Hz Gain 6 dB Q 2"),
                    2 * errorFiguresWithoutEqualizer(prepared).meanAbsoluteDb, 0.01);
    }
};

POLEWRIGHT_TEST(EqualizerTest)

} // namespace polewright::test

#include "equalizer_test.moc"
