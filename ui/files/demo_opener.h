#pragma once

#include "ui/model/project_store.h"

namespace polewright {

class Notice;

/// Measures both loudspeakers of the simulated demo room at a few seats, and adds them to the document.
class DemoOpener : public QObject {
    Q_OBJECT

public:
    DemoOpener(Document& document, ProjectStore& store, Notice& notice, QObject& window);

    /// Does nothing while it is measuring already.
    void open();

signals:
    void opened();

private:
    /// @param positions Those of the left loudspeaker, and then as many of the right.
    void add(const std::vector<std::shared_ptr<const Measurement>>& positions);

    Document& m_document;
    ProjectStore& m_store;
    BackgroundJobs m_jobs;
};

} // namespace polewright
