#pragma once

#include "audio/devices/installed_player.h"
#include "ui/model/background_jobs.h"
#include "ui/model/notice_kind.h"

#include <QWidget>

class QPushButton;

namespace polewright {

/// Puts the export into a player on this computer, and takes it out again. Each button shows only where it
/// can.
class InstallPanel : public QWidget {
    Q_OBJECT

public:
    InstallPanel();

    /// @param designs Null while there is nothing to export.
    void offer(std::shared_ptr<const SystemFilter> designs, const ExportSettings& settings);

signals:
    void reported(const QString& message, NoticeKind kind);

private:
    void showButtons();
    void plan();
    void confirm(const InstallPlan& plan);
    void remove();
    void run(std::function<PlayerReport()> change);

    std::shared_ptr<const SystemFilter> m_designs;
    ExportSettings m_settings;
    const PlayerSetup* m_installed = nullptr;
    QPushButton* m_use;
    QPushButton* m_remove;
    BackgroundJobs m_jobs;
};

} // namespace polewright
