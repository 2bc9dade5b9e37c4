#include "ui/export/install_panel.h"

#include "ui/figures/text.h"
#include "ui/model/paths.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/page_layout.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFileDialog>

namespace polewright {
namespace {

/// Opens without blocking, and deletes itself.
QDialog* askBeforeChanging(QWidget& owner, const QString& title, const QString& action,
                           std::span<const Message> changes, std::span<const Message> warnings)
{
    auto* dialog = new QDialog(&owner);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->setObjectName(QStringLiteral("install-dialog"));
    auto* column = new QVBoxLayout(dialog);
    column->setSpacing(10);
    column->addWidget(makeHeading(title));
    for (const Message& change : changes) {
        auto* line = new QLabel(textOf(change));
        line->setTextFormat(Qt::PlainText);
        line->setWordWrap(true);
        column->addWidget(line);
    }
    auto* notice = new Notice;
    column->addWidget(notice);
    notice->report(linesOf(warnings), NoticeKind::Warning);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(action, QDialogButtonBox::AcceptRole);
    column->addWidget(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    constexpr int width = 620;
    dialog->resize(width, dialog->heightForWidth(width));
    dialog->open();
    return dialog;
}

} // namespace

InstallPanel::InstallPanel() : m_use(new QPushButton(tr("Use on this computer…"))), m_remove(new QPushButton)
{
    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(m_use);
    column->addWidget(m_remove);
    m_use->setObjectName(QStringLiteral("install"));
    m_use->setToolTip(
        tr("Shows what it would change, and then puts the equalizer into the player, with a backup"));
    m_remove->setObjectName(QStringLiteral("uninstall"));
    m_remove->setToolTip(tr("Takes the equalizer out of the player, and puts its files back as they were"));
    m_jobs.announce(*this, tr("Setting up the player"));
    connect(m_use, &QPushButton::clicked, this, &InstallPanel::plan);
    connect(m_remove, &QPushButton::clicked, this, &InstallPanel::remove);
    connect(&m_jobs, &BackgroundJobs::busyChanged, this, &InstallPanel::showButtons);
    connect(&m_jobs, &BackgroundJobs::failed, this,
            [this](const QString& message) { emit reported(message, NoticeKind::Error); });
    showButtons();
}

void InstallPanel::offer(std::shared_ptr<const SystemFilter> designs, const ExportSettings& settings)
{
    m_designs = std::move(designs);
    m_settings = settings;
    showButtons();
}

void InstallPanel::showButtons()
{
    const PlayerSetup* chosen = playerSetupFor(m_settings.format);
    m_installed = nullptr;
    for (const PlayerSetup* player : playerSetups) {
        if (isInstalledIn(*player) && (m_installed == nullptr || player == chosen))
            m_installed = player;
    }
    const bool isHere = chosen != nullptr && (chosen == &camillaDspSetup || chosen == m_installed ||
                                              !chosen->usualConfiguration().empty());
    m_use->setVisible(isHere);
    m_use->setEnabled(m_designs && !m_jobs.isBusy());
    m_remove->setVisible(m_installed != nullptr);
    m_remove->setEnabled(!m_jobs.isBusy());
    if (m_installed != nullptr)
        m_remove->setText(tr("Remove from %1…").arg(exportFormatNamed(m_installed->format).title));
    setHidden(!isHere && m_installed == nullptr);
}

void InstallPanel::plan()
{
    const auto designs = m_designs; // The design may change while a file is chosen.
    QString configuration;
    if (playerSetupFor(m_settings.format) == &camillaDspSetup && !isInstalledIn(camillaDspSetup)) {
        configuration = QFileDialog::getOpenFileName(this, tr("The configuration that CamillaDSP runs"), {},
                                                     QStringLiteral("*.yml *.yaml"));
        if (configuration.isEmpty())
            return;
    }
    m_jobs.add([this, designs, settings = m_settings, path = toPath(configuration)](const auto& job) {
        const InstallPlan planned = planUseOnComputer(*designs, settings, path, job.cancellation());
        job.deliver([this, planned] { confirm(planned); });
    });
}

void InstallPanel::confirm(const InstallPlan& plan)
{
    const QDialog* dialog = askBeforeChanging(*this, tr("Use it in %1").arg(plan.installation.playerTitle()),
                                              tr("Install"), plan.changes, plan.warnings);
    connect(dialog, &QDialog::accepted, this, [this, plan] { run([plan] { return useOnComputer(plan); }); });
}

void InstallPanel::remove()
{
    m_jobs.add([this, player = m_installed](const auto& job) {
        const std::optional<Installation> found = installationIn(*player);
        if (!found)
            return;
        job.deliver([this, installation = *found] {
            std::vector<Message> warnings;
            if (const std::optional<Message> danger = dangerOfRemoving(installation))
                warnings.push_back(*danger);
            const QDialog* dialog = askBeforeChanging(
                *this, tr("Remove it from %1").arg(installation.playerTitle()), tr("Remove"),
                std::array{Message("Put %1 back as it was.", installation.files.back().path.parent_path()),
                           Message(installation.player->reloading)},
                warnings);
            connect(dialog, &QDialog::accepted, this, [this, installation] {
                run([installation] { return removeFromComputer(installation); });
            });
        });
    });
}

void InstallPanel::run(std::function<PlayerReport()> change)
{
    m_jobs.add([this, change = std::move(change)](const auto& job) {
        job.deliverSurely([this, report = change()] {
            emit reported(linesOf(report.lines),
                          report.isInEffect ? NoticeKind::Success : NoticeKind::Warning);
        });
    });
}

} // namespace polewright
