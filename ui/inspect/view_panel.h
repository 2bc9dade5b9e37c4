#pragma once

#include "ui/figures/inspection.h"
#include "ui/model/finished_designs.h"

#include <QWidget>

class QLabel;

namespace polewright {

class GateHandles;
class Notice;
class ResponsePlot;
class RowsTable;
class ViewForm;

/// The view that the form has chosen: its plot, and below it a table, the same plot with the equalizer, or
/// the level between the gates. It works only while it is seen.
class ViewPanel : public QWidget {
    Q_OBJECT

public:
    ViewPanel(Document& document, FinishedDesigns& designs, const ViewForm& form);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void refresh();
    void showFirst(const Inspection& inspection);
    void refreshEqualized();
    /// @param dragged In place of the positions' gates.
    void showGatedLevel(const std::optional<Gate>& dragged);
    [[nodiscard]] bool showsGates() const;

    Document& m_document;
    FinishedDesigns& m_designs;
    const ViewForm& m_form;
    Notice* m_notice;
    ResponsePlot* m_first;
    ResponsePlot* m_second;
    GateHandles* m_gates;
    RowsTable* m_table;
    QLabel* m_remark;
    const InspectView* m_view = nullptr;
    std::optional<Inspection> m_unequalized; ///< Once the first plot is up to date.
    std::optional<FilterChannel> m_through;  ///< What the second plot shows, or will.
    BackgroundJobs m_jobs;
    BackgroundJobs m_secondJobs;
};

} // namespace polewright
