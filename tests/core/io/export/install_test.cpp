#include "core/io/import/equalizer/equalizer_text.h"
#include "core/io/install/installation.h"
#include "core/signal/curve.h"
#include "tests/support/fixtures.h"

#include <QDir>
#include <QDirIterator>

namespace polewright::test {
namespace {

const QByteArray stockApo = "Preamp: -6 dB\r\nInclude: example.txt\r\nGraphicEQ: 25 0; 40 0; 63 0";
const QByteArray ownCamilla = R"(# My comment
devices:
  samplerate: 44100
  chunksize: 1024
  capture: {type: Alsa, channels: 2, device: "1"}
  playback: {type: Alsa, channels: 2, device: "hw:0,0"}
filters:
  quiet: {type: Gain, parameters: {gain: -3}}
pipeline:
  - {type: Filter, channels: [0, 1], names: [quiet]}
)";

SystemFilter equalizerOf(const std::string& text)
{
    return parseEqualizerText(text, {}, 48'000, "eq.txt").channels;
}

SystemFilter cutAt63Hz(int gainDb = -9)
{
    return equalizerOf("Filter 1: ON PK Fc 63 Hz Gain " + std::to_string(gainDb) + " dB Q 4\n");
}

SystemFilter twoWay()
{
    return equalizerOf(
        "Copy: R=L\nChannel: L\nFilter: ON LP Fc 2000 Hz\nChannel: R\nFilter: ON HP Fc 2000 Hz\n");
}

/// A user's folders, with the settings among them.
struct Computer : Scratch {
    Computer()
    {
        qputenv("XDG_CONFIG_HOME", QFile::encodeName(name("settings")));
        qputenv("APPDATA", QFile::encodeName(name("settings")));
    }

    [[nodiscard]] QMap<QString, QByteArray> everything() const
    {
        QMap<QString, QByteArray> all;
        QDirIterator each(name(""), QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot,
                          QDirIterator::Subdirectories);
        while (each.hasNext()) {
            const QString file = QDir(name("")).relativeFilePath(each.next());
            all[file] = each.fileInfo().isDir() ? QByteArray() : read(file);
        }
        return all;
    }

    // NOLINTNEXTLINE(modernize-use-nodiscard): it is called for what it writes.
    InstallPlan put(const SystemFilter& filter, const ExportSettings& settings, const QString& file) const
    {
        InstallPlan plan = planInstall(filter, settings, path(file));
        install(plan);
        return plan;
    }

    [[nodiscard]] double playedDb(const QString& file, double frequencyHz, double rateHz) const
    {
        const FilterChannel first =
            parseEqualizerText(read(file).replace('\r', "").toStdString(), rateHz, rateHz, path(file))
                .channels.front();
        return gainToDb(first.filter.responseAt(frequencyHz)) + first.gainDb();
    }
};

void takeOut(const PlayerSetup& player)
{
    if (const std::optional<Installation> installation = installationIn(player))
        uninstall(*installation);
}

} // namespace

class InstallTest : public QObject {
    Q_OBJECT

private slots:
    static void equalizerApoKeepsItsOwnFiltersAndIsWarnedOf()
    {
        const Computer computer;
        computer.write("config.txt", stockApo);
        computer.write("example.txt",
                       "Filter  1: ON  PK  Fc 5000,0 Hz  Gain 4,0 dB  Q 9,00\nFilter  2: OFF None\n");
        const auto before = computer.everything();
        const InstallPlan plan = planInstall(cutAt63Hz(), {}, computer.path("config.txt"));
        QCOMPARE(computer.everything(), before);
        QCOMPARE(plan.warnings.size(), 2);
        VERIFY_CONTAINS(plan.warnings[0].text().c_str(), "in 1 of its lines, starting with \"Preamp");
        VERIFY_CONTAINS(plan.warnings[1].text().c_str(), "example.txt");
        install(plan);
        QCOMPARE(computer.read("config.txt.before-polewright"), stockApo);
        for (const double rateHz : {44'100.0, 96'000.0})
            VERIFY_NEAR(computer.playedDb("config.txt", 63, rateHz), -15, 0.1);
        computer.put(cutAt63Hz(-3), {}, "config.txt");
        VERIFY_NEAR(computer.playedDb("config.txt", 63, 48'000), -9, 0.1);
        takeOut(equalizerApoSetup);
        QCOMPARE(computer.everything(), before);
    }

    static void whatTheUserChangedSinceIsKept()
    {
        const Computer computer;
        computer.write("config.txt", "Preamp: -1 dB\n");
        computer.put(cutAt63Hz(), {}, "config.txt");
        computer.write("config.txt", computer.read("config.txt") + "Delay: 3 ms\n");
        computer.write("polewright.txt", "Preamp: -2 dB\n");
        takeOut(equalizerApoSetup);
        QCOMPARE(computer.read("config.txt").simplified(), "Preamp: -1 dB Delay: 3 ms");
        QCOMPARE(computer.files(), QStringList({"config.txt", "polewright.txt.edited"}));

        computer.write("mine.yml", ownCamilla);
        computer.put(cutAt63Hz(), {.format = "camilladsp"}, "mine.yml");
        computer.write("mine.yml", computer.read("mine.yml").replace("gain: -3", "gain: -4"));
        takeOut(camillaDspSetup);
        QVERIFY(!computer.read("mine.yml").contains("polewright"));
        VERIFY_NEAR(computer.playedDb("mine.yml", 63, 44'100), -4, 1e-6);
    }

    static void camillaDspKeepsItsDevicesAndGetsItsRate()
    {
        const Computer computer;
        computer.write("mine.yml", ownCamilla);
        const auto before = computer.everything();
        for (const ExportForm form : {ExportForm::Fir, ExportForm::Cascade}) {
            const InstallPlan plan =
                computer.put(cutAt63Hz(), {.format = "camilladsp", .form = form}, "mine.yml");
            VERIFY_CONTAINS(plan.warnings.at(0).text().c_str(), "filters of its own");
            VERIFY_CONTAINS(computer.read("mine.yml"), "device: \"1\"");
            QCOMPARE(computer.files().filter(".wav").size(), form == ExportForm::Fir ? 1 : 0);
        }
        VERIFY_NEAR(computer.playedDb("mine.yml", 63, 44'100), -12, 0.05);
        takeOut(camillaDspSetup);
        QCOMPARE(computer.everything(), before);
    }

    static void whatCouldGoWrongIsRefusedBeforeAnyChange()
    {
        const Computer computer;
        computer.write("mixing.yml", ownCamilla + "  - {type: Mixer, name: mine}\n");
        computer.write("mono.yml", QByteArray(ownCamilla).replace("channels: 2", "channels: 1"));
        computer.write("open.txt", "If: sampleRate == 48000\n");
        computer.write("config.txt", "");
        const InstallPlan stale = planInstall(cutAt63Hz(), {}, computer.path("config.txt"));
        computer.write("config.txt", "Preamp: -3 dB\n");
        const auto before = computer.everything();
        const ExportSettings camilla{.format = "camilladsp"};
        VERIFY_REFUSED(install(stale), "has changed meanwhile");
        VERIFY_REFUSED(computer.put(twoWay(), camilla, "mixing.yml"), "mixers of its own");
        VERIFY_REFUSED(computer.put(twoWay(), camilla, "mono.yml"), "plays 1");
        VERIFY_REFUSED(computer.put(cutAt63Hz(), camilla, "config.txt"), "not a configuration of CamillaDSP");
        VERIFY_REFUSED(computer.put(cutAt63Hz(), {}, "open.txt"), "without its \"EndIf\"");
        VERIFY_REFUSED(computer.put(cutAt63Hz(), {}, "none.txt"), "There is no");
        VERIFY_REFUSED(computer.put(cutAt63Hz(), {.format = "sox"}, "config.txt"), "can be installed");
        VERIFY_REFUSED(computer.put(twoWay(), {.hasCrossoverInDevice = true}, "config.txt"),
                       "cannot be installed");
        QCOMPARE(computer.everything(), before);

        QVERIFY(computer.put(twoWay(), {}, "config.txt").installation.guardsTweeter);
        VERIFY_REFUSED(computer.put(cutAt63Hz(), {}, "config.txt"), "protects a tweeter");
    }

    static void theFirstRecordStillOpens()
    {
        const Computer computer;
        QDir().mkpath(computer.name("settings/Polewright"));
        QFile::copy(sourceFile("tests/samples/installation-v1.json"),
                    computer.name("settings/Polewright/pipewire-installation.json"));
        const Installation installation = installationIn(pipeWireSetup).value_or(Installation());
        QCOMPARE(installation.sink, "living_room");
        QVERIFY(installation.guardsTweeter && installation.files.at(0).hasBackup);
        QCOMPARE(installation.folders.size(), 1);
    }
};

POLEWRIGHT_TEST(InstallTest)

} // namespace polewright::test

#include "install_test.moc"
