#include "ui/files/project_actions.h"

#include "core/base/text.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/save_dialog.h"

#include <QFileInfo>
#include <QInputDialog>
#include <QMenu>
#include <QMessageBox>

namespace polewright {

ProjectActions::ProjectActions(Document& document, ProjectStore& store, Notice& notice, QWidget& window)
    : QObject(&window), m_document(document), m_store(store), m_notice(notice), m_window(window)
{
    connect(&store, &ProjectStore::stateChanged, this, &ProjectActions::showTitle);
    connect(&store, &ProjectStore::stateChanged, this, [this] {
        if (m_afterOpening && !m_store.isBusy())
            std::exchange(m_afterOpening, nullptr)();
    });
    // Queued, so that a cancelled save is heard of first.
    connect(&store, &ProjectStore::stateChanged, this, &ProjectActions::resumeSaving, Qt::QueuedConnection);
    connect(&store, &ProjectStore::opened, this, [this] { m_isSaveWaiting = false; });
    connect(&store, &ProjectStore::conflicted, this, &ProjectActions::settleConflict);
    connect(&store, &ProjectStore::failed, this, [this](const QString& message) {
        m_afterSaving = nullptr;
        m_isSaveWaiting = false;
        m_notice.report(message);
    });
    connect(&store, &ProjectStore::saved, this, [this] {
        m_notice.dismiss();
        m_isSaveWaiting = m_isSaveWaiting && m_store.isModified();
        if (m_isSaveWaiting)
            return;
        if (const std::function<void()> next = std::exchange(m_afterSaving, nullptr))
            whenSafe(next); // There may have been edits meanwhile.
    });
    showTitle();
}

void ProjectActions::addTo(QMenu& menu)
{
    menu.addAction(tr("&New project"), QKeySequence::New, this,
                   [this] { whenSafe([this] { m_store.startAfresh(); }); });
    menu.addAction(tr("&Save project"), QKeySequence::Save, this, [this] { save(); });
    menu.addAction(tr("Save project &as…"), QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_S), this,
                   [this] { saveAs(); });
    menu.addAction(tr("No&tes…"), this, &ProjectActions::editNotes);
}

QWidget* ProjectActions::makeRecoveryBar()
{
    auto* bar = new QWidget;
    auto* text = new Notice;
    auto* restore = new QPushButton(tr("Restore"));
    auto* discard = new QPushButton(tr("Discard…"));
    text->setObjectName(QStringLiteral("unsaved"));
    restore->setObjectName(QStringLiteral("restore"));
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(text, 1);
    row->addWidget(restore);
    row->addWidget(discard);
    bar->hide();

    const auto offered = std::make_shared<ProjectStore::Abandoned>();
    connect(&m_store, &ProjectStore::foundAbandoned, bar, [=](const ProjectStore::Abandoned& work) {
        *offered = work;
        const QString name = QString::fromStdString(toUtf8(work.summary.projectPath.filename()));
        text->report(tr("Polewright ended with unsaved work on %1: %2, with %n measurement(s).", nullptr,
                        static_cast<int>(work.summary.measurements))
                         .arg(QLocale().toString(work.time, QLocale::ShortFormat),
                              name.isEmpty() ? tr("a new project") : name),
                     Notice::Kind::Warning);
        bar->show();
    });
    connect(restore, &QPushButton::clicked, this, [this, bar, offered] {
        whenSafe([this, bar, work = *offered] {
            bar->hide();
            m_store.restore(work);
        });
    });
    connect(discard, &QPushButton::clicked, this, [this, bar, offered] {
        if (QMessageBox::question(&m_window, tr("Discard"), tr("Delete the unsaved work for good?"),
                                  QMessageBox::Discard | QMessageBox::Cancel,
                                  QMessageBox::Cancel) == QMessageBox::Discard) {
            bar->hide();
            m_store.discard(*offered);
        }
    });
    m_store.lookForAbandoned();
    return bar;
}

void ProjectActions::whenSafe(std::function<void()> next)
{
    auto answer = QMessageBox::Discard;
    if (m_store.hasUnsavedWork())
        answer = QMessageBox::warning(&m_window, tr("Unsaved work"),
                                      tr("This project has changes that are not saved. Save them first?"),
                                      QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel,
                                      QMessageBox::Save);
    if (answer == QMessageBox::Discard)
        next();
    else if (answer == QMessageBox::Save && save())
        m_afterSaving = std::move(next);
}

void ProjectActions::open(const QString& file, std::function<void()> next)
{
    whenSafe([this, file, next = std::move(next)] {
        m_store.open(file);
        m_afterOpening = next;
    });
}

bool ProjectActions::save()
{
    if (m_store.file().isEmpty())
        return saveAs();
    m_isSaveWaiting = m_store.isBusy(); // A second one would take the first for another window's.
    if (!m_isSaveWaiting)
        m_store.save(m_store.file());
    return true;
}

void ProjectActions::resumeSaving()
{
    if (m_isSaveWaiting && !m_store.isBusy())
        save();
}

bool ProjectActions::saveAs()
{
    const QString file = askWhereToSave(m_window, tr("Save the project"),
                                        {{tr("Polewright project (*.pwproj)"), "pwproj"}}, m_store.file());
    if (file.isEmpty())
        return false;
    m_store.save(file.endsWith(QLatin1String(".pwproj"), Qt::CaseInsensitive)
                     ? file
                     : file + QStringLiteral(".pwproj"));
    return true;
}

void ProjectActions::settleConflict()
{
    m_isSaveWaiting = false;
    QMessageBox box(QMessageBox::Warning, tr("Changed elsewhere"),
                    tr("%1 was changed by another window or program since it was opened here. Replacing it "
                       "loses those changes.")
                        .arg(QFileInfo(m_store.file()).fileName()),
                    QMessageBox::Cancel, &m_window);
    box.setTextFormat(Qt::PlainText);
    QPushButton* copy = box.addButton(tr("Save under another name…"), QMessageBox::AcceptRole);
    const QPushButton* replace = box.addButton(tr("Replace it"), QMessageBox::DestructiveRole);
    box.setDefaultButton(copy);
    box.exec();
    if (box.clickedButton() == replace)
        m_store.save(m_store.file(), true);
    else if (box.clickedButton() != copy || !saveAs())
        m_afterSaving = nullptr;
}

void ProjectActions::editNotes()
{
    bool isAccepted = false;
    const QString notes = QInputDialog::getMultiLineText(
        &m_window, tr("Notes"), tr("Kept in the project: the room, the set-up, what you heard."),
        QString::fromStdString(m_document.notes()), &isAccepted);
    if (isAccepted)
        m_document.setNotes(notes.toStdString());
}

void ProjectActions::showTitle()
{
    const QString name = QFileInfo(m_store.file()).completeBaseName();
    m_window.setWindowTitle(name.isEmpty() ? QStringLiteral("Polewright[*]")
                                           : name + QStringLiteral("[*] – Polewright"));
    m_window.setWindowModified(m_store.isModified() && !m_document.isEmpty());
}

} // namespace polewright
