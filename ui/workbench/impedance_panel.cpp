#include "ui/workbench/impedance_panel.h"

#include "audio/devices/demo_systems.h"
#include "audio/runs/recorded_sweep_run.h"
#include "core/io/reports/workbench_report.h"
#include "ui/figures/instrument_scenes.h"
#include "ui/figures/text.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/response_plot.h"
#include "ui/widgets/rows_table.h"

#include <QComboBox>
#include <QPushButton>

namespace polewright {

ImpedancePanel::ImpedancePanel(const Parts& parts)
    : Instrument(
          parts, tr("Impedance"),
          tr("Wire the output through a resistor to the driver, with an input on each side of the resistor."),
          tr("Measure the impedance"), {}),
      m_free(new QComboBox),
      m_loaded(new QComboBox),
      m_plots{new ResponsePlot(tr("Impedance")), new ResponsePlot(tr("Phase"))},
      m_table(new RowsTable("thiele-small", tr("Thiele-Small parameters"))),
      m_doubts(new Notice)
{
    page().centre->addWidget(m_plots.front(), 3);
    page().centre->addWidget(m_plots.back(), 2);
    page().centre->addWidget(m_table);
    page().centre->addWidget(m_doubts);
    auto* wiring = new OptionForm(m_jig, jigOptions());
    wiring->add("resistor", {{"10", "10"}, {"100", "100"}});
    wiring->add("reference-channel");
    wiring->add("driver-channel");
    page().settings->addWidget(wiring);
    page().settings->addWidget(makeAdvanced(makeCalibration()));
    addDriverSettings();
    addSharedParts();
    connect(&document(), &Document::workbenchChanged, this, &ImpedancePanel::listImpedances);
    connect(&m_jobs, &BackgroundJobs::failed, this,
            [this](const QString& message) { m_doubts->report(message); });
}

QWidget* ImpedancePanel::makeCalibration()
{
    auto* whole = new QWidget;
    QVBoxLayout* column = makeColumn(*whole);
    column->addWidget(makeExplanation(tr("To calibrate the jig, measure it without the driver:")));
    for (const auto& [text, standard] : {std::pair(tr("Open leads"), &JigCalibration::open),
                                         {tr("Joined leads"), &JigCalibration::shorted},
                                         {tr("A known resistor"), &JigCalibration::known}}) {
        auto* button = new QPushButton(text);
        column->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, own = standard] { measure(own); });
        const auto showState = [this, button, title = text, own = standard] {
            button->setText(m_calibration.*own ? "✓ " + title : title);
            button->setDisabled(runner().isRunning());
        };
        connect(&runner(), &AudioRunner::stateChanged, this, showState);
        connect(&m_jig, &SettingsSignal::settingsChanged, this, showState, Qt::QueuedConnection);
    }
    auto* known = new OptionForm(m_jig, jigOptions());
    known->add("known-ohms");
    column->addWidget(known);
    connect(&m_jig, &SettingsSignal::settingsChanged, this, [this] {
        m_calibrated.knownOhms = m_jig.settings().knownOhms;
        if (m_calibrated != m_jig.settings())
            m_calibration = {};
    });
    return whole;
}

void ImpedancePanel::addDriverSettings()
{
    QFormLayout* form = makeForm();
    addField(*form, tr("In free air"), m_free, "free-impedance", tr("The driver alone, held firmly"));
    addField(*form, tr("Loaded"), m_loaded, "loaded-impedance",
             tr("With a mass on its cone, or in a sealed box, for Vas"));
    auto* options = new OptionForm(m_driver, thieleSmallOptions());
    for (const Option<ThieleSmallSettings>& option : thieleSmallOptions())
        options->add(option.name);
    page().settings->addWidget(makeHeading(tr("Thiele-Small parameters"), 1));
    page().settings->addLayout(form);
    page().settings->addWidget(options);
    for (const QComboBox* box : {m_free, m_loaded})
        connect(box, &QComboBox::activated, this, &ImpedancePanel::showDriver);
    connect(&m_driver, &SettingsSignal::settingsChanged, this, &ImpedancePanel::showDriver);
}

