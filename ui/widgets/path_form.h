#pragma once

#include "ui/model/document.h"
#include "ui/model/measure_setup.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QLabel;
class QSpinBox;

namespace polewright {

class OptionForm;

/// The one loudspeaker and the level of a run outside the Measure step, whose devices it uses.
class PathForm : public QWidget {
    Q_OBJECT

public:
    /// @param inputOptions Those of the measurement's options that choose the inputs.
    PathForm(const Document& document, MeasureSetup& setup, std::initializer_list<const char*> inputOptions);

    /// An output of a described system keeps to its own band and level. @throws Error
    [[nodiscard]] MeasureSettings settings() const;

signals:
    void devicesWanted();

private:
    void follow();

    const Document& m_document;
    const MeasureSetup& m_setup;
    QLabel* m_devices;
    QFormLayout* m_form;
    QComboBox* m_output;
    QSpinBox* m_channel;
    OptionForm* m_playing;
};

} // namespace polewright
