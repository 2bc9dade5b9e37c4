#include "ui/target/target_page.h"

#include "core/design/options.h"
#include "core/io/measurement_file.h"
#include "ui/figures/design_scenes.h"
#include "ui/figures/response_scenes.h"
#include "ui/model/paths.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/response_plot.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFileDialog>

namespace polewright {

TargetPage::TargetPage(Document& document, const Comparison& comparison)
    : m_document(document), m_shape(new QComboBox), m_tilt(new QDoubleSpinBox), m_fileNotice(new Notice)
{
    const PageLayout layout =
        layOutPage(*this, tr("Target"),
                   tr("The equalizer bends the response toward the dashed line. In a room, a gentle downward "
                      "slope sounds more natural than a flat line. Shaded frequencies lie outside the band "
                      "that is corrected."));
    auto* notice = new Notice;
    auto* plot = new ResponsePlot;
    layout.centre->addWidget(notice);
    layout.centre->addWidget(plot, 1);

    // In the order of TargetShape.
    m_shape->addItems({tr("Flat"), tr("Tilted"), tr("Its own slope"), tr("From a file…")});
    m_tilt->setRange(-6, 6);
    m_tilt->setSingleStep(0.1);
    m_tilt->setKeyboardTracking(false);
    QFormLayout* form = makeForm();
    addField(*form, tr("Shape"), m_shape, "target",
             tr("The overall balance to aim for. Its level is set for you"));
    addField(*form, tr("Tilt (dB/octave)"), m_tilt, "tilt",
             tr("Negative values give less treble and more bass"));
    auto* options = new OptionForm(document, designOption);
    options->add(
        "band",
        {{tr("Automatic"), "auto"}, {tr("Bass: 20 to 300"), "20:300"}, {tr("All: 20 to 20000"), "20:20000"}});
    options->add("highpass", {{tr("Off"), "off"}, {"30", "30"}, {"50", "50"}, {"80", "80"}});
    options->add("lowpass", {{tr("Off"), "off"}, {"80", "80"}, {"120", "120"}});
    layout.settings->addLayout(form);
    layout.settings->addWidget(m_fileNotice);
    layout.settings->addWidget(options);

    QPushButton* next = makeMainButton(tr("Next: equalize"));
    layout.actions->addWidget(next);
    showSettings();

    connect(next, &QPushButton::clicked, this, &TargetPage::finished);
    connect(m_shape, &QComboBox::activated, this, &TargetPage::chooseShape);
    connect(m_tilt, &QDoubleSpinBox::valueChanged, this, [this](double tiltDbPerOctave) {
        DesignSettings settings = m_document.settings();
        settings.target.tiltDbPerOctave = tiltDbPerOctave;
        m_document.setSettings(settings);
    });
    connect(&document, &Document::settingsChanged, this, &TargetPage::showSettings);
    connect(&m_jobs, &BackgroundJobs::failed, this,
            [this](const QString& message) { m_fileNotice->report(message); });
    connect(&comparison, &Comparison::changed, this, [&comparison, notice, plot] {
        const PreparedResponse* prepared = comparison.prepared();
        notice->report(comparison.notice(),
                       prepared != nullptr ? Notice::Kind::Warning : Notice::Kind::Error);
        if (comparison.outcomes().empty())
            plot->setScene(prepared != nullptr ? targetScene(*prepared) : emptyLevelScene());
    });
}

void TargetPage::loadCurve(const QString& file)
{
    m_jobs.replace([this, file](const auto& job) {
        job.deliver([this, file, curve = readCurve(toPath(file))] {
            DesignSettings settings = m_document.settings();
            settings.target.setCurve(QFileInfo(file).fileName().toStdString(), curve);
            m_document.setSettings(settings);
        });
    });
}

void TargetPage::chooseShape()
{
    DesignSettings settings = m_document.settings();
    settings.target.shape = static_cast<TargetShape>(m_shape->currentIndex());
    if (settings.target.shape != TargetShape::Curve) {
        m_document.setSettings(settings);
        return;
    }
    showSettings(); // Until the file has been read.
    const QString file = QFileDialog::getOpenFileName(this, tr("Open a target curve"), {},
                                                      tr("Tables (*.txt *.frd *.csv);;All files (*)"));
    if (!file.isEmpty())
        loadCurve(file);
}

void TargetPage::showSettings()
{
    const Target& target = m_document.settings().target;
    const bool isCurve = target.shape == TargetShape::Curve;
    m_shape->setItemText(static_cast<int>(TargetShape::Curve),
                         isCurve ? QString::fromStdString(target.curveName) : tr("From a file…"));
    m_shape->setCurrentIndex(static_cast<int>(target.shape));
    m_tilt->setValue(target.tiltDbPerOctave);
    m_tilt->setEnabled(target.shape == TargetShape::Tilt);
    m_fileNotice->dismiss();
}

} // namespace polewright
