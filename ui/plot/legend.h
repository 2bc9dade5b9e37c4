#pragma once

#include "ui/plot/scene.h"

#include <QWidget>

#include <cstdint>

namespace polewright {

/// A sample and a name for each named curve, set of markers and area, or the scale of its colours. A click
/// on an entry hides it or brings it back. Several plots can share one.
class PlotLegend : public QWidget {
    Q_OBJECT

public:
    enum class Sample : std::uint8_t { Line, Cross, Circle, Patch };

    struct Entry {
        QString name;
        Sample sample = Sample::Line;
        PlotCurve look; ///< Without its points.
    };

    explicit PlotLegend(QWidget* parent = nullptr);

    void setScene(const PlotScene& scene);
    /// As it would look at this width, for a figure. @return The height that it took.
    int paintOn(QPainter& painter, QPoint corner, int widthPixels) const;

    [[nodiscard]] bool hasHeightForWidth() const override { return true; }
    [[nodiscard]] int heightForWidth(int widthPixels) const override;
    [[nodiscard]] QSize sizeHint() const override { return {200, rowPixels()}; }

signals:
    void hiddenChanged(const QSet<QString>& names);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] int rowPixels() const { return fontMetrics().height() + 6; }
    /// In three rows if shortening the names allows it, and in at most ten.
    [[nodiscard]] std::vector<QRect> places(int widthPixels) const;
    void paintScale(QPainter& painter, QPoint corner) const;
    void placeButtons();

    std::vector<Entry> m_entries;
    std::vector<QWidget*> m_buttons;
    std::optional<PlotColourScale> m_scale;
    QSet<QString> m_hidden;
};

} // namespace polewright
