#pragma once

#include "core/acoustics/near_field.h"
#include "ui/files/file_reader.h"
#include "ui/model/document.h"

#include <QDialog>

class QPushButton;

namespace polewright {

class Notice;
class ResponsePlot;

/// Merges an output's first measurement with near fields from files, and puts the result in its place. It
/// deletes itself when it is closed.
class NearFieldDialog : public QDialog {
    Q_OBJECT

public:
    enum class Source : std::uint8_t { Cone, Port };

    /// @pre The output has a measurement.
    NearFieldDialog(Document& document, const Output& output, QWidget& parent);

    [[nodiscard]] const NearFieldSettings& settings() const { return m_settings; }
    void setSettings(const NearFieldSettings& settings);
    /// With no file, it has none.
    void openSource(Source source, const QString& file);

signals:
    void settingsChanged();

private:
    QWidget* makeSideBar();
    void merge();

    std::shared_ptr<const Measurement> m_farField;
    NearFieldSettings m_settings{.baffleWidthCm = 22, .baffleHeightCm = 36};
    std::array<std::shared_ptr<const Measurement>, 2> m_sources;
    std::array<QPushButton*, 2> m_buttons{};
    std::optional<Measurement> m_merged;
    ResponsePlot* m_plot;
    Notice* m_notice;
    QPushButton* m_use;
    FileReader m_reader;
    BackgroundJobs m_jobs;
};

} // namespace polewright
