#pragma once

#include "ui/model/document.h"

#include <QWidget>

class QDoubleSpinBox;
class QPushButton;
class QTreeWidget;

namespace polewright {

/// The loudspeakers and, under each, its positions.
class SpeakerList : public QWidget {
    Q_OBJECT

public:
    explicit SpeakerList(Document& document);

signals:
    void openChosen();

private:
    void showLoudspeakers();
    void showWeight();
    void setWeight(double weight);
    void removeSelected();
    void renameSelected();

    Document& m_document;
    QTreeWidget* m_tree;
    QDoubleSpinBox* m_weight;
    QPushButton* m_remove;
    bool m_isSelecting = false;
};

} // namespace polewright
