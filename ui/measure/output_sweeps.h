#pragma once

#include "ui/model/document.h"
#include "ui/model/measure_setup.h"

#include <QWidget>

class QTreeWidget;

namespace polewright {

class OptionForm;

/// The band and the level of each output's sweep, with fields for the chosen one.
class OutputSweeps : public QWidget {
    Q_OBJECT

public:
    OutputSweeps(Document& document, MeasureSetup& setup);

private:
    [[nodiscard]] Output chosen() const;
    void change(const Output& output);
    void refresh();

    Document& m_document;
    const MeasureSetup& m_setup;
    QTreeWidget* m_list;
    OptionForm* m_form;
};

} // namespace polewright
