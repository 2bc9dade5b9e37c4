#pragma once

#include "ui/model/document.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace polewright {

class ResponsePlot;

/// The current loudspeaker's measurements as they are.
class InspectPage : public QWidget {
    Q_OBJECT

public:
    explicit InspectPage(const Document& document);

signals:
    void finished();

private:
    void listPositions();
    void refresh();

    const Document& m_document;
    ResponsePlot* m_plot;
    QComboBox* m_view;
    QComboBox* m_position;
    QComboBox* m_smoothing;
    QLabel* m_details;
};

} // namespace polewright
