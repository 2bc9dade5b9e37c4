#include "tests/support/fixtures.h"
#include "ui/model/background_jobs.h"

#include <QSemaphore>
#include <QSignalSpy>
#include <QThread>

namespace polewright::test {

class BackgroundJobsTest : public QObject {
    Q_OBJECT

private slots:
    static void aNewerJobCancelsAnOlderOne()
    {
        QStringList heard;
        QSemaphore started;
        BackgroundJobs jobs;
        jobs.replace([&](const auto& job) {
            job.deliver([&] { heard << "older"; });
            started.release();
            while (!job.cancellation().isRequested())
                QThread::yieldCurrentThread();
        });
        started.acquire();
        jobs.replace([&](const auto& job) {
            job.deliver([&, worker = QThread::currentThread()] {
                heard << (worker != QThread::currentThread() ? "newer" : "same thread");
            });
        });
        QTRY_VERIFY_WITH_TIMEOUT(!jobs.isBusy(), 60'000);
        QCOMPARE(heard, QStringList{"newer"});
    }

    static void aFailureIsReportedAndLaterJobsRun()
    {
        bool hasRun = false;
        BackgroundJobs jobs;
        const QSignalSpy failures(&jobs, &BackgroundJobs::failed);
        jobs.add([](const auto&) { throw Error("It broke."); });
        jobs.add([&](const auto& job) { job.deliver([&] { hasRun = true; }); });
        QTRY_VERIFY_WITH_TIMEOUT(!jobs.isBusy(), 60'000);
        QVERIFY(hasRun);
        QCOMPARE(failures.value(0).value(0).toString(), "It broke.");
    }
};

POLEWRIGHT_TEST(BackgroundJobsTest)

} // namespace polewright::test

#include "background_jobs_test.moc"
