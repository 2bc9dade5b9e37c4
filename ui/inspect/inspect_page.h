#pragma once

#include "ui/model/finished_designs.h"

#include <QWidget>

namespace polewright {

class Notice;
class ViewForm;

/// The current loudspeaker's measurements, in every view.
class InspectPage : public QWidget {
    Q_OBJECT

public:
    InspectPage(Document& document, FinishedDesigns& designs);

    /// The chosen positions, in the format that the name ends in.
    void save(const QString& file);

signals:
    void finished();

private:
    void chooseFile();

    const Document& m_document;
    ViewForm* m_form;
    Notice* m_saveNotice;
    BackgroundJobs m_jobs;
};

} // namespace polewright
