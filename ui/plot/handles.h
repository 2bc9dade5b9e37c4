#pragma once

#include <QPolygonF>
#include <QWidget>

namespace polewright {

class PlotView;

/// Points on a plot that the user can drag between their neighbours. A double click adds one, and a right
/// click removes one.
class PlotHandles : public QWidget {
    Q_OBJECT

public:
    explicit PlotHandles(PlotView& view);

    /// By ascending x, in the axes' values. Without any, the plot behaves as usual.
    void setPoints(const QPolygonF& points);
    [[nodiscard]] const QPolygonF& points() const { return m_points; }

signals:
    /// When the mouse lets go.
    void edited(const QPolygonF& points);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    /// Its index, or -1.
    [[nodiscard]] int pointNear(QPointF pixel) const;
    bool handle(const QMouseEvent& event);
    void dragTo(QPointF pixel);
    void addAt(QPointF pixel);

    PlotView& m_view;
    QPolygonF m_points;
    int m_dragged = -1;
};

} // namespace polewright
