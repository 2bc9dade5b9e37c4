#pragma once

#include "ui/model/finished_designs.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace polewright {

class Notice;
class ResponsePlot;
class RowsTable;

/// The whole system: the predicted parts of an input and their sum at a seat, and what each output is set to.
class SystemView : public QWidget {
public:
    SystemView(const Document& document, FinishedDesigns& designs);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void refresh();

    const Document& m_document;
    FinishedDesigns& m_designs;
    QComboBox* m_input;
    QComboBox* m_seat;
    Notice* m_notice;
    ResponsePlot* m_plot;
    RowsTable* m_table;
    QLabel* m_remarks;
    std::tuple<Equalization, int, int> m_shown;
};

} // namespace polewright
