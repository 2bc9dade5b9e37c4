#pragma once

#include "ui/equalize/design_view.h"
#include "ui/model/background_jobs.h"

class QCheckBox;
class QLabel;
// The tabs that look inside the adopted design.
namespace polewright {

class ResponsePlot;
class RowsTable;

class SectionsView : public DesignView {
public:
    SectionsView(Document& document, const Comparison& comparison);

private:
    void refresh() override;

    ResponsePlot* m_plot;
};

class PoleZeroView : public DesignView {
public:
    PoleZeroView(Document& document, const Comparison& comparison);

private:
    void refresh() override;
    void draw();

    ResponsePlot* m_plot;
    QCheckBox* m_spreadsBass;
    QLabel* m_remark;
};

class CoefficientsView : public DesignView {
public:
    CoefficientsView(Document& document, const Comparison& comparison);

private:
    void refresh() override;

    RowsTable* m_table;
    QLabel* m_formula;
};

/// Every method's error against the number of sections.
class SectionCountView : public DesignView {
public:
    SectionCountView(Document& document, const Comparison& comparison);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void refresh() override;

    ResponsePlot* m_plot;
    QLabel* m_verdict;
    std::shared_ptr<const PreparedResponse> m_swept; ///< What the plot is, or will be, of.
    BackgroundJobs m_jobs;
};

} // namespace polewright
