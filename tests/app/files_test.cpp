// Projects, batches, limits and locales on the command line.
#include "core/base/little_endian.h"
#include "core/io/project/project_file.h"
#include "tests/app/checks.h"
#include "tests/app/program.h"

#include <QDir>
#include <QElapsedTimer>
#include <QProcess>

#include <random>
#include <thread>
#include <utility>

namespace polewright::test {
namespace {

void writeRooms(const Scratch& scratch)
{
    for (const int seed : {1, 2, 3})
        writeImpulseResponse(scratch.path(QString("room%1.wav").arg(seed)), noisyRoom(seed));
}

bool hasScrap(const Scratch& scratch)
{
    return !QDir(scratch.name("")).entryList({".polewright-*.tmp.*"}, QDir::Files | QDir::Hidden).isEmpty();
}

QByteArray wavClaiming(int channels, int rateHz, std::size_t dataBytes)
{
    const auto word = [](std::size_t number) { return QByteArray::fromStdString(littleEndianBytes(number)); };
    return "RIFF" + word(dataBytes + 36) + "WAVEfmt " + word(16) + word(1 + (channels << 16)) + word(rateHz) +
           word(2UL * rateHz * channels) + word(2 * channels + (16 << 16)) + "data" + word(dataBytes) +
           QByteArray(8200, '\1');
}

} // namespace

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    static void aProjectIsAnInput()
    {
        const Scratch scratch;
        writeRooms(scratch);
        scratch.write("theirs.txt", "Filter 1: ON PK Fc 100 Hz Gain -3 dB Q 1\n");
        const QString pair = "--speaker Left room1.wav room2.wav --speaker Right room3.wav --method warped "
                             "--sections 8 --target tilt:-0,5 --correct-below 2k";
        VERIFY_SUCCEEDS(runCli(scratch, "project --against theirs.txt --out room.pwproj " + pair));
        VERIFY_SUCCEEDS(runCli(scratch, "design --out direct.json " + pair));
        VERIFY_SUCCEEDS(runCli(scratch, "design room.pwproj --out stored.json"));
        QCOMPARE(scratch.read("stored.json"), scratch.read("direct.json"));
        VERIFY_SUCCEEDS(runCli(scratch, "export room.pwproj --format csv --out stored.csv"));
        VERIFY_SUCCEEDS(runCli(scratch, "export direct.json --format csv --out direct.csv"));
        QCOMPARE(scratch.read("stored.csv"), scratch.read("direct.csv"));
        const Finished chosen = runCli(scratch, "response room.pwproj --loudspeaker left --position 2");
        VERIFY_SUCCEEDS(chosen);
        QCOMPARE(chosen.output, runCli(scratch, "response room2.wav").output);
        const QJsonDocument compared =
            runCli(scratch, "compare room.pwproj --loudspeaker 2 --sections 4 --json").json();
        QCOMPARE(compared["imported"][0]["name"].toString(), "theirs.txt");
        QCOMPARE(compared["methods"][1]["sections"].toArray().size(), 4);

        // Without us: Python's own zip and JSON, and libsndfile.
        NEEDS_LINUX_FOR("/usr/bin/python3");
        const QString script = R"(import io, json, soundfile, zipfile
z = zipfile.ZipFile("room.pwproj")
name = json.loads(z.read("project.json"))["loudspeakers"][1]["positions"][0]["file"]
assert z.testzip() is None and (soundfile.read(io.BytesIO(z.read(name)))[0] == soundfile.read("room3.wav")[0]).all())";
        VERIFY_SUCCEEDS(runProgram(scratch, {"/usr/bin/python3", "-c", script}));
    }

    static void noLoudspeakerIsLostUnseen()
    {
        const Scratch scratch;
        writeRooms(scratch);
        VERIFY_SUCCEEDS(runCli(
            scratch, "project --speaker L room1.wav --speaker R room2.wav --method warped --out a.pwproj"));
        QByteArray bytes = scratch.read("a.pwproj");
        VERIFY_CONTAINS(runCli(scratch, "project room3.wav --out a.pwproj").errors, "--replace");
        QVERIFY(scratch.read("a.pwproj") == bytes);
        VERIFY_CONTAINS(runCli(scratch, "project a.pwproj room3.wav --out b.pwproj").errors, "--loudspeaker");
        scratch.write("hit.pwproj", bytes.replace(bytes.size() / 4, 4, "oops"));
        for (const char* command :
             {"export hit.pwproj --format sox --out eq.txt", "batch hit.pwproj --out eq"}) {
            const Finished refused = runCli(scratch, command);
            VERIFY_CONTAINS(refused.errors, "wrong loudspeakers");
            QCOMPARE(refused.exitCode, 1);
        }
        VERIFY_SUCCEEDS(runCli(scratch, "project hit.pwproj --out whole.pwproj"));
    }

    static void aKilledSaveLeavesTheOldOrTheNewProject()
    {
        const Scratch scratch;
        writeRooms(scratch);
        const auto startSaving = [&](QProcess& process, int round) {
            for (const QString& scrap :
                 QDir(scratch.name("")).entryList({".polewright-*"}, QDir::Files | QDir::Hidden))
                QFile::remove(scratch.name(scrap));
            process.setWorkingDirectory(scratch.name(""));
            process.start(commandLineProgram(), QStringList{"project", "--replace", "--no-design", "--out",
                                                            "a.pwproj", "--notes", QString::number(round)} +
                                                    QStringList(24, "room1.wav"));
            while (!hasScrap(scratch) && !process.waitForFinished(0))
                std::this_thread::yield();
        };
        // Each kill comes at a random moment from the start of writing to twice the time that it takes.
        QProcess first;
        startSaving(first, 0);
        QElapsedTimer timer;
        timer.start();
        first.waitForFinished(-1);
        std::mt19937 random;
        qint64 longestNs = 2 * timer.nsecsElapsed() + 1'000'000;
        std::string notes = "0";
        int replaced = 0;
        for (int round = 1; round <= 200; ++round) {
            QProcess process;
            startSaving(process, round);
            std::this_thread::sleep_for(std::chrono::nanoseconds(random() % longestNs));
            process.kill();
            process.waitForFinished(-1);
            const OpenedProject opened = openProject(scratch.path("a.pwproj"));
            QVERIFY(opened.losses.empty() && opened.project.system.measurementCount() == 24);
            QVERIFY(opened.project.notes == notes || opened.project.notes == std::to_string(round));
            const bool isNew = std::exchange(notes, opened.project.notes) != opened.project.notes;
            replaced += isNew ? 1 : 0;
            longestNs +=
                (isNew ? -1 : 1) * longestNs / 10; // So that both happen, however fast the machine is.
        }
        qInfo("%d of 200 saves were killed before they took effect", 200 - replaced);
        QVERIFY(replaced > 10 && replaced < 190);
    }

    static void aFullDiskOrALockedFolderLeavesTheOldProject()
    {
        NEEDS_LINUX_FOR("bash and ulimit");
        const Scratch scratch;
        writeRooms(scratch);
        VERIFY_SUCCEEDS(runCli(scratch, "project room1.wav --no-design --out a.pwproj"));
        const QByteArray old = scratch.read("a.pwproj");
        // Root may write anywhere, unless it gives that up.
        const QString unprivileged = "$( ((EUID)) || echo setpriv --bounding-set=-dac_override) ";
        for (const QString& before :
             {QString("ulimit -f 50; "), "chmod 555 .; trap 'chmod 755 .' EXIT; " + unprivileged}) {
            const Finished failed = runInShell(
                scratch, before + "$0 project room2.wav room3.wav --no-design --replace --out a.pwproj");
            if (failed.errors.contains("setpriv"))
                QSKIP("Root cannot give up its right to write here");
            VERIFY_CONTAINS(failed.errors, "Cannot write a.pwproj");
            QCOMPARE(failed.exitCode, 1);
            QVERIFY(scratch.read("a.pwproj") == old);
            QCOMPARE(runInShell(scratch, "ls -A | wc -l").output.trimmed(), "4");
        }
    }

    static void oneBadFileDoesNotStopABatch()
    {
        const Scratch scratch;
        writeRooms(scratch);
        scratch.write("room1.txt", "20 70\n200 76\n2000 70\n20000 70\n");
        scratch.write("room2.csv", "nonsense\n");
        const Finished batch = runCli(scratch, "batch . --method warped --sections 6 --out eq --json");
        QCOMPARE(batch.exitCode, 1);
        VERIFY_CONTAINS(batch.errors, "[5/5]");
        VERIFY_CONTAINS(batch.json()["results"][2]["reason"].toString(), "room2.csv holds no table");
        QCOMPARE(QDir(scratch.name("eq")).entryList(QDir::Files).size(), 4);
        VERIFY_SUCCEEDS(runCli(scratch, "design room3.wav --method warped --sections 6 --out alone.json"));
        QCOMPARE(scratch.read("eq/room3.json"), scratch.read("alone.json"));
        VERIFY_SUCCEEDS(
            runCli(scratch, "batch room1.wav --method parametric --sections 2 --format peq --out ."));
        QVERIFY(scratch.read("room1 (2).txt").startsWith("Preamp") &&
                scratch.read("room1.txt").startsWith("20 70"));
    }

    static void eachLimitIsNamedInLittleMemory()
    {
        NEEDS_LINUX_FOR("bash and ulimit");
        const Scratch scratch;
        writeRooms(scratch);
        const QByteArray filter =
            R"({"format": "polewright-filter", "version": 1, "channels": [{"sample_rate": 48000, "fir": [1], "sections": [)";
        const QByteArray section = R"({"b0": 0, "b1": 0, "a1": 0, "a2": 0.5})";
        scratch.write("slow.wav", wavClaiming(1, 7999, 8200));
        scratch.write("fast.wav", wavClaiming(1, 768'001, 8200));
        scratch.write("wide.wav", wavClaiming(1025, 48'000, 8200));
        scratch.write("claim.wav", wavClaiming(1, 48'000, 1 << 30));
        scratch.write("long.wav", wavClaiming(1, 48'000, 1 << 30));
        scratch.write("claim.pir", QByteArray("PIR").leftJustified(24, '\0') +
                                       QByteArray("\x80\xBB\0\0\0\0\0\x70", 8) + QByteArray(99, '\0'));
        scratch.write(
            "claim.txt",
            "* Impulse Response data\n4000000000 // Response length\n1E-5 // Sample interval\n0.1\n");
        scratch.write("big.txt", QByteArray("20 1\n").repeated(2000));
        scratch.write("deep.json", QByteArray(1'000'000, '['));
        scratch.write("order.json", filter + (section + ',').repeated(4000) + section + "]}]}");
        scratch.write("many.txt", QByteArray("Filter: ON PK Fc 100 Hz Gain 1 dB Q 1\n").repeated(513));
        scratch.write("big.pwproj", "PK");
        for (const auto& [name, bytes] : {std::pair<const char*, std::uintmax_t>("long.wav", (1 << 30) + 44),
                                          {"big.txt", 257 << 20},
                                          {"big.pwproj", 5ULL << 30}})
            std::filesystem::resize_file(scratch.path(name), bytes);
        const QString cap = hasAddressSanitizer() ? "" : "ulimit -v 2000000; ";
        for (const auto& [line, limit] :
             {std::pair("response slow.wav", "limits of 8000 to 768000"),
              {"response fast.wav", "limits of 8000 to 768000"},
              {"response wide.wav", "limit of 1024"},
              {"response claim.wav", "limit of 67108864"},
              {"response long.wav", "limit of 67108864"},
              {"response claim.pir", "limit of 67108864"},
              {"response long.wav --raw s16le --input-rate 48k", "limit of 67108864"},
              {"response claim.txt", "limit of 67108864"},
              {"response big.txt", "limit of 256 MB"},
              {"response big.pwproj", "limit of 4 GB"},
              {"export deep.json --format sos --out x", "limit of 64"},
              {"export order.json --format sos --out x", "limit of 8000"},
              {"export many.txt --format sos --out x", "limit of 512"},
              {"design room1.wav --sections 513 --out x", "from 1 to 512"}}) {
            QElapsedTimer timer;
            timer.start();
            const Finished refused = runInShell(scratch, cap + "$0 " + line);
            VERIFY_CONTAINS(refused.errors, limit);
            QVERIFY2(refused.exitCode == 1 || refused.exitCode == 2, line);
            qInfo("%s: %lld ms", line, timer.elapsed());
        }
    }

    static void aGermanOrTurkishLocaleChangesNothing()
    {
        NEEDS_LINUX_FOR("bash and localedef");
        const Scratch scratch;
        VERIFY_SUCCEEDS(runInShell(
            scratch, "for l in de_DE tr_TR; do localedef -i $l -f UTF-8 ./$l.UTF-8 || exit 1; done"));
        scratch.write("LIVING.TXT",
                      "FREQUENCY (KHZ);SPL;PHASE\n0,02;70,5;0\n0,2;76,25;10\n2;70;20\n20;68;30\n");
        // Drawing starts Qt, which takes on the locale for the whole process.
        const QString script =
            "$0 compare LIVING.TXT --sections 3 --phase MINIMUM --plot a.svg --json && cat a.svg &&"
            "$0 project LIVING.TXT --replace --sections 3 --out I.PWPROJ && $0 export I.PWPROJ --format c "
            "--out I.h && cat I.h";
        const Finished plain = runInShell(scratch, "export LC_ALL=C.UTF-8; " + script);
        VERIFY_SUCCEEDS(plain);
        for (const char* locale : {"de_DE", "tr_TR"}) {
            const QString setting = QString("export LOCPATH=$PWD LC_ALL=%1.UTF-8; ").arg(locale);
            QCOMPARE(runInShell(scratch, setting + "locale decimal_point").output, ",\n");
            QCOMPARE(runInShell(scratch, setting + script).output, plain.output);
        }
    }
};

POLEWRIGHT_TEST(FilesTest)

} // namespace polewright::test

#include "files_test.moc"
