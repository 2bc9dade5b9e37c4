#include "core/design/system/output_settings.h"
#include "core/design/system/signal_flow.h"
#include "core/design/system/templates.h"
#include "core/io/filter_file.h"
#include "core/io/project/project_file.h"
#include "core/io/project/system_file.h"
#include "tests/support/systems.h"

namespace polewright::test {

class SystemFileTest : public QObject {
    Q_OBJECT

    static System withoutTakes(System system)
    {
        for (Output& output : system.outputs)
            output.measurements.assign(output.measurements.size(), nullptr);
        for (Together& together : system.together)
            together.measurement = nullptr;
        return system;
    }

    /// The sample, with one text replaced.
    static SystemFile sampleWith(const char* from, const char* to)
    {
        QFile sample(sourceFile("tests/samples/system-v1.json"));
        const Scratch scratch;
        const QByteArray text = sample.open(QIODevice::ReadOnly) ? sample.readAll() : QByteArray();
        return readSystemFile(scratch.with("s.json", QByteArray(text).replace(from, to)), {},
                              MissingFiles::Allowed);
    }

private slots:
    static void everyTemplateReadsBack()
    {
        for (const SystemTemplate& row : systemTemplates()) {
            const Scratch scratch;
            writeSystem(scratch, row.make());
            const SystemFile file = readSystemFile(scratch.path("system.json"), {}, MissingFiles::Allowed);
            QVERIFY2(file.project.system == row.make() && file.warnings.empty(), row.name);
            VERIFY_REFUSED(readSystemFile(scratch.path("system.json")), "-seat-1.wav, which does not exist");
        }
    }

    static void versionOneOpensWithItsOptionsInLayers()
    {
        const Project project = sampleWith("", "").project;
        const System& system = project.system;
        const auto of = [&](OutputId id) { return settingsOf(system, project.settings, system.output(id)); };
        QVERIFY(of(1).sections == 12 && of(1).target.shape == TargetShape::House && of(1).preset == "room");
        QVERIFY(of(3).sections == 6 && of(3).cutsOnly && of(3).preset == "subwoofer" &&
                of(3).band == Band(20, 150));
        QVERIFY(system.output(2).linkedTo == 1 && system.lfeGainDb == 6 && system.output(3).safeFromHz == 18);
        QVERIFY(system.crossovers.at(0).frequencyHz == NumberRange(60, 100));
        QVERIFY(sampleWith("subwoofer", " Subwoofer").project.system == system);
        QVERIFY(sampleWith("lr4", "LR4").project.system == system);
    }

    static void aFaultIsNamedWithItsPlace()
    {
        VERIFY_REFUSED(sampleWith(R"("version": 1)", R"("version": 2)"), "s.json is from a newer Polewright");
        VERIFY_REFUSED(sampleWith(R"("low": ["Sub"])", R"("low": ["Bass"])"),
                       R"(at crossovers[0].low[0]: there is no output "Bass")");
        VERIFY_REFUSED(sampleWith("lr4", "lr3"), "at crossovers[0].type: it must be one of: lr2");
        VERIFY_REFUSED(sampleWith("[60, 100]", "[100, 60]"), "at crossovers[0].hz[1]");
        VERIFY_REFUSED(sampleWith(R"("sections": 6)", R"("sections": -6)"), "at outputs[2].options.sections");
        VERIFY_REFUSED(sampleWith(R"("sections": 6)", R"("rate": 96000)"), "holds for all outputs");
        VERIFY_REFUSED(sampleWith(R"("channel": 3)", R"("channel": 1)"),
                       "s.json: Left and Sub are both on channel 1");
        VERIFY_REFUSED(sampleWith(R"(, "s2.wav")", ""), "Sub has 1 measurement(s), but there are 2 seat(s)");
        VERIFY_CONTAINS(QString::fromStdString(sampleWith("safe_from_hz", "safe_from").warnings.at(0).text()),
                        "safe_from");
    }