void ImpedancePanel::showEvent(QShowEvent* /*event*/)
{
    listImpedances();
}

void ImpedancePanel::measure(Standard standard)
{
    run([this, standard](MeasureSettings settings) -> AudioRunner::Job {
        if (isDemoRoom(settings.inputDevice) && isDemoRoom(settings.outputDevice)) {
            settings.inputDevice = settings.outputDevice = demoJigAlias;
            settings.programme = {.sweep = settings.programme.sweep};
        }
        return [this, settings, standard, jig = m_jig.settings(), calibration = m_calibration](
                   AudioSystem& audio, const RunControl& control, const auto& job) mutable {
            const Measurement raw = measureImpedance(audio, settings, jig, control);
            if (standard == nullptr) {
                job.deliver([this, impedance = withoutJig(raw, jig, calibration)] { add(impedance); });
                return;
            }
            calibration.*standard = std::get<Spectrum>(raw.data);
            static_cast<void>(withoutJig(raw, jig, calibration)); // It refuses what cannot be that standard.
            job.deliver([this, calibration, jig] {
                m_calibrated = jig;
                m_calibration = jig == m_jig.settings() ? calibration : JigCalibration();
            });
        };
    });
}

void ImpedancePanel::add(Measurement impedance)
{
    impedance.name = unusedName(document().workbench(), impedance.name);
    notice().report(linesOf(doubtsAbout({&impedance, 1})), Notice::Kind::Warning);
    notice().append(tr("%1 is kept on the workbench.").arg(QString::fromStdString(impedance.name)),
                    Notice::Kind::Success);
    document().editWorkbench(tr("measuring an impedance"),
                             [&](Workbench& bench) { bench.add(std::move(impedance)); });
}

void ImpedancePanel::listImpedances()
{
    if (!isVisible())
        return;
    const std::size_t before = std::exchange(m_impedances, {}).size();
    QStringList names;
    for (const BenchItem& item : document().workbench().items) {
        if (item.measurement->isImpedance)
            names << QString::fromStdString(m_impedances.emplace_back(item.measurement)->name);
    }
    setItems(*m_free, names);
    setItems(*m_loaded, QStringList{tr("None")} + names);
    // A new one is the loaded driver if a load is given, and otherwise another driver.
    const ThieleSmallSettings& driver = m_driver.settings();
    if (m_impedances.size() > before) {
        QComboBox* box = before > 0 && (driver.addedMassGrams || driver.boxLitres) ? m_loaded : m_free;
        box->setCurrentIndex(box->count() - 1);
    }
    showDriver();
}

void ImpedancePanel::showDriver()
{
    m_jobs.cancel();
    m_doubts->dismiss();
    m_table->hide();
    InspectRequest request;
    for (const int place : {m_free->currentIndex(), m_loaded->currentIndex() - 1}) {
        if (place >= 0 && place < std::ssize(m_impedances))
            request.positions.push_back(m_impedances[place]);
    }
    for (std::size_t i = 0; i < m_plots.size(); ++i)
        m_plots.at(i)->computeScene([request, i](const Cancellation& /*cancellation*/) {
            return impedanceViews()[i].inspect(request).scene;
        });
    if (request.positions.empty())
        return;
    m_jobs.add([this, shown = request.positions, settings = m_driver.settings()](const auto& job) {
        job.deliver([this, driver = thieleSmallOf(
                               *shown.front(), shown.size() > 1 ? shown.back().get() : nullptr, settings)] {
            std::array<TextRow, 2> rows;
            for (const TextRow& figure : thieleSmallRows(driver)) {
                const std::array cells{figure.title, figure.figures.front() + ' ' + figure.note};
                for (std::size_t row = 0; row < rows.size(); ++row)
                    (rows.at(row).title.empty() ? rows.at(row).title : rows.at(row).figures.emplace_back()) =
                        cells.at(row);
            }
            m_table->setRows(rows);
            m_table->fitHeight(1);
            m_table->show();
            m_doubts->report(linesOf(driver.warnings), Notice::Kind::Warning);
        });
    });
}

} // namespace polewright
