#pragma once

#include "ui/lab/lab_draft.h"

#include <QWidget>

class QSlider;

namespace polewright {

/// A graphic equalizer's sliders.
class SliderBank : public QWidget {
    Q_OBJECT

public:
    explicit SliderBank(LabDraft& draft);

signals:
    /// What follows is another edit.
    void grabbed();

private:
    void showGains();
    void takeGains();

    LabDraft& m_draft;
    std::vector<QSlider*> m_sliders;
};

} // namespace polewright
