#pragma once

#include "ui/model/comparison.h"

#include <QWidget>

namespace polewright {

class PlotHandles;
class ResponsePlot;

/// What the equalized response should look like, and over which band.
class TargetPage : public QWidget {
    Q_OBJECT

public:
    TargetPage(Document& document, const Comparison& comparison);

signals:
    void finished();

private:
    void showTarget(const PreparedResponse* prepared);
    void takePoints(const QPolygonF& points);

    Document& m_document;
    ResponsePlot* m_plot;
    PlotHandles* m_handles;
    double m_pointsOffsetDb = 0; ///< From the points' own levels to the plot's.
};

} // namespace polewright
