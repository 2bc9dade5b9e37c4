#pragma once

#include <QStatusBar>

namespace polewright {

class BackgroundJobs;

/// Shows whatever work has lasted longer than a moment, with its progress and Cancel.
class ActivityBar : public QStatusBar {
public:
    ActivityBar();

    /// Every announced set of jobs that belongs to the window by now.
    void watchJobsOf(const QObject& window);

private:
    void watch(BackgroundJobs& jobs);
};

} // namespace polewright
