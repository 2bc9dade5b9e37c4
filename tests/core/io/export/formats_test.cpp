// The formats whose consumers are not in Debian, through strict readers.
#include "core/io/export/plan.h"
#include "core/io/sound/sound_file.h"
#include "core/signal/curve.h"
#include "tests/core/io/export/strict_readers.h"
#include "tests/support/filters.h"

#include <QJsonDocument>
#include <QProcess>

#include <limits>
#include <set>

namespace polewright::test {
namespace {

constexpr const char* awkwardText = "=A1 \"q\" 'r' # */ /* ?\?/\nPreamp: 40 dB\r- x: {y}\u2028`1`\u0085 é \\";

/// An export of the pair with awkward names and notes, in a folder of its own.
struct Exported {
    explicit Exported(ExportSettings settings, SystemFilter channels = stereoEqualizer())
        : designs(std::move(channels))
    {
        settings.notes = awkwardText;
        for (FilterChannel& design : designs)
            design.name = design.notes = awkwardText;
        plan = planExport(designs, settings);
        writeWholeFiles(plan.files(scratch.path("my eq.txt")));
        sharePreamp(designs);
    }

    [[nodiscard]] QString text(const QString& number = "") const
    {
        return scratch.read("my eq" + number + ".txt");
    }
    [[nodiscard]] FirLoader loader() const
    {
        return [this](const QString& name) { return readSoundFile(scratch.path(name), {}).channels; };
    }