    static void aProjectKeepsTheWholeSystemAndItsDesign()
    {
        Project project{measuredPairWithSubwoofer()};
        System& system = project.system;
        system.add({.name = "Unmeasured",
                    .role = Role::Tweeter,
                    .channel = 9,
                    .safeFromHz = 900,
                    .sweepBand = Band{950, 9000},
                    .sweepLevelDbfs = -30});
        system.outputs[2].settings = {
            {{"sections", "3"}},
            Target{.shape = TargetShape::Points, .curveHz = {20, 200}, .curveDb = {3, 0}}};
        system.together = {{{1, 3}, system.outputs[0].measurements[0]}};
        system.timing = SystemTiming::None;
        system.crossovers[0] = {{3}, {1, 2, 4}, {70, 90.5}, crossoverTypeNamed("bw3")};
        system.outputs[3].plays = {SpeakerPosition::FL};
        SystemFilter design = unequalizedFilter(system, 48'000);
        design[2].isInverted = true;
        project.design = std::make_shared<const SystemFilter>(design);
        const Scratch scratch;
        saveProject(project, scratch.path("p.pwproj"));
        const auto [opened, losses] = openProject(scratch.path("p.pwproj"));
        QVERIFY(losses.empty() && withoutTakes(opened.system) == withoutTakes(system));
        QVERIFY(opened.design && *opened.design == design);
    }

    static void onlyWhatNeedsVersionTwoGetsIt()
    {
        const auto versionOf = [](const char* name) {
            const std::string text =
                filterFileText(unequalizedFilter(systemTemplateNamed(name).make(), 48'000));
            return text.substr(text.find("version") + 10, 1);
        };
        QCOMPARE(versionOf("stereo"), "1");
        QCOMPARE(versionOf("2.1"), "2");
        QCOMPARE(versionOf("subwoofers"), "2");
        const Scratch scratch;
        saveProject({System::of({outputOf("Left", {timedTake({}, 1)})})}, scratch.path("p.pwproj"));
        QVERIFY(scratch.read("p.pwproj").contains("\"polewright-project\",\n  \"version\": 1"));
    }

    static void versionTwoOfTheFilterFileAndTheProjectOpen()
    {
        const SystemFilter filter =
            readFilterFile(sourceFile("tests/samples/filter-v2.json").toStdU16String());
        // Half of each of two inputs, inverted, 6 dB down at the crossover.
        VERIFY_AT_MOST(std::abs(filter.responseAt(1, 4, std::array{80.0})[0] - 0.25), 1e-9);
        QVERIFY(filter.outputs() ==
                ChannelLayout({SpeakerPosition::FL, SpeakerPosition::FR, {}, SpeakerPosition::LFE}));
        const auto [project, losses] =
            openProject(sourceFile("tests/samples/project-v2.pwproj").toStdU16String());
        QVERIFY(losses.empty() && project.design && project.design->hasProtection());
        QVERIFY(project.system.crossovers.size() == 1 && project.system.measurementCount() == 3);
        QCOMPARE(settingsOf(project.system, project.settings, project.system.outputs.at(2)).sections, 3);
    }

    static void aFilterFileCannotLoseItsCrossoversInSilence()
    {
        const std::string good = filterFileText(unequalizedFilter(systemTemplateNamed("2.1").make(), 48'000));
        const auto readWith = [&](const char* from, const char* to) {
            return parseFilterFile(QByteArray(good.c_str()).replace(from, to).toStdString(), "eq.json");
        };
        VERIFY_REFUSED(readWith(R"("version": 2)", R"("version": 1)"), "need version 2");
        VERIFY_REFUSED(readWith("protection", "protections"), R"("protection" is missing)");
        VERIFY_REFUSED(readWith("high-pass", "highpass"), "at channels[0].protection[0].kind");
        VERIFY_REFUSED(readWith(R"("input": 2)", R"("input": 3)"), "at channels[1].routes[0].input");
    }
};

POLEWRIGHT_TEST(SystemFileTest)

} // namespace polewright::test

#include "system_file_test.moc"
