#pragma once

#include "ui/workbench/overlay_parts.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QPushButton;
class QVBoxLayout;

namespace polewright {

class CurveForm;
class CurveList;
class Notice;
class OverlayPlot;
class ViewFields;

/// Any curves of the project over each other, and what can be done with those that are selected.
class OverlayPanel : public QWidget {
    Q_OBJECT

public:
    explicit OverlayPanel(Document& document);

    /// Changes the view if it cannot show that kind of measurement.
    void makeRoomFor(bool areImpedances);

signals:
    void filesWanted();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void addSettings(QVBoxLayout& column);
    void addActions(QVBoxLayout& column);
    [[nodiscard]] OverlaySettings settings() const;
    /// Of the selected curves, those that are measurements.
    [[nodiscard]] std::vector<SharedMeasurement> selectedMeasurements() const;
    void refresh();
    void showSelection(const OverlaySettings& shown);
    void calculate();
    void save();
    void equalize();

    Document& m_document;
    OverlayParts m_parts;
    CurveList* m_list;
    OverlayPlot* m_plot;
    Notice* m_notice;
    QComboBox* m_view;
    ViewFields* m_fields;
    QCheckBox* m_matches;
    QCheckBox* m_aligns;
    CurveForm* m_form;
    QPushButton* m_calculate;
    QPushButton* m_equalize;
    QPushButton* m_save;
    QPushButton* m_remove;
    BackgroundJobs m_jobs;
};

} // namespace polewright
