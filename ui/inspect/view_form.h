#pragma once

#include "ui/figures/inspection.h"
#include "ui/model/document.h"

#include <QWidget>

#include <set>

class QCheckBox;
class QComboBox;
class QLabel;

namespace polewright {

class GateForm;
class ViewFields;

/// Which view of a group is shown, and the few settings that it heeds.
class ViewForm : public QWidget {
    Q_OBJECT

public:
    explicit ViewForm(Document& document);

    void setGroup(std::string_view group);
    [[nodiscard]] const InspectView& view() const;
    /// For the current loudspeaker, without an equalizer. @pre There is one.
    [[nodiscard]] InspectRequest request() const;
    [[nodiscard]] bool showsEqualized() const;
    [[nodiscard]] GateForm& gates() const { return *m_gates; }

signals:
    void changed();

private:
    void listPositions();
    void showFields();

    const Document& m_document;
    QLabel* m_explanation;
    QComboBox* m_view;
    QComboBox* m_position;
    ViewFields* m_fields;
    GateForm* m_gates;
    QCheckBox* m_equalized;
    QLabel* m_details;
    Gate m_designGate = m_document.settings().analysis.gate;
    std::set<std::string_view> m_equalizedGroups; ///< Those in which the user wants to see it.
};

} // namespace polewright
