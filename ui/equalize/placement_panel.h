#pragma once

#include "core/design/bass/placement.h"
#include "ui/equalize/system_panel.h"
#include "ui/model/background_jobs.h"
#include "ui/model/document.h"

class QLabel;
class QPushButton;
class QSpinBox;

namespace polewright {

class Notice;
class RowsTable;

/// Ranks the places at which a subwoofer was measured.
class PlacementPanel : public SystemPanel {
public:
    explicit PlacementPanel(Document& document);

    [[nodiscard]] Heeds heeds() const override { return Heeds::Nothing; }
    [[nodiscard]] bool suits(const ShownSystem& shown) const override;
    void display(const SumChoice& choice) override;

private:
    void rank();
    void take(std::vector<SubwooferPlacement> ranked);

    Document& m_document;
    std::vector<SubwooferPlacement> m_ranked;
    QSpinBox* m_count;
    Notice* m_notice;
    RowsTable* m_table;
    QLabel* m_remark;
    QPushButton* m_keep;
    BackgroundJobs m_jobs;
};

} // namespace polewright
