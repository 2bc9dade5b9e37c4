#include "ui/lab/slider_bank.h"

#include "core/lab/tools.h"
#include "core/signal/curve.h"
#include "ui/widgets/page_layout.h"

#include <QSlider>

namespace polewright {
namespace {

constexpr double sliderStepsPerDb = 2;

} // namespace

SliderBank::SliderBank(LabDraft& draft) : m_draft(draft)
{
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setHorizontalSpacing(0);
    setFixedHeight(230);
    showGains();
    connect(&draft, &LabDraft::settingsChanged, this, &SliderBank::showGains);
}

void SliderBank::showGains()
{
    const GraphicSettings settings = m_draft.settings().graphic;
    const std::vector<double> slidersHz = sliderFrequenciesHz(settings);
    auto* grid = qobject_cast<QGridLayout*>(layout());
    if (m_sliders.size() != slidersHz.size()) {
        qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
        m_sliders.clear();
    }
    const auto addText = [&](const QString& text, int row, int column) {
        QLabel* label = makeExplanation(text);
        QFont smaller = font();
        smaller.setPointSizeF(smaller.pointSizeF() * (slidersHz.size() > 10 ? 0.75 : 1));
        label->setFont(smaller);
        label->setWordWrap(false);
        label->setAlignment(Qt::AlignCenter);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        grid->addWidget(label, row, column);
    };
    for (std::size_t k = m_sliders.size(); k < slidersHz.size(); ++k) {
        const auto column = static_cast<int>(k);
        auto* slider = m_sliders.emplace_back(new QSlider(Qt::Vertical));
        slider->setRange(-24, 24);
        slider->setPageStep(6);
        slider->setAccessibleName(tr("Gain at %1 Hz").arg(slidersHz[k]));
        slider->setToolTip(slider->accessibleName());
        addText({}, 0, column);
        grid->addWidget(slider, 1, column, Qt::AlignHCenter);
        const QString name =
            slidersHz[k] < 1000 ? QString::number(slidersHz[k]) : QString::number(slidersHz[k] / 1000) + 'k';
        addText(slidersHz.size() <= 10 || k % 3 == 2 ? name : QString(), 2, column);
        connect(slider, &QSlider::valueChanged, this, &SliderBank::takeGains);
        connect(slider, &QSlider::sliderPressed, this, &SliderBank::grabbed);
    }
    for (std::size_t k = 0; k < m_sliders.size(); ++k) {
        const double gainDb = k < settings.gainsDb.size() ? settings.gainsDb[k] : 0;
        const QSignalBlocker blocker(m_sliders[k]);
        m_sliders[k]->setValue(qRound(gainDb * sliderStepsPerDb));
        qobject_cast<QLabel*>(grid->itemAtPosition(0, static_cast<int>(k))->widget())->setNum(gainDb);
    }
}

void SliderBank::takeGains()
{
    LabSettings settings = m_draft.settings();
    settings.graphic.gainsDb =
        mapped(m_sliders, [](const QSlider* slider) { return slider->value() / sliderStepsPerDb; });
    m_draft.setSettings(settings);
}

} // namespace polewright
