#pragma once

#include "ui/model/document.h"

#include <QWidget>

namespace polewright {

/// The design settings: the common ones, those of the adopted method and of the chosen phase, and the rest in
/// a fold.
class DesignForm : public QWidget {
    Q_OBJECT

public:
    explicit DesignForm(Document& document);

private:
    QLayout* makePresetField();
    QWidget* makeMethodFields();
    QWidget* makePhaseFields();
    QWidget* makeAdvancedFields();

    Document& m_document;
};

} // namespace polewright
