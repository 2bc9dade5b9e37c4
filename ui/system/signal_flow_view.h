#pragma once

#include "core/design/system/system.h"

#include <QWidget>

namespace polewright {

/// The way from the inputs through the crossovers to the device's channels, a row for each output.
class SignalFlowView : public QWidget {
    Q_OBJECT

public:
    SignalFlowView();

    /// @param chosen The place of the output that stands out.
    void setSystem(const System& system, std::size_t chosen);

signals:
    void outputClicked(int place);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    /// A box between two shares of the width, in one of so many rows.
    [[nodiscard]] QRectF boxAt(double from, double to, std::size_t row, std::size_t rows) const;
    void paintInputs(QPainter& painter) const;
    void paintOutput(QPainter& painter, std::size_t place) const;

    System m_system;
    std::size_t m_chosen = 0;
};

} // namespace polewright
