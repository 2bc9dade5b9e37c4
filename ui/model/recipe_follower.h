#pragma once

#include "ui/model/background_jobs.h"
#include "ui/model/document.h"

namespace polewright {

/// Keeps the workbench's results up to date with their sources, in the background.
class RecipeFollower : public QObject {
    Q_OBJECT

public:
    explicit RecipeFollower(Document& document);

private:
    void follow();

    Document& m_document;
    BackgroundJobs m_jobs;
};

} // namespace polewright
