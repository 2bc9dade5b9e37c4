#include "ui/system/near_field_dialog.h"

#include "core/design/system/output_settings.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/reports/driver_summary.h"
#include "ui/figures/crossover_scenes.h"
#include "ui/figures/response_scenes.h"
#include "ui/figures/text.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/response_plot.h"

#include <QFileDialog>

namespace polewright {

NearFieldDialog::NearFieldDialog(Document& document, const Output& output, QWidget& parent)
    : QDialog(&parent),
      m_plot(new ResponsePlot(tr("Near and far field"))),
      m_notice(new Notice),
      m_use(makeMainButton(tr("Replace the measurement"))),
      m_reader(readMeasurementFile, *this)
{
    expects(!output.measurements.empty());
    m_farField = output.measurements.front();
    if (m_farField->impulseResponse() != nullptr)
        m_settings.windowMs = settingsOf(document.system(), document.task().settings, output)
                                  .analysis.gate.lengthMs.value_or(5);
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Merge the near field of %1").arg(titleOf(output)));
    auto* row = new QHBoxLayout(this);
    row->addWidget(m_plot, 1);
    row->addSpacing(8);
    row->addWidget(makeSideBar());
    resize(1000, 600);
    merge();

    connect(&m_jobs, &BackgroundJobs::failed, this,
            [this](const QString& message) { m_notice->report(message); });
    connect(m_use, &QPushButton::clicked, this, [this, &document, name = titleOf(output)] {
        if (OptionForm::commitAll(*this) && m_merged) {
            document.setMeasurement(name, *m_merged);
            accept();
        }
    });
}

QWidget* NearFieldDialog::makeSideBar()
{
    auto* side = new QWidget;
    side->setFixedWidth(320);
    QFormLayout* files = makeForm();
    for (const Source source : {Source::Cone, Source::Port}) {
        const bool isCone = source == Source::Cone;
        auto* button = m_buttons.at(static_cast<std::size_t>(source)) = new QPushButton(tr("Choose a file…"));
        button->setAutoDefault(false);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        addField(*files, isCone ? tr("Cone") : tr("Port"), button, isCone ? "near-cone" : "near-port",
                 isCone ? tr("Measured within 5 mm of the cone")
                        : tr("Measured in the port's mouth, at the same level and with the same timing"));
        connect(button, &QPushButton::clicked, this, [this, source] {
            openSource(source, QFileDialog::getOpenFileName(this, tr("Open a near field")));
        });
    }
    auto* options = new OptionForm(*this, nearFieldOptions());
    for (const NearFieldOption& option : nearFieldOptions()) {
        if (option.name != std::string_view("window") || !m_farField->take.gateMs)
            options->add(option.name);
    }
    auto* cancel = new QPushButton(tr("Cancel"));
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    // Enter takes a typed value, and must not close the dialog.
    for (QPushButton* button : {cancel, m_use}) {
        button->setDefault(false);
        button->setAutoDefault(false);
    }
    QVBoxLayout* column = makeColumn(*side);
    column->addLayout(files);
    column->addWidget(options);
    column->addStretch();
    column->addWidget(m_notice);
    column->addWidget(m_use);
    column->addWidget(cancel);
    return side;
}

void NearFieldDialog::setSettings(const NearFieldSettings& settings)
{
    m_settings = settings;
    emit settingsChanged();
    merge();
}

void NearFieldDialog::openSource(Source source, const QString& file)
{
    const auto index = static_cast<std::size_t>(source);
    m_reader.read(
        file.isEmpty() ? QStringList() : QStringList{file}, false, [this, index](FileReader::Result& result) {
            const bool isRead = !result.measurements.empty();
            m_sources.at(index) =
                isRead ? std::make_shared<const Measurement>(std::move(result.measurements.front()))
                       : nullptr;
            m_buttons.at(index)->setText(isRead ? withoutMnemonic(QFileInfo(result.files.front()).fileName())
                                                : tr("Choose a file…"));
            merge();
            if (!result.failures.empty())
                m_notice->report(result.failures.front());
        });
}

void NearFieldDialog::merge()
{
    m_jobs.cancel();
    m_merged.reset();
    m_use->setEnabled(false);
    if (!m_sources.front()) {
        m_notice->report(tr("Choose the cone's near field, and for a vented box the port's."),
                         Notice::Kind::Success);
        m_plot->computeScene([own = m_farField,
                              windowMs = m_settings.windowMs](const Cancellation& /*cancellation*/) {
            return magnitudeScene({own.get(), 1}, {.gate = {windowMs}, .smoothing = Stepwise::constant(24)});
        });
        return;
    }
    m_jobs.add([this, own = m_farField, sources = m_sources,
                settings = m_settings](const BackgroundJobs::Context& job) {
        const NearFieldMerge result = mergeNearField(*own, *sources[0], sources[1].get(), settings);
        job.deliver([this, result] {
            m_merged = result.merged;
            m_use->setEnabled(true);
            m_plot->setScene(nearFieldScene(result));
            m_notice->report(textOf(remarkOn(result)), Notice::Kind::Success);
            m_notice->append(linesOf(result.warnings), Notice::Kind::Warning);
        });
    });
}

} // namespace polewright
