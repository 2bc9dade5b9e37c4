#include "core/base/little_endian.h"
#include "core/base/text.h"
#include "core/design/settings/options.h"
#include "core/io/project/project_file.h"
#include "core/io/project/recovery_folder.h"
#include "core/signal/curve.h"
#include "tests/support/filters.h"

#include <zip.h>

#include <random>

namespace polewright::test {
namespace {

class RandomProject {
public:
    explicit RandomProject(unsigned seed) : m_random(seed)
    {
        project.settings = presetSettings(presets()[below(presets().size())].name);
        project.settings.method = methods()[below(methods().size())].name;
        // Each option gets whichever of these it takes first.
        std::vector<std::string> texts{"3",   "0.123456789012", "2,5k", "on",    "off",  "40:900",
                                       "-12", "3:200:1.5",      "bark", "mixed", "time", "48000"};
        for (const DesignOption& option : designOptions()) {
            std::ranges::shuffle(texts, m_random);
            for (std::size_t i = 0;
                 i < 4 && !errorOf([&] { option.parse(project.settings, texts[i]); }).isEmpty();)
                ++i;
        }
        project.settings.target.setCurve(anyText(), table());
        project.settings.target.shape = static_cast<TargetShape>(below(8));
        project.notes = anyText();
        for (std::size_t count = below(4); count > 0; --count) {
            Output& loudspeaker = project.system.add({anyText()});
            for (std::size_t left = 1 + below(3); left > 0; --left)
                loudspeaker.measurements.push_back(std::make_shared<const Measurement>(measurement()));
        }
        const auto filtersOf = [&](std::size_t count) {
            return std::make_shared<const SystemFilter>(std::vector(
                count, FilterChannel{anyText(),
                                     {44'100, whiteNoise(3, seed), {{real(), real(), {-1.5, 0.7}}}},
                                     -real(),
                                     -real(),
                                     real(),
                                     {},
                                     anyText(),
                                     2}));
        };
        if (!project.system.outputs.empty() && below(2) == 0)
            project.design = filtersOf(project.system.outputs.size());
        project.storedEqualizers.assign(below(3), {anyText(), filtersOf(1), below(2) == 0});
        if (below(2) == 0)
            project.settings.handEdits = {"warped",
                                          {{anyText(), {.poles = {{10 + real(), real()}, {900, real()}}}}}};
        const auto pair = [&] { return std::vector{1 + real(), 10 + real()}; };
        project.verifications.assign(
            below(2),
            {anyText(),
             anyText(),
             "2026-01-02T03:04:05Z",
             {{1 + real(), 100}, pair(), pair(), pair(), pair(), pair(), real(), real(), below(2) == 0}});
    }

    Project project;

private:
    std::size_t below(std::size_t count) { return m_random() % count; }
    double real() { return std::uniform_real_distribution(0.01, 9.0)(m_random); }

    std::string anyText()
    {
        constexpr std::array parts{"",   "Left",     "../..", "a/b\\c:", "\"q\"",
                                   "\n", "İı 音 🎵", "<b>%1", ".",       "[[[{"};
        return std::string(parts.at(below(parts.size()))) + parts.at(below(parts.size()));
    }

    Spectrum table()
    {
        Spectrum spectrum{.hasPhase = below(2) == 0};
        for (std::size_t count = 2 + below(40); count > 0; --count) {
            spectrum.frequenciesHz.push_back(10 * static_cast<double>(spectrum.values.size()) + real());
            spectrum.values.push_back(std::polar(real(), spectrum.hasPhase ? real() : 0));
        }
        return spectrum;
    }

    Measurement measurement()
    {
        Measurement made{anyText(), table(), below(2) == 0, {}, real()};
        if (below(3) > 0) {
            const bool isSingle = below(2) == 0;
            made.data = Signal{mapped(whiteNoise(1 + below(2000), static_cast<unsigned>(m_random())),
                                      [&](double x) { return isSingle ? static_cast<float>(x) : x; }),
                               96'000};
        }
        if (below(2) == 0)
            made.take = {anyText(),
                         anyText(),
                         2,
                         1,
                         -real(),
                         "2026-01-02T03:04:05Z",
                         anyText(),
                         Band{real(), 100 + real()},
                         real(),
                         TimingReference::Loopback,
                         real(),
                         {anyText()},
                         {{{real(), real(), real(), real()}},
                          Band{real(), 50},
                          {{real(), {real(), real()}, real(), real()}}},
                         {{anyText(), std::make_shared<const Spectrum>(table())}, {anyText()}}};
        return made;
    }

    std::mt19937 m_random;
};

auto fieldsOf(const Spectrum& table)
{
    return std::tuple(table.frequenciesHz, table.values, table.hasPhase);
}

auto fieldsOf(const Measurement& m)
{
    const TakeInfo& t = m.take;
    const Signal response = m.impulseResponse() != nullptr ? *m.impulseResponse() : Signal();
    return std::tuple(
        m.name, m.weight, m.isSimulated, response.samples, response.sampleRateHz,
        fieldsOf(m.impulseResponse() != nullptr ? Spectrum() : std::get<Spectrum>(m.data)), t.outputDevice,
        t.inputDevice, t.outputChannel, t.inputChannel, t.levelDbfs, t.date, t.notes, t.band, t.splOffsetDb,
        t.timing, t.timeZeroSeconds, t.warnings, t.quality.usableBand,
        mapped(t.quality.bands,
               [](const BandNoise& b) { return std::tuple(b.centreHz, b.noiseDbfs, b.noiseDbSpl, b.snrDb); }),
        mapped(t.quality.distortion,
               [](const DistortionPoint& d) {
                   return std::tuple(d.frequencyHz, d.harmonics, d.total, d.noiseFloor);
               }),
        mapped(t.calibrations, [](const AppliedCalibration& c) {
            return std::pair(c.name, fieldsOf(c.response ? *c.response : Spectrum()));
        }));
}

bool areEqual(const Project& first, const Project& second)
{
    const auto fieldsOfProject = [](const Project& p) {
        return std::tuple(p.settings, p.notes, p.verifications, p.design ? *p.design : SystemFilter(),
                          mapped(p.storedEqualizers,
                                 [](const StoredEqualizer& stored) {
                                     return std::tuple(stored.name, *stored.channels, stored.isPinned);
                                 }),
                          mapped(p.system.outputs, [](const Output& l) {
                              return std::pair(l.name, mapped(l.measurements, [](const auto& position) {
                                                   return fieldsOf(*position);
                                               }));
                          }));
    };
    return fieldsOfProject(first) == fieldsOfProject(second);
}

Project threeSeats()
{
    Project project{.system = System::of({{"Left"}}), .notes = "Evening"};
    for (const unsigned seat : {1, 2, 3})
        project.system.outputs[0].measurements.push_back(std::make_shared<const Measurement>(
            Measurement{"Seat " + std::to_string(seat), noisyRoom(seat)}));
    return project;
}

/// Compressed, as another program would write it.
void putEntry(const std::filesystem::path& path, const char* name, const std::string& bytes)
{
    zip_t* archive = zip_open(toUtf8(path).c_str(), 0, nullptr);
    const zip_int64_t index = zip_file_add(
        archive, name, zip_source_buffer(archive, bytes.data(), bytes.size(), 0), ZIP_FL_OVERWRITE);
    zip_set_file_compression(archive, index, ZIP_CM_DEFLATE, 1);
    QCOMPARE(zip_close(archive), 0);
}

QString lossesOf(const OpenedProject& opened)
{
    return QString::fromStdString(join(mapped(opened.losses, std::mem_fn(&Message::text)), " "));
}

} // namespace

class ProjectTest : public QObject {
    Q_OBJECT

private slots:
    static void anyProjectSurvivesSavingAndOpening()
    {
        const Scratch scratch;
        RecoveryFolder folder(scratch.path("unsaved"));
        for (unsigned seed = 0; seed < 100; ++seed) {
            const Project project = RandomProject(seed).project;
            saveProject(project, scratch.path("Küche 音.PWPROJ"));
            folder.keep(project, {});
            for (const OpenedProject& opened :
                 {openProject(scratch.path("Küche 音.PWPROJ")), folder.open()}) {
                QCOMPARE(lossesOf(opened), "");
                QVERIFY2(areEqual(opened.project, project), QByteArray::number(seed));
            }
        }
        QVERIFY(!areEqual(RandomProject(1).project, RandomProject(2).project));
        QCOMPARE(scratch.files().size(), 1);
    }

