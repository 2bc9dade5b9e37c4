#pragma once

#include "core/workbench/level_series.h"
#include "ui/widgets/settings_store.h"
#include "ui/workbench/instrument.h"

namespace polewright {

class ResponsePlot;
class RowsTable;

/// Compression and THD at rising levels.
class LevelSeriesPanel final : public Instrument {
    Q_OBJECT

public:
    explicit LevelSeriesPanel(const Parts& parts);

private:
    void start() override;
    void add(const LevelSeriesStep& step, const std::string& seriesName);
    void showSteps();

    SettingsStore<LevelSeriesSettings> m_store;
    std::vector<LevelSeriesStep> m_steps;
    ResponsePlot* m_thd;
    ResponsePlot* m_compression;
    RowsTable* m_table;
};

} // namespace polewright
