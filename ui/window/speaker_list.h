#pragma once

#include "ui/model/document.h"

#include <QWidget>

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
    void removeSelected();

    Document& m_document;
    QTreeWidget* m_tree;
    QPushButton* m_remove;
    bool m_isSelecting = false;
};

} // namespace polewright
