// Usage: PROGRAM NAME_test [QtTest's arguments]
#include "tests/support/test_main.h"

#include "core/base/expects.h"

#include <QApplication>
#include <QFile>
#include <QFileInfo>
#include <QSettings>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <cmath>
#include <map>
#include <memory>

namespace polewright::test {
namespace {

std::map<QString, QObject* (*)()>& registry()
{
    static std::map<QString, QObject* (*)()> tests;
    return tests;
}

/// No test may find the machine's own sound devices, let alone play on them. The loopback rig overrides this.
void hideSoundDevices(const QTemporaryDir& folder)
{
    QFile config(folder.filePath("asound.conf"));
    if (config.open(QIODevice::WriteOnly)) // PortAudio 19.6 aborts unless one listed device fails to open.
        config.write("pcm.unopenable { type empty; slave.pcm missing }\n");
    qputenv("ALSA_CONFIG_PATH", QFile::encodeName(config.fileName()));
    qputenv("JACK_DEFAULT_SERVER", "polewright-no-server");
    qputenv("JACK_NO_START_SERVER", "1");
    qputenv("PULSE_SERVER", "unix:" + QFile::encodeName(folder.filePath("none")));
#ifndef Q_OS_LINUX
    qputenv("POLEWRIGHT_NO_SOUND_DEVICES", "1");
#endif
}

} // namespace

bool registerTest(const char* file, QObject* (*create)())
{
    return registry().emplace(QFileInfo(QString::fromUtf8(file)).baseName(), create).second;
}

QByteArray describeDistance(double actual, double expected, double tolerance)
{
    if (std::abs(actual - expected) <= tolerance)
        return {};
    return QString(" is %1, not within %2 of %3")
        .arg(actual, 0, 'g', 10)
        .arg(tolerance)
        .arg(expected)
        .toUtf8();
}

} // namespace polewright::test

int main(int argc, char** argv)
{
    using namespace polewright::test;
    const QTemporaryDir folder;
    hideSoundDevices(folder);
    polewright::setChecksPreconditions(true);
    qputenv("POLEWRIGHT_CHECK_PRECONDITIONS", "1"); // For the programs that a test starts.
    qputenv("QT_QPA_PLATFORM", "offscreen");
#ifdef Q_OS_WIN
    qputenv("QT_QPA_FONTDIR", qgetenv("SystemRoot") + "/Fonts"); // Off screen, Qt knows of none.
    qputenv("QT_FORCE_STDERR_LOGGING", "1"); // Without a console, the results would go to a debugger.
#endif
    qputenv("XDG_RUNTIME_DIR", QFile::encodeName(folder.path()));
    qputenv("XDG_DATA_HOME", QFile::encodeName(folder.path())); // Where a window keeps its unsaved work.
    // No test may see, or change, what the user has installed in a player.
    qputenv("XDG_CONFIG_HOME", QFile::encodeName(folder.path()));
    qputenv("APPDATA", QFile::encodeName(folder.path()));
    qputenv("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + QFile::encodeName(folder.filePath("none")));
#ifndef Q_OS_LINUX
    QStandardPaths::setTestModeEnabled(true); // There, only this keeps the tests from the user's own.
#endif
    qputenv("QTEST_FUNCTION_TIMEOUT", "1800000");
    qputenv("QTEST_DISABLE_STACK_DUMP", "1"); // It forks, and so hangs if the crash was inside malloc.
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder.path());
    const QApplication application(argc, argv);

    QStringList arguments = QApplication::arguments();
    const auto found = registry().find(arguments.value(1));
    if (found == registry().end()) {
        for (const auto& entry : registry())
            qWarning("Usage: %s %s", argv[0], qPrintable(entry.first));
        return 2;
    }
    arguments.removeAt(1);
    const std::unique_ptr<QObject> test(found->second());
    if (QTest::qExec(test.get(), arguments) != 0)
        return 1;
    return test->property("isSkipped").toBool() ? 77 : 0;
}
