#pragma once

#include "ui/plot/scene.h"

#include <QPicture>
#include <QWidget>

#include <memory>
#include <optional>

class QLabel;

namespace polewright {

class PlotCanvas;

/// Shows a scene. The wheel zooms (with Ctrl, vertically), dragging pans, a double click resets, and the
/// value under the cursor is read out.
class PlotView : public QWidget {
    Q_OBJECT

public:
    explicit PlotView(QWidget* parent = nullptr);
    ~PlotView() override;

    /// A zoom stays in force as long as the axes keep their units.
    void setScene(PlotScene scene);
    [[nodiscard]] const PlotScene& scene() const { return m_scene; }

    /// The visible values: x from left() to right(), y from top() up to bottom(). Nothing means the whole
    /// scene.
    void setZoom(const std::optional<QRectF>& values);

    /// The pixels that the two axes span.
    [[nodiscard]] QRectF plotArea() const;
    [[nodiscard]] QPointF valueAt(QPointF pixel) const;
    [[nodiscard]] QPointF pixelOf(QPointF value) const;

    /// The plot at the view's size, as vector graphics.
    [[nodiscard]] QPicture record();

    [[nodiscard]] QSize minimumSizeHint() const override { return {160, 90}; }

signals:
    /// Only when the user does it, so that views can follow each other.
    void zoomed(const std::optional<QRectF>& values);
    void clicked();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] PlotAxis shownX() const;
    [[nodiscard]] PlotAxis shownY() const;
    void zoomTo(const PlotAxis& x, const PlotAxis& y);
    void redraw();

    PlotScene m_scene;
    std::optional<QRectF> m_zoom;
    std::unique_ptr<PlotCanvas> m_canvas;
    QLabel* m_readOut;
    QPoint m_dragFrom;
    bool m_isDragging = false;
};

} // namespace polewright
