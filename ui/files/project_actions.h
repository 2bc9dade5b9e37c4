#pragma once

#include "ui/model/project_store.h"

class QMenu;

namespace polewright {

class Notice;

/// New, Open and Save, with the questions that keep work from being lost.
class ProjectActions : public QObject {
    Q_OBJECT

public:
    ProjectActions(Document& document, ProjectStore& store, Notice& notice, QWidget& window);

    void addTo(QMenu& menu);
    /// The offer of work that an earlier run left unsaved. It is hidden while there is none.
    [[nodiscard]] QWidget* makeRecoveryBar();

    /// Goes on once there is nothing to lose, which may be after a question and after saving, or never.
    void whenSafe(std::function<void()> next);
    /// @param next Runs once the project is open, or could not be opened.
    void open(const QString& file, std::function<void()> next = {});

private:
    /// @return Whether saving has begun, or waits its turn.
    bool save();
    void resumeSaving();
    bool saveAs();
    void settleConflict();
    void editNotes();
    void showTitle();

    Document& m_document;
    ProjectStore& m_store;
    Notice& m_notice;
    QWidget& m_window;
    std::function<void()> m_afterSaving;
    std::function<void()> m_afterOpening;
    bool m_isSaveWaiting = false;
};

} // namespace polewright
