#pragma once

#include "core/lab/result.h"
#include "ui/plot/scene.h"

#include <QWidget>

#include <array>

class QLabel;

namespace polewright {

class ResponsePlot;
class RowsTable;

/// A tool's plots, and its figures below them.
class ResultPanel : public QWidget {
public:
    ResultPanel();

    /// @param result Null while there is none.
    void showResult(const LabResult* result);
    /// In place of a result, while its input is being recorded.
    void showLive(const PlotScene& scene);

private:
    std::array<ResponsePlot*, 2> m_plots;
    RowsTable* m_comparison;
    QLabel* m_figures;
};

} // namespace polewright
