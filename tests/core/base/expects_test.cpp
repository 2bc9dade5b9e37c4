#include "core/base/expects.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"
#include "tests/support/fixtures.h"

#include <QCoreApplication>
#include <QProcess>

#include <array>

namespace polewright::test {

class ExpectsTest : public QObject {
    Q_OBJECT

private slots:
    static void aBrokenPreconditionStopsWithItsPlace()
    {
        // The test runs itself again, and breaks one there.
        const QByteArray broken = qgetenv("POLEWRIGHT_BREAK");
        if (broken == "fft.cpp")
            forwardFft(std::array{1.0, 2.0}, 3);
        if (broken == "curve.cpp")
            interpolateAscending(std::array{0.0, 1.0}, std::array{0.0, 1.0}, std::array{0.7, 0.2});
        QVERIFY(broken.isEmpty());

        for (const char* file : {"fft.cpp", "curve.cpp"}) {
            QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
            environment.insert("POLEWRIGHT_BREAK", file);
            QProcess again;
            again.setProcessEnvironment(environment);
            again.start(QCoreApplication::applicationFilePath(),
                        {"expects_test", QTest::currentTestFunction()});
            QVERIFY(again.waitForFinished(-1));
            QVERIFY(again.exitStatus() == QProcess::CrashExit || again.exitCode() != 0);
            const QString said = QString::fromUtf8(again.readAllStandardError());
            VERIFY_CONTAINS(said, file);
            VERIFY_CONTAINS(said, "a precondition is broken");
        }
    }

    static void switchedOffNothingStopsOrIsWorkedOut()
    {
        int asked = 0;
        const auto costly = [&] { return ++asked > 0; };
        setChecksPreconditions(false);
        expects(false);
        expects(costly);
        setChecksPreconditions(true);
        QCOMPARE(asked, 0);
        expects(costly);
        QCOMPARE(asked, 1);
    }
};

POLEWRIGHT_TEST(ExpectsTest)

} // namespace polewright::test

#include "expects_test.moc"
