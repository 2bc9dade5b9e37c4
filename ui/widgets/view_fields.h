#pragma once

#include "core/design/settings/settings.h"
#include "ui/figures/inspection.h"

#include <QWidget>

class QComboBox;
class QFormLayout;

namespace polewright {

/// The few settings that the views of measurements heed. Each shows only for a view that does.
class ViewFields : public QWidget {
    Q_OBJECT

public:
    ViewFields();

    void showFor(const InspectView& view);
    /// With the design's window, and without positions.
    [[nodiscard]] InspectRequest request(const DesignSettings& settings) const;

signals:
    void changed();

private:
    QFormLayout* m_form;
    QComboBox* m_smoothing;
    QComboBox* m_span;
    QComboBox* m_bands;
};

} // namespace polewright
