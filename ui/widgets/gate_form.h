#pragma once

#include "ui/model/document.h"

#include <QWidget>

class QPushButton;

namespace polewright {

/// The gate of some measurements. Until they have their own, it shows the one that they fall back on.
class GateForm : public QWidget {
    Q_OBJECT

public:
    explicit GateForm(Document& document);

    void showGatesOf(std::span<const std::shared_ptr<const Measurement>> measurements, const Gate& fallback);

    [[nodiscard]] const Gate& settings() const { return m_gate; }
    /// Gives it to all of them.
    void setSettings(const Gate& gate) { m_document.setGate(m_ids, gate); }

signals:
    void settingsChanged();

private:
    Document& m_document;
    std::vector<MeasurementId> m_ids;
    Gate m_gate;
    QPushButton* m_remove;
};

} // namespace polewright