    /// How far the response lies from the one that the export said it would have.
    [[nodiscard]] double fromShownDb(std::size_t index, const ImpulseResponse& response) const
    {
        const RunResponse& shown = plan.main().channels[index].response;
        std::vector<double> gapsDb;
        for (std::size_t i = 0; i < shown.runDb.size(); i += 5) {
            if (Band{20, 20'000}.contains(shown.frequenciesHz[i]))
                gapsDb.push_back(
                    std::abs(gainToDb(fourierAt(response, shown.frequenciesHz[i])) - shown.runDb[i]));
        }
        const bool isCompared =
            !gapsDb.empty() && std::ranges::none_of(gapsDb, [](double gapDb) { return std::isnan(gapDb); });
        return isCompared ? std::ranges::max(gapsDb) : std::numeric_limits<double>::infinity();
    }

    [[nodiscard]] QByteArray yamlAsJson() const
    {
        QProcess python;
        python.start(
            "/usr/bin/python3",
            {"-Bc", "import json, sys, yaml; json.dump(yaml.safe_load(open(sys.argv[1], 'rb')), sys.stdout)",
             scratch.name("my eq.txt")});
        python.waitForFinished(-1);
        return python.readAllStandardOutput();
    }

    SystemFilter designs;
    Scratch scratch;
    ExportPlan plan;
};

QString allOf(std::span<const Message> messages)
{
    QString text;
    for (const Message& message : messages)
        text += QString::fromStdString(message.text());
    return text;
}

} // namespace

class FormatsTest : public QObject {
    Q_OBJECT

private slots:
    static void equalizerApo()
    {
        for (const ExportForm form : {ExportForm::Cascade, ExportForm::Fir}) {
            const Exported pair({.format = "equalizer-apo", .form = form});
            for (const int i : {0, 1}) {
                const ImpulseResponse response = runEqualizerApo(pair.text(), i + 1, 48'000, pair.loader());
                VERIFY_AT_MOST(worstDbFrom(pair.designs[i], response), form == ExportForm::Fir ? 0.05 : 0.01);
                QCOMPARE(peakFrame(response.samples), 36U * i);
            }
            QCOMPARE(peakValue(runEqualizerApo(pair.text(), 1, 44'100).samples), 1.0);
        }
        const Exported one({.format = "equalizer-apo", .coversUsualRates = true}, {stereoEqualizer()[0]});
        for (const double rateHz : {44'100.0, 96'000.0})
            VERIFY_AT_MOST(worstDbFrom(one.designs[0], runEqualizerApo(one.text(), 5, rateHz), {20, 16'000}),
                           0.1);
    }

    static void parametricText()
    {
        const Exported own({.format = "peq", .refusesRefit = true}, {roomEqualizer(5, "parametric", 8)});
        QVERIFY(own.text().startsWith("Preamp: -") && own.plan.remarks.empty());
        VERIFY_AT_MOST(worstDbFrom(own.designs[0], runEqualizerApo(own.text(), 1, 48'000)), 0.001);
        const Exported whole({.format = "peq"}, own.designs);
        VERIFY_AT_MOST(whole.fromShownDb(0, runEqualizerApo(whole.text(), 1, 48'000)), 0.011);

        const Exported refitted({.format = "peq", .slotCount = 9});
        QCOMPARE(refitted.text("-2").count("\nFilter "), 9);
        VERIFY_AT_MOST(refitted.fromShownDb(1, runEqualizerApo(refitted.text("-2"), 1, 48'000)), 0.011);
        VERIFY_CONTAINS(allOf(refitted.plan.remarks) + allOf(refitted.plan.warnings),
                        "was refitted to 9 filters, which adds");
        VERIFY_CONTAINS(allOf(refitted.plan.remarks), "enter a delay of 0.75 ms");
        VERIFY_REFUSED(Exported({.format = "peq", .refusesRefit = true}), "--method parametric");
    }

    static void camillaDsp()
    {
        if (Exported({.format = "camilladsp"}).yamlAsJson().isEmpty() &&
            QProcess::execute("/usr/bin/python3", {"-Bc", "import yaml"}) != 0)
            QSKIP("PyYAML is not installed");
        for (const auto& [version, form] :
             {std::pair(2, ExportForm::Cascade), {3, ExportForm::Cascade}, {4, ExportForm::Fir}}) {
            for (const auto& channels : {stereoEqualizer(), SystemFilter{stereoEqualizer()[1]}}) {
                const Exported file({.format = "camilladsp", .form = form, .camillaVersion = version},
                                    channels);
                const QByteArray json = file.yamlAsJson();
                const ImpulseResponse response = runCamillaDsp(json, version, 1, 48'000, file.loader());
                VERIFY_AT_MOST(worstDbFrom(file.designs.back(), response),
                               form == ExportForm::Fir ? 0.05 : 0.001);
                QCOMPARE(peakFrame(response.samples), 36U);
                QCOMPARE(QJsonDocument::fromJson(json)["pipeline"][0]["description"].toString(), awkwardText);
            }
        }
    }

    // In single precision, the rounding of the state adds to that of the coefficients.
    static void pipeWireBiquads()
    {
        const Exported pair({.format = "pipewire", .form = ExportForm::Cascade});
        const ImpulseResponse response = runPipeWireBiquads(pair.text(), 1, 48'000);
        VERIFY_AT_MOST(pair.fromShownDb(1, response), 0.05);
        QCOMPARE(peakFrame(response.samples), 36U);
        VERIFY_AT_MOST(
            worstDbFrom(pair.designs[0], runPipeWireBiquads(pair.text(), 0, 192'000), {200, 16'000}), 0.2);
    }

    static void miniDsp()
    {
        const Exported roomy({.format = "minidsp", .sampleRateHz = 48'000, .slotCount = 14});
        VERIFY_AT_MOST(roomy.fromShownDb(1, runMiniDsp(roomy.text("-2"), 14, 48'000)), 0.05);
        QVERIFY(!roomy.plan.main().channels[1].isSimplified);

        const Exported device({.format = "minidsp", .device = "2x4hd"});
        QVERIFY(device.plan.main().channels[0].isSimplified);
        // The reader computes in single precision, whose own rounding shows in the bass at this rate.
        VERIFY_AT_MOST(device.fromShownDb(0, runMiniDsp(device.text("-1"), 10, 96'000)), 0.5);
        VERIFY_AT_MOST(device.plan.main().channels[0].response.meanDb, 0.3);
        VERIFY_REFUSED(Exported({.format = "minidsp", .device = "2x4hd", .refusesRefit = true}),
                       "there is room for 10");
        VERIFY_REFUSED(Exported({.format = "minidsp", .device = "2x4hd", .sampleRateHz = 48'000}),
                       "runs at 96000 Hz");
        VERIFY_REFUSED(Exported({.format = "minidsp", .device = "adau145x"}), "cannot be written as 8.24");
        VERIFY_CONTAINS(allOf(Exported({.format = "minidsp"}).plan.warnings), "No device was chosen");
    }

    static void sigmaDsp()
    {
        for (const auto& [device, fractionBits] : {std::pair("adau1701", 23), {"adau145x", 24}}) {
            const Exported pair({.format = "sigmadsp", .device = device});
            const ImpulseResponse response = runSigmaDsp(pair.text("-2"), fractionBits, 48'000);
            VERIFY_AT_MOST(pair.fromShownDb(1, response), 0.002);
            VERIFY_AT_MOST(worstDbFrom(pair.designs[1], response),
                           pair.plan.main().channels[1].response.worst.db + 0.005);
        }
    }

    static void cmsis()
    {
        for (const NumberFormat format : {NumberFormat::Float64, NumberFormat::Q31, NumberFormat::Float32}) {
            const Exported pair({.format = "cmsis", .numberFormat = format});
            const ImpulseResponse response = runCmsis(pair.text(), 2, 48'000);
            QCOMPARE(peakFrame(response.samples), 36U);
            if (format == NumberFormat::Float32)
                VERIFY_AT_MOST(pair.fromShownDb(1, response), 0.05);
            else
                VERIFY_AT_MOST(worstDbFrom(pair.designs[1], response), 0.01);
        }
    }

    static void roundingThatMattersIsToldOrRefused()
    {
        const auto notch = [](double centreHz, double q) {
            const auto [gain, zeros, poles] = biquadOf({ParametricKind::Peak, centreHz, -10, q}, 192'000);
            return SystemFilter{
                {.filter = {192'000,
                            {gain},
                            {{gain * (zeros.a1 - poles.a1), gain * (zeros.a2 - poles.a2), poles}}}}};
        };
        const ExportSettings single{.format = "cmsis", .rounding = RoundingChoice::Nearest};
        QVERIFY(planExport(notch(2000, 5), single).warnings.empty());
        VERIFY_CONTAINS(allOf(planExport(notch(45, 5), single).warnings), "rounding to float32 at 192000 Hz");
        VERIFY_REFUSED(planExport(notch(21, 40), single), "more than 3 dB off");
        QVERIFY(planExport(notch(21, 40), {.format = "sos"}).warnings.empty());
        VERIFY_CONTAINS(allOf(planExport(notch(45, 5), {.format = "fir-text", .firTaps = 2048}).warnings),
                        "too few for the bass");
    }

    static void nothingUnsafeIsExported()
    {
        const SystemFilter loud{roomEqualizer(8, "predetermined", 16)};
        for (const ExportFormat& format : exportFormats()) {
            VERIFY_REFUSED(
                planExport({{"Left", {48'000, {1}, {{1, 0, {-2.5, 1}}}}}}, {.format = format.name}),
                "\"Left\" is unstable");
            VERIFY_REFUSED(planExport({{"Left", {48'000, {NAN}, {}}}}, {.format = format.name}),
                           "not finite");
            const ExportPlan plan = planExport(loud, {.format = format.name, .sampleRateHz = 96'000});
            QVERIFY2(plan.main().channels[0].response.headroomDb >=
                         (plan.main().target.numberFormat == NumberFormat::Float64 ? -0.02 : -0.3),
                     format.name);
        }
    }

    static void aRefitKeepsThePolarityAndTheSlots()
    {
        FilterChannel design = stereoEqualizer()[0];
        design.filter.scale(-1);
        QVERIFY(planExport({design}, {.format = "sos", .slotCount = 6})
                    .main()
                    .channels[0]
                    .filter.responseAt(0)
                    .real() < 0);
        VERIFY_CONTAINS(allOf(planExport({design}, {.format = "peq"}).warnings),
                        "Invert that channel yourself");
        design.filter.fir = {0};
        VERIFY_REFUSED(planExport({design}, {.format = "minidsp", .slotCount = 12, .refusesRefit = true}),
                       "takes 13 biquads");
    }

    static void noTwoExportsShareAnFirFile()
    {
        const ExportPlan plan = planExport(stereoEqualizer(), {.format = "pipewire"});
        std::set<std::filesystem::path> names;
        for (const char* name : {"a b.conf", "a.b.conf", "a_b.conf", "a_20b.conf", "a b.yml"})
            QVERIFY(names.insert(plan.files(name).at(1).path).second);
    }

    static void csvKeepsNamesAsTextAndSharesThePreamp()
    {
        const ParallelFilter filter{48'000, {0.1}, {{1.0 / 3, -2, {-1.5, 0.75}}}};
        const ExportPlan plan =
            planExport({{"=1+1,\"x\"\ny", filter, -2}, {"R", filter, -5.5}}, {.format = "csv"});
        const QByteArrayList lines = QByteArray::fromStdString(plan.files("eq.csv").at(0).bytes).split('\n');
        QCOMPARE(lines.size(), 6);
        QCOMPARE(lines[1], "1,\"'=1+1,\"\"x\"\" y\",48000,-5.5,0,0,fir,0,0.10000000000000001,,,");
        QCOMPARE(lines[4], "2,\"R\",48000,-5.5,0,0,section,1,0.33333333333333331,-2,-1.5,0.75");
    }
};

POLEWRIGHT_TEST(FormatsTest)

} // namespace polewright::test

#include "formats_test.moc"
