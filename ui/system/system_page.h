#pragma once

#include "ui/model/document.h"

#include <QWidget>

class QPushButton;

namespace polewright {

class Notice;
class OutputForm;
class SignalFlowView;

/// Describes what the user owns: from a template to inputs, crossovers and outputs.
class SystemPage : public QWidget {
    Q_OBJECT

public:
    explicit SystemPage(Document& document);

    /// The system is described, and every output has a measurement for every seat.
    [[nodiscard]] bool isMeasured() const;

signals:
    void finished();
    /// The user wants to give that output measurements from files.
    void filesWanted(polewright::OutputId id);
    void togetherWanted(const std::vector<polewright::OutputId>& outputs);

private:
    void refresh();

    const Document& m_document;
    SignalFlowView* m_flow;
    Notice* m_notice;
    QWidget* m_forms;
    OutputForm* m_output;
    QPushButton* m_next;
};

} // namespace polewright
