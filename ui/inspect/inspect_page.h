#pragma once

#include "ui/model/background_jobs.h"
#include "ui/model/document.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace polewright {

class Notice;
class ResponsePlot;

/// The current loudspeaker's measurements as they are.
class InspectPage : public QWidget {
    Q_OBJECT

public:
    explicit InspectPage(const Document& document);

    /// What is shown, in the format that the name ends in.
    void save(const QString& file);

signals:
    void finished();

private:
    [[nodiscard]] Loudspeaker shownPositions() const;
    void chooseFile();
    void listPositions();
    void refresh();

    const Document& m_document;
    ResponsePlot* m_plot;
    QComboBox* m_view;
    QComboBox* m_position;
    QComboBox* m_smoothing;
    QLabel* m_details;
    Notice* m_saveNotice;
    BackgroundJobs m_jobs;
};

} // namespace polewright
