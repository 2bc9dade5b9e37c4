#include "ui/files/import_dialog.h"

#include "ui/figures/response_scenes.h"
#include "ui/figures/text.h"
#include "ui/model/paths.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/response_plot.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>

namespace polewright {

ImportDialog::ImportDialog(QString file, ReadFile read, ReadOptions options, QWidget* parent)
    : QDialog(parent),
      m_file(std::move(file)),
      m_read(read),
      m_options(std::move(options)),
      m_notice(new Notice),
      m_plot(new ResponsePlot(tr("Level"))),
      m_description(makeExplanation({})),
      m_curve(new QComboBox)
{
    setWindowTitle(QFileInfo(m_file).fileName());
    resize(960, 560);
    auto* page = new QWidget;
    const PageLayout layout =
        layOutPage(*page, tr("Is this right?"),
                   tr("This is how %1 is understood. Correct it here if need be.").arg(windowTitle()));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    m_accept = buttons->button(QDialogButtonBox::Open);
    m_accept->setObjectName(QStringLiteral("accept"));
    m_deconvolve = new QPushButton(tr("Deconvolve this recording…"));
    m_deconvolve->setObjectName(QStringLiteral("deconvolve"));
    m_deconvolve->setToolTip(tr("Asks for the sweep that was played, and makes the measurement"));
    connect(m_deconvolve, &QPushButton::clicked, this, [this] { done(asRecording); });
    m_description->setObjectName(QStringLiteral("understood"));
    QFormLayout* curves = makeForm();
    addField(*curves, tr("Curve or channel"), m_curve, "curve",
             tr("The file holds several, of which one is read"));
    const OptionForm::Suggestion automatic{tr("Automatic"), "auto"};
    auto* form = new OptionForm(*this, readOptionTable());
    form->add("decimal", {automatic, {tr("Point: 1.5"), "point"}, {tr("Comma: 1,5"), "comma"}});
    form->add("frequency-unit", {automatic, {"Hz", "hz"}, {"kHz", "khz"}});
    form->add("third-column", {automatic, {tr("Phase"), "phase"}, {tr("Another curve"), "level"}});
    form->add("input-rate", {automatic, {"44100", "44100"}, {"48000", "48000"}, {"96000", "96000"}});
    form->add("raw", {{tr("No"), "off"}});
    form->add("raw-channels", {{"1", "1"}, {"2", "2"}});
    form->add("ignore-length");
    form->add("impulse-response");
    layout.centre->addWidget(m_notice);
    layout.centre->addWidget(m_plot, 1);
    layout.centre->addWidget(m_description);
    layout.settings->addLayout(curves);
    layout.settings->addWidget(form);
    layout.actions->addWidget(m_deconvolve);
    layout.actions->addWidget(buttons);
    (new QVBoxLayout(this))->addWidget(page);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_curve, &QComboBox::activated, this, [this](int index) {
        ReadOptions chosen = m_options;
        chosen.curve = std::to_string(index + 1);
        setSettings(chosen);
    });
    connect(&m_jobs, &BackgroundJobs::failed, this,
            [this](const QString& message) { showReading(nullptr, message); });
    reread();
}

void ImportDialog::setSettings(const ReadOptions& options)
{
    if (std::exchange(m_options, options) == options)
        return;
    emit settingsChanged();
    reread();
}

void ImportDialog::reread()
{
    m_accept->setEnabled(false);
    m_deconvolve->hide();
    m_jobs.replace([this, read = m_read, path = toPath(m_file), options = m_options](const auto& job) {
        try {
            job.deliver([this, reading = std::make_shared<const Reading>(read(path, options))] {
                showReading(reading, {});
            });
        } catch (const SoundIsRecording&) {
            job.deliver([this] {
                showReading(nullptr, tr("This does not die away like an impulse response. It is a sweep, its "
                                        "recording, music or noise."));
                m_deconvolve->setVisible(m_offersDeconvolving);
            });
        }
    });
}

void ImportDialog::showReading(std::shared_ptr<const Reading> reading, const QString& failure)
{
    m_reading = std::move(reading);
    m_accept->setEnabled(m_reading != nullptr);
    m_notice->report(m_reading ? linesOf(m_reading->doubts) : failure, Notice::Kind::Warning);
    m_description->setText(m_reading ? linesOf(m_reading->description()) : QString());
    if (!m_reading) {
        m_plot->setScene(emptyLevelScene());
        return;
    }
    QStringList names;
    for (const std::string& name : m_reading->curves)
        names << QStringLiteral("%1  %2").arg(names.size() + 1).arg(QString::fromStdString(name));
    setItems(*m_curve, names);
    m_curve->setCurrentIndex(static_cast<int>(m_reading->curve));
    m_curve->setEnabled(names.size() > 1);
    m_plot->computeScene([shown = m_reading](const Cancellation& /*cancellation*/) {
        return magnitudeScene({&shown->measurement, 1}, {.smoothing = Stepwise::constant(24)});
    });
}

} // namespace polewright
