#pragma once

#include "ui/figures/inspection.h"
#include "ui/model/document.h"

#include <QWidget>

#include <set>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;

namespace polewright {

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

signals:
    void changed();

private:
    void listPositions();
    void showFields();

    const Document& m_document;
    QLabel* m_explanation;
    QFormLayout* m_form;
    QComboBox* m_view;
    QComboBox* m_position;
    QComboBox* m_smoothing;
    QComboBox* m_span;
    QComboBox* m_bands;
    QWidget* m_gates;
    QCheckBox* m_equalized;
    QLabel* m_details;
    std::set<std::string_view> m_equalizedGroups; ///< Those in which the user wants to see it.
};

} // namespace polewright
