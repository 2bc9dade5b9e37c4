#include "audio/devices/device_match.h"
#include "audio/take/measure_options.h"
#include "audio/take/route.h"
#include "tests/support/rigs.h"

namespace polewright::test {

class DevicesTest : public QObject {
    Q_OBJECT

private slots:
    static void devicesAreFoundByNameOrNumber()
    {
        AudioSystem audio(
            {{.name = "USB mic", .outputChannels = 0}, {.name = "USB DAC"}, {.name = "USB DAC 2"}});
        QCOMPARE(audio.find("USB DAC", Direction::Output).index, 1);
        QCOMPARE(audio.find("3", Direction::Output).index, 2);
        QCOMPARE(audio.find("usb MIC", Direction::Input).index, 0);
        VERIFY_REFUSED(audio.find("usb d", Direction::Output), "Several devices");
        VERIFY_REFUSED(audio.find("usb MIC", Direction::Output), "no output device");
    }

    static void aRememberedDeviceIsFoundAgain_data()
    {
        QTest::addColumn<QByteArray>("remembered");
        QTest::addColumn<QByteArray>("listed");
        QTest::addColumn<bool>("isSame");
        const QByteArray whole = "Kopfhörer (Gerät für Wohnzimmer, Süd)";
        const QByteArray cut = QString(whole).left(31).toUtf8();
        QTest::newRow("cut now") << "MME: " + whole << cut << true;
        QTest::newRow("cut then") << "MME: " + cut << whole << true;
        QTest::newRow("in a code page") << "MME: " + QString(cut).toLatin1() << whole << true;
        QTest::newRow("cut through a letter") << QByteArray("MME: Lautsprecher (Realtek Audioger\xC3")
                                              << QByteArray("Lautsprecher (Realtek Audiogerät)") << true;
        QTest::newRow("another card number") << QByteArray("MME: Umik-1: USB Audio (hw:2,0)")
                                             << QByteArray("Umik-1: USB Audio (hw:1,0)") << true;
        QTest::newRow("another port")
            << QByteArray("MME: Mikrofon (Umik-1)") << QByteArray("Mikrofon (2- Umik-1)") << true;
        QTest::newRow("another subdevice") << QByteArray("MME: HDA Intel PCH: HDMI Output (hw:0,3)")
                                           << QByteArray("HDA Intel PCH: HDMI Output (hw:0,7)") << false;
        QTest::newRow("another host API") << "WASAPI: " + whole << cut << false;
        QTest::newRow("another ending")
            << "MME: " + whole << QByteArray("Kopfhörer (Gerät für Wohnzimmer, Nord)") << false;
    }

    static void aRememberedDeviceIsFoundAgain()
    {
        QFETCH(QByteArray, remembered);
        QFETCH(QByteArray, listed);
        QFETCH(bool, isSame);
        const std::vector<Device> devices{
            {"MME", "Kopfhörer (Gerät für Küche)", 1},
            {.hostApi = "MME", .name = listed.toStdString(), .inputChannels = 1, .index = 7}};
        const std::vector<Device> matches = bestMatches(devices, remembered.toStdString(), Direction::Input);
        QCOMPARE(matches.size(), isSame ? 1U : 0U);
        QVERIFY(!isSame || matches.front().index == 7);
    }

    static void aRouteAvoidsMonoStreamsAndSharesOneWhereItCan()
    {
        Simulation rig = quietRig();
        rig.outputChannels = 8;
        AudioSystem audio({rig});
        MeasureSettings settings = settingsFor(rig);
        QCOMPARE(findRoute(audio, settings).output.value_or(Port()).channels, 2);
        QVERIFY(findRoute(audio, settings).isDuplex);
        settings.programme.channels = {4};
        settings.hasSeparateStreams = true;
        QCOMPARE(findRoute(audio, settings).output.value_or(Port()).channels, 6);
        QVERIFY(!findRoute(audio, settings).isDuplex);
        settings.loopbackChannel = 1;
        VERIFY_REFUSED(findRoute(audio, settings), "both a microphone and the loopback");
    }

    static void everyOptionReadsWhatItPrints()
    {
        const MeasureSettings unusual{.programme = {{Band{30, 900}, 7, -33}, {4, 2}, 3, 5, 1, 6},
                                      .inputChannels = {3, 1},
                                      .loopbackChannel = 2,
                                      .sampleRateHz = 96'000,
                                      .hasSeparateStreams = true,
                                      .countdownSeconds = 9};
        MeasureSettings read;
        for (const MeasureOption& option : measureOptions()) {
            QVERIFY2(option.format(read) != option.format(unusual), option.name);
            option.parse(read, option.format(unusual));
            QCOMPARE(option.format(read), option.format(unusual));
        }
        QVERIFY(read.programme == unusual.programme);
    }
};

POLEWRIGHT_TEST(DevicesTest)

} // namespace polewright::test

#include "devices_test.moc"
