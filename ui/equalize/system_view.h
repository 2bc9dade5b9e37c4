#pragma once

#include "ui/equalize/system_panel.h"
#include "ui/model/finished_designs.h"

class QComboBox;
class QLabel;
class QStackedWidget;
class QTabBar;

namespace polewright {

class Notice;

/// The whole system: its views, and the input and the seat that they show.
class SystemView : public QWidget {
public:
    SystemView(Document& document, FinishedDesigns& designs);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void follow();
    void take(std::shared_ptr<const ShownSystem> shown);
    void refresh();

    const Document& m_document;
    FinishedDesigns& m_designs;
    QTabBar* m_tabs;
    QStackedWidget* m_stack;
    std::vector<SystemPanel*> m_panels;
    QLabel* m_inputLabel;
    QComboBox* m_input;
    QLabel* m_seatLabel;
    QComboBox* m_seat;
    Notice* m_notice;
    std::pair<Equalization, int> m_followed; ///< With the document's revision.
    std::shared_ptr<const ShownSystem> m_shown;
    std::pair<SystemPanel*, SumChoice> m_displayed;
    BackgroundJobs m_jobs;
};

} // namespace polewright
