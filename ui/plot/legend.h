#pragma once

#include "ui/plot/scene.h"

#include <QWidget>

namespace polewright {

/// A row with a sample and the name of each named curve and set of markers. Several plots can share one.
class PlotLegend : public QWidget {
public:
    explicit PlotLegend(QWidget* parent = nullptr);

    void setScene(const PlotScene& scene);
    void paintOn(QPainter& painter, const QRect& area) const;

    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Entry {
        PlotCurve curve;
        bool isCross = false;
    };

    std::vector<Entry> m_entries;
};

} // namespace polewright
