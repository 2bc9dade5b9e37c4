#pragma once

#include "core/acoustics/subwoofer_alignment.h"
#include "ui/model/background_jobs.h"
#include "ui/model/document.h"

#include <QWidget>

class QComboBox;

namespace polewright {

class Notice;
class ResponsePlot;

/// Aligns one of the loudspeakers, as a subwoofer, with another.
class AlignmentPanel : public QWidget {
    Q_OBJECT

public:
    explicit AlignmentPanel(const Document& document);

    /// The caller puts it into a layout, which then owns it.
    [[nodiscard]] QWidget* form() const { return m_form; }

    [[nodiscard]] const CrossoverSettings& settings() const { return m_crossover; }
    void setSettings(const CrossoverSettings& settings);

signals:
    void settingsChanged();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void listLoudspeakers();
    void refresh();
    void showAlignment(const SubwooferAlignment& alignment, const QString& remark);

    const Document& m_document;
    CrossoverSettings m_crossover;
    QWidget* m_form;
    QComboBox* m_subwoofer;
    QComboBox* m_mains;
    QComboBox* m_position;
    Notice* m_notice;
    ResponsePlot* m_plot;
    Notice* m_advice;
    BackgroundJobs m_jobs;
};

} // namespace polewright
