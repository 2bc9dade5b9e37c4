#pragma once

#include "ui/model/comparison.h"

#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;

namespace polewright {

class FilterList;
class Notice;
class ResponsePlot;

/// Every method side by side, and the way to save the adopted one.
class EqualizePage : public QWidget {
    Q_OBJECT

public:
    EqualizePage(Document& document, const Comparison& comparison);

    /// Writes a channel for each loudspeaker: as a table if the name ends in .csv, or else as a filter file.
    void save(const QString& file);

signals:
    void finished();

private:
    void chooseFile();
    void refresh();

    Document& m_document;
    const Comparison& m_comparison;
    Notice* m_notice;
    ResponsePlot* m_overlay;
    FilterList* m_filters;
    QLabel* m_summary;
    Notice* m_advice;
    QProgressBar* m_progress;
    Notice* m_saveNotice;
    QPushButton* m_save;
    int m_rival = -1; ///< The imported equalizer that is being looked at.
    BackgroundJobs m_jobs;
};

} // namespace polewright
