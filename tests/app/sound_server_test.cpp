#include "core/io/measurement/measurement_file.h"
#include "core/signal/curve.h"
#include "tests/app/checks.h"
#include "tests/app/program.h"
#include "tests/support/filters.h"

namespace polewright::test {
namespace {

/// In the script, `cli` is polewright-cli.
Finished runBesideServer(const Scratch& scratch, const QString& server, const QByteArray& script)
{
    scratch.write("script.sh", "set -e\nprogram=$1\ncli() { \"$program\" \"$@\"; }\n" + script);
    return runProgram(scratch, {"bash", sourceFile("tests/support/sound_server.sh"), server, "bash",
                                "script.sh", commandLineProgram()});
}

QJsonObject listedDevice(const Scratch& scratch, const QString& name)
{
    for (const auto& device : QJsonDocument::fromJson(scratch.read("devices.json"))["devices"].toArray()) {
        if (device.toObject()["name"] == name)
            return device.toObject();
    }
    return {};
}

} // namespace

class SoundServerTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { SKIP_ALL_UNLESS(isLinux(), "It needs Linux, for PipeWire and PulseAudio"); }

    static void eachOutputSoundsOnItsOwnChannel_data()
    {
        QTest::addColumn<QString>("server");
        QTest::newRow("PipeWire") << "pipewire";
        QTest::newRow("PulseAudio") << "pulseaudio";
    }

    /// The server's own recorder listens. Its sink has the centre fifth, where WAVE has it third.
    static void eachOutputSoundsOnItsOwnChannel()
    {
        QFETCH(const QString, server);
        const Scratch scratch;
        VERIFY_SUCCEEDS(runBesideServer(scratch, server, R"(cli devices --json >devices.json
for channel in 1 2 3 4 5 6; do
    parec -d living_room.monitor --raw --format=float32le --rate=48000 --channels=6 --latency-msec=200 \
        --channel-map=front-left,front-right,rear-left,rear-right,front-center,lfe >$channel.raw &
    until [ -s $channel.raw ]; do sleep 0.05; done
    cli rta --output 'Living room' --output-channel $channel --input living_room.monitor --input-channel $channel \
        --seconds 1 --out $channel.txt
    kill $!
done)"));
        const QJsonObject sink = listedDevice(scratch, "Living room");
        QCOMPARE(sink["host_api"].toString(), QTest::currentDataTag());
        QCOMPARE(sink["output_channels"].toInt(), 6);
        QVERIFY(listedDevice(scratch, "Headphones")["default_output"].toBool());
        for (std::size_t played = 0; played < 6; ++played) {
            const QByteArray bytes = scratch.read(QString::number(played + 1) + ".raw");
            std::array<double, 6> energies{};
            const std::span samples(reinterpret_cast<const float*>(bytes.data()),
                                    bytes.size() / sizeof(float));
            for (std::size_t n = 0; n < samples.size(); ++n)
                energies[n % 6] += samples[n] * samples[n];
            const double own = std::exchange(energies[played], 0);
            QVERIFY(own > 1);
            VERIFY_AT_MOST(std::ranges::max(energies) / own, 1e-10);
        }
    }

    static void theChosenSourceIsRecorded()
    {
        const Scratch scratch;
        const Finished finished = runBesideServer(scratch, "pipewire", R"(
take() { cli measure --output 'Living room' --output-channel $1 --input "$2" --length 1 --no-level-check --out "$1 $2.wav"; }
take 1 'Left mic'
take 2 right_mic
! take 1 'Right mic')");
        VERIFY_SUCCEEDS(finished);
        QCOMPARE(readMeasurement(scratch.path("2 right_mic.wav")).take.inputDevice, "PipeWire: Right mic");
        QVERIFY(scratch.files().contains("1 Left mic.wav") && !scratch.files().contains("1 Right mic.wav"));
    }

    static void anInstalledEqualizerIsHeardAndLeavesNothing()
    {
        const Scratch scratch;
        scratch.write("eq.txt", "Preamp: -6 dB\nFilter 1: ON PK Fc 63 Hz Gain -9 dB Q 4\n"
                                "Filter 2: ON PK Fc 2000 Hz Gain 5 dB Q 1\n");
        const Finished finished = runBesideServer(scratch, "pipewire", R"(
state() { (cd "$XDG_CONFIG_HOME" && find . -path ./pulse -prune -o -print -type f -exec cksum {} + | sort); }
take() { cli measure --output default --input 'Left mic' --length 2 --no-level-check --out $1.wav; }
await() { for _ in {1..200}; do pactl get-default-sink | grep -qx $1 && return; sleep 0.05; done; false; }
pactl set-default-sink living_room
await living_room
state >before
cli export eq.txt --install
await polewright_input
take through
cli export eq.txt --install
cli export --uninstall
await living_room
state >after
take plain)");
        VERIFY_SUCCEEDS(finished);
        VERIFY_CONTAINS(finished.output, "It plays on \"Living room\"");
        QCOMPARE(scratch.read("after"), scratch.read("before"));
        const Measurement through = readMeasurement(scratch.path("through.wav"));
        const Measurement plain = readMeasurement(scratch.path("plain.wav"));
        QCOMPARE(through.take.warnings.size(), 1);
        VERIFY_CONTAINS(through.take.warnings.front().c_str(), "through Polewright's own equalizer");
        QVERIFY(plain.take.warnings.empty());
        Cascade design{.gain = dbToGain(-6)};
        design.peak(63, -9, 4).peak(2000, 5, 1);
        double worstDb = 0;
        for (const double hz : logGridHz({30, 18'000}, 12)) {
            const Complex heard =
                fourierAt(*through.impulseResponse(), hz) / fourierAt(*plain.impulseResponse(), hz);
            worstDb = std::max(worstDb, std::abs(gainToDb(heard / design.at(hz))));
        }
        qInfo("%.4f dB from the design", worstDb);
        VERIFY_AT_MOST(worstDb, 0.05);
    }
};

POLEWRIGHT_TEST(SoundServerTest)

} // namespace polewright::test

#include "sound_server_test.moc"
