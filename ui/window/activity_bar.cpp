#include "ui/window/activity_bar.h"

#include "ui/model/background_jobs.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QTimer>
#include <QToolButton>

namespace polewright {

ActivityBar::ActivityBar()
{
    setSizeGripEnabled(false);
    setContentsMargins(10, 0, 10, 0);
    setFixedHeight(fontMetrics().height() + 12); // The pages must not jump when work begins.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setStyleSheet(QStringLiteral("QStatusBar::item { border: none; }"));
}

void ActivityBar::watchJobsOf(const QObject& window)
{
    for (BackgroundJobs* jobs : window.findChildren<BackgroundJobs*>())
        watch(*jobs);
}

void ActivityBar::watch(BackgroundJobs& jobs)
{
    auto* activity = new QWidget;
    auto* label = new QLabel;
    auto* progress = new QProgressBar;
    auto* button = new QToolButton;
    auto* moment = new QTimer(activity);
    progress->setAccessibleName(jobs.activity());
    progress->setTextVisible(false);
    progress->setFixedSize(110, 8);
    button->setObjectName(QStringLiteral("cancel"));
    button->setAccessibleDescription(jobs.activity());
    button->setStyleSheet(
        QStringLiteral("QToolButton { border: none; color: palette(link); } "
                       "QToolButton:hover, QToolButton:focus { text-decoration: underline; }"));
    moment->setSingleShot(true);
    moment->setInterval(400);
    auto* row = new QHBoxLayout(activity);
    row->setContentsMargins(0, 0, 16, 0);
    for (QWidget* part : std::initializer_list<QWidget*>{label, progress, button})
        row->addWidget(part);
    addWidget(activity);
    activity->hide();

    connect(moment, &QTimer::timeout, activity, &QWidget::show);
    connect(&jobs, &BackgroundJobs::busyChanged, activity, [=, &jobs](bool isBusy) {
        label->setText(jobs.isPaused() ? tr("%1: stopped").arg(jobs.activity()) : jobs.activity());
        button->setText(jobs.isPaused() ? tr("Resume") : tr("Cancel"));
        progress->setRange(0, 0);
        progress->setVisible(isBusy);
        activity->setVisible(jobs.isPaused());
        if (isBusy)
            moment->start();
        else
            moment->stop();
    });
    connect(&jobs, &BackgroundJobs::progressed, activity, [progress](double share) {
        progress->setRange(0, 100);
        progress->setValue(static_cast<int>(100 * share));
    });
    connect(button, &QToolButton::clicked, &jobs,
            [&jobs] { jobs.isPaused() ? jobs.resume() : jobs.interrupt(); });
}

} // namespace polewright
