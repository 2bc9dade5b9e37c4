#pragma once

#include "ui/model/measure_setup.h"
#include "ui/preview/preview_player.h"

#include <QWidget>

class QPushButton;
class QTabBar;

namespace polewright {

class AbxPanel;
class ComparePanel;
class Notice;
class ResponsePlot;
class SourceForm;
class TransportBar;
class VerifyPanel;

/// Hearing the equalizers: side by side, blind, and by measuring again.
class ListenPage : public QWidget {
    Q_OBJECT

public:
    ListenPage(Document& document, FinishedDesigns& designs, PreviewPlayer& player, const MeasureSetup& setup,
               AudioHost& host);

    void openMusic(const QString& file);

signals:
    void finished();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    enum Tab : std::uint8_t { Compare, Blind, Verify };

    /// The one that is heard, or else the adopted one.
    [[nodiscard]] const Method& shownMethod() const;
    void act();
    void stopAll();
    void showState();
    void showPlot();

    Document& m_document;
    FinishedDesigns& m_designs;
    PreviewPlayer& m_player;
    QTabBar* m_tabs;
    SourceForm* m_source;
    ComparePanel* m_compare;
    AbxPanel* m_abx;
    VerifyPanel* m_verify;
    Notice* m_notice;
    ResponsePlot* m_plot;
    TransportBar* m_transport;
    QPushButton* m_next;
    QPushButton* m_action;
    std::optional<std::pair<Equalization, Equalization>> m_plotted; ///< What is heard, and its system.
    QString m_shownFailure;
    bool m_hasScanned = false;
};

} // namespace polewright
