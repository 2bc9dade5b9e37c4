#pragma once

#include "core/io/export/plan.h"
#include "ui/model/finished_designs.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;

namespace polewright {

class InstallPanel;
class Notice;
class PlayerForm;
class ResponsePlot;
class ValuesPanel;

/// The adopted design as a player will run it, and the way to write it.
class ExportPage : public QWidget {
    Q_OBJECT

public:
    ExportPage(const Document& document, FinishedDesigns& designs);

    /// Writes what is shown. Where that takes more files and some exist, it asks first.
    void save(const QString& file);

    /// One of the document's finished equalizers.
    void chooseSource(const QString& name);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void replan();
    void showPlan(std::shared_ptr<const ExportPlan> plan, const QString& failure);
    void showLoading(const std::filesystem::path& path);
    void chooseFile();
    void write(const std::vector<FileContents>& files);

    const Document& m_document;
    FinishedDesigns& m_designs;
    QComboBox* m_source;
    PlayerForm* m_form;
    Notice* m_notice;
    ResponsePlot* m_plot;
    ResponsePlot* m_difference;
    ValuesPanel* m_values;
    QLabel* m_summary;
    QLabel* m_loading;
    Notice* m_saveNotice;
    InstallPanel* m_install;
    QPushButton* m_save;
    std::optional<std::pair<Equalization, ExportSettings>> m_planned; ///< What the plan is, or will be, of.
    std::shared_ptr<const ExportPlan> m_plan;
    BackgroundJobs m_planning;
    BackgroundJobs m_writing;
};

} // namespace polewright