    // Only a disk that ignores letter case, as on Windows and macOS, takes the two folders for one.
    static void recoveryOutlastsANameThatChangesItsCase()
    {
        const Scratch scratch;
        RecoveryFolder folder(scratch.path("unsaved"));
        Project project = threeSeats();
        folder.keep(project, {});
        project.system.outputs[0].name = "LEFT";
        project.system.outputs[0].measurements[2] = threeSeats().system.outputs[0].measurements[0];
        folder.keep(project, {});
        QVERIFY(areEqual(folder.open().project, project));
        const auto isWav = [](const auto& entry) { return entry.path().extension() == ".wav"; };
        QCOMPARE(
            std::count_if(std::filesystem::recursive_directory_iterator(scratch.path("unsaved")), {}, isWav),
            3);
    }

    static void versionOneOpens()
    {
        const OpenedProject opened =
            openProject(sourceFile("tests/samples/project-v1.pwproj").toStdU16String());
        const Project& project = opened.project;
        QCOMPARE(lossesOf(opened), "");
        QCOMPARE(project.notes, "Sofa, by the window");
        QCOMPARE(project.system.measurementCount(), 2U);
        QCOMPARE(project.system.outputs.at(1).name, "Right");
        QCOMPARE(project.system.outputs[0].measurements[0]->take.calibrations.at(0).response->frequenciesHz,
                 (std::vector<double>{20, 20'000}));
        QCOMPARE(std::get<Spectrum>(project.system.outputs[1].measurements[0]->data).frequenciesHz.size(),
                 5U);
        QVERIFY(project.settings.method == "parametric" && project.settings.sections == 3 &&
                project.settings.maxBoostDb == 4.5);
        QCOMPARE(project.settings.target.curveHz, (std::vector<double>{20, 200, 20'000}));
        QVERIFY(project.design && project.design->at(1).parametric.size() == 3);
        QCOMPARE(project.storedEqualizers.at(0).channels->at(0).preampDb, -2.0);
    }

    static void versionOneOpensWithItsOptionalParts()
    {
        const OpenedProject opened =
            openProject(sourceFile("tests/samples/project-v1-edited.pwproj").toStdU16String());
        const Project& project = opened.project;
        QCOMPARE(lossesOf(opened), "");
        QVERIFY(project.settings.handEdits ==
                (HandEdits{"warped", {{"Right", {.poles = {{55, 4}, {1200, 0.7}}}}}}));
        QVERIFY(project.storedEqualizers.at(0).isPinned);
        QCOMPARE(project.verifications.at(0).result.measuredDb, (std::vector{69.5, 73.0}));
    }

    static void theSampleWithTheLabsWorkOpens()
    {
        const OpenedProject opened =
            openProject(sourceFile("tests/samples/project-v1-lab.pwproj").toStdU16String());
        QCOMPARE(lossesOf(opened), "");
        const LabWork& matrix = opened.project.lab.at("mimo");
        QCOMPARE(matrix.options.at("job"), "subwoofers");
        QVERIFY(matrix.input.paths.size() == 4 && matrix.input.paths.back().receiver == 2);
        QCOMPARE(matrix.channels->back().output, 2);
        QCOMPARE(opened.project.lab.at("convert").input.text, "1 0.5\n1 -1.8 0.9\n");
    }

    static void aDamagedOneGivesUpWhatIsWhole()
    {
        const Scratch scratch;
        saveProject(threeSeats(), scratch.path("a.pwproj"));
        const QByteArray good = scratch.read("a.pwproj");
        const auto openWith = [&](const QByteArray& bytes) {
            return openProject(scratch.with("b.pwproj", bytes));
        };

        const OpenedProject flipped = openWith(QByteArray(good).replace(good.size() / 2, 4, "oops"));
        VERIFY_CONTAINS(lossesOf(flipped), "Lost: Left, Seat 2");
        QVERIFY(fieldsOf(*flipped.project.system.outputs.at(0).measurements.at(1)) ==
                fieldsOf(*threeSeats().system.outputs[0].measurements[2]));

        const OpenedProject cut = openWith(good.left(good.size() * 5 / 6));
        VERIFY_CONTAINS(lossesOf(cut), "Lost: Left, Seat 3");
        QVERIFY(cut.project.system.measurementCount() == 2 && cut.project.notes == "Evening");

        const OpenedProject headless = openWith(QByteArray(good).replace(0, 300, QByteArray(300, '\0')));
        VERIFY_CONTAINS(lossesOf(headless), "Lost: the index");
        QCOMPARE(headless.project.system.outputs.at(0).name + ", " +
                     headless.project.system.outputs[0].measurements.at(2)->name,
                 "Left, Seat 3");

        VERIFY_REFUSED(openWith(good.left(100)), "b.pwproj is no Polewright project, or is damaged");
    }

    static void aHostileOrNewerOneIsRefused()
    {
        const Scratch scratch;
        const std::filesystem::path path = scratch.path("a.pwproj");
        const auto withEntry = [&](const char* name,
                                   const std::string& bytes) -> const std::filesystem::path& {
            saveProject(threeSeats(), path);
            putEntry(path, name, bytes);
            return path;
        };
        for (const char* name : {"../x", "/tmp/x", R"(a\..\..\x)", "C:x"})
            VERIFY_REFUSED(openProject(withEntry(name, "x")), "leads out of the project");
        VERIFY_REFUSED(
            openProject(withEntry("project.json", R"({"format": "polewright-project", "version": 4})")),
            "a.pwproj is from a newer Polewright");
        VERIFY_REFUSED(openProject(withEntry("project.json", std::string(100'000, '['))), "limit of 64");
        // Its size stands in its own header, and again in the directory.
        constexpr std::size_t realBytes = 50'000'003;
        const auto claiming = [&](std::size_t bytes) {
            withEntry("project.json", std::string(realBytes, ' '));
            return scratch.with("a.pwproj",
                                scratch.read("a.pwproj")
                                    .replace(QByteArray::fromStdString(littleEndianBytes(realBytes)),
                                             QByteArray::fromStdString(littleEndianBytes(bytes))));
        };
        VERIFY_REFUSED(openProject(claiming(1000)), "unpacks to more than the 1000 bytes that it claims");
        VERIFY_REFUSED(openProject(claiming(300 << 20)), "limit of 256 MB");
        VERIFY_REFUSED(openProject(claiming(0xFFFFFFF0)), "limit of");
        QCOMPARE(scratch.files(), QStringList{"a.pwproj"});
    }

    static void aFileThatChangedElsewhereIsNotReplaced()
    {
        const Scratch scratch;
        const std::filesystem::path path = scratch.path("a.pwproj");
        Project project = threeSeats();
        const std::string stamp = saveProject(project, path);
        QCOMPARE(projectStamp(path), stamp);
        project.notes = "Morning"; // The size stays the same.
        saveProject(project, path, stamp);
        QVERIFY_THROWS_EXCEPTION(ProjectChanged, saveProject(threeSeats(), path, stamp));
        QCOMPARE(openProject(path).project.notes, "Morning");
        QCOMPARE(scratch.files().size(), 1);
    }
};

POLEWRIGHT_TEST(ProjectTest)

} // namespace polewright::test

#include "project_test.moc"
