#pragma once

#include "core/workbench/impedance/impedance.h"
#include "core/workbench/impedance/thiele_small.h"
#include "ui/widgets/settings_store.h"
#include "ui/workbench/instrument.h"

namespace polewright {

class ResponsePlot;
class RowsTable;

/// Measures impedances, and shows a driver's Thiele-Small parameters from those on the workbench.
class ImpedancePanel final : public Instrument {
    Q_OBJECT

public:
    explicit ImpedancePanel(const Parts& parts);

protected:
    void showEvent(QShowEvent* event) override;

private:
    using Standard = std::optional<Spectrum> JigCalibration::*;

    QWidget* makeCalibration();
    void addDriverSettings();
    void start() override { measure(nullptr); }
    /// @param standard The part of the calibration that is on the leads, or null for a driver.
    void measure(Standard standard);
    void add(Measurement impedance);
    void listImpedances();
    void showDriver();

    SettingsStore<JigSettings> m_jig;
    SettingsStore<ThieleSmallSettings> m_driver;
    JigCalibration m_calibration; ///< It holds only as long as nobody touches the wiring or the gains.
    JigSettings m_calibrated;
    std::vector<SharedMeasurement> m_impedances;
    QComboBox* m_free;
    QComboBox* m_loaded;
    std::array<ResponsePlot*, 2> m_plots;
    RowsTable* m_table;
    Notice* m_doubts;
    BackgroundJobs m_jobs;
};

} // namespace polewright
