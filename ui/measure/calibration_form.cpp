#include "ui/measure/calibration_form.h"

#include "audio/runs/calibration_run.h"
#include "audio/take/measure_options.h"
#include "core/base/option_text.h"
#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/measurement/response_text.h"
#include "core/measure/sound_pressure.h"
#include "core/signal/curve.h"
#include "ui/model/paths.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/page_layout.h"

#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QVBoxLayout>

namespace polewright {
namespace {

enum CalibrationChoice : std::uint8_t { None, FromFile, ThroughCable };

QString tableFilter()
{
    return QObject::tr("Frequency responses (*.txt *.cal *.frd *.csv);;All files (*)");
}

} // namespace

CalibrationForm::CalibrationForm(MeasureSetup& setup, AudioRunner& runner)
    : m_setup(setup),
      m_runner(runner),
      m_microphone(new QComboBox),
      m_card(new QComboBox),
      m_advanced(new QWidget)
{
    m_microphone->addItems({tr("None"), {}});
    m_card->addItems({tr("None"), {}, tr("Measure by cable…")});
    QFormLayout* form = makeForm();
    addField(*form, tr("Calibration"), m_microphone, "calibration",
             tr("The file that came with the microphone, to take out its own colour"));
    setLayout(form);

    QFormLayout* cardForm = makeForm();
    addField(
        *cardForm, tr("Card calibration"), m_card, "card",
        tr("Takes out the sound card's own response, measured with a cable from its output to its input"));
    auto* level = new OptionForm(setup, measureOptions());
    level->add(
        {"sensitivity", QT_TR_NOOP("94 dB SPL is (dBFS)"), "DBFS",
         QT_TR_NOOP(
             "Gives levels in dB SPL. Use a calibrator, or type the dBFS, or mV/Pa:volts at full scale"),
         [this] {
             return m_setup.sensitivityDbfs() ? formatFixed(m_setup.sensitivityDbfs().value_or(0), 2) : "off";
         },
         [this](std::string_view text) { setSensitivity(text); }},
        {{tr("Unknown"), "off"},
         {tr("94 dB calibrator"), "@94"},
         {tr("104 dB calibrator"), "@104"},
         {tr("114 dB calibrator"), "@114"},
         {tr("From a UMIK's file"), "file"}});
    QVBoxLayout* column = makeColumn(*m_advanced);
    column->addLayout(cardForm);
    column->addWidget(level);
    showFiles();

    connect(m_microphone, &QComboBox::activated, this, &CalibrationForm::chooseMicrophones);
    connect(m_card, &QComboBox::activated, this, &CalibrationForm::chooseCard);
    connect(&setup, &MeasureSetup::settingsChanged, this, &CalibrationForm::showFiles);
    if (!setup.files().microphones.isEmpty())
        loadMicrophones(setup.files().microphones);
    if (!setup.files().card.isEmpty())
        loadCard(setup.files().card);
}

void CalibrationForm::chooseMicrophones(int index)
{
    showFiles(); // Until a file has been read.
    if (index == None)
        m_setup.setMicrophones({}, {});
    else if (const QStringList files = QFileDialog::getOpenFileNames(
                 this, tr("Open the calibration of each microphone"), {}, tableFilter());
             !files.isEmpty())
        loadMicrophones(files);
}

void CalibrationForm::loadMicrophones(const QStringList& files)
{
    m_runner.runQuietly([this, files](AudioSystem& /*audio*/, const RunControl& /*control*/,
                                      const auto& job) {
        const auto curves = mapped(files, [](const QString& file) { return readCalibration(toPath(file)); });
        job.deliver([this, files, curves] { m_setup.setMicrophones(curves, files); });
    });
}

void CalibrationForm::chooseCard(int index)
{
    showFiles();
    if (index == None) {
        m_setup.setCard({}, {});
        return;
    }
    const QString file =
        index == FromFile
            ? QFileDialog::getOpenFileName(this, tr("Open a sound card's calibration"), {}, tableFilter())
            : QFileDialog::getSaveFileName(
                  this, tr("Join the output to the input with a cable, and save its calibration"),
                  tr("card.csv"), tableFilter());
    if (file.isEmpty())
        return;
    if (index == FromFile) {
        loadCard(file);
        return;
    }
    m_runner.run([this, file, settings = m_setup.completeSettings()](
                     AudioSystem& audio, const RunControl& control, const auto& job) {
        writeWholeFile(toPath(file), responseCsv(measureCard(audio, settings, control)));
        job.deliver([this, file] {
            loadCard(file);
            emit m_runner.reported(tr("The sound card is calibrated. Connect the microphone again."),
                                   NoticeKind::Success);
        });
    });
}

void CalibrationForm::loadCard(const QString& file)
{
    m_runner.runQuietly([this, file](AudioSystem& /*audio*/, const RunControl& /*control*/, const auto& job) {
        job.deliver([this, file, curve = readCalibration(toPath(file))] { m_setup.setCard(curve, file); });
    });
}

void CalibrationForm::setSensitivity(std::string_view text)
{
    if (!text.starts_with('@')) {
        m_setup.setSensitivityDbfs(
            parseSensitivity(text, m_setup.completeSettings().calibrationOf(0).microphone));
        if (text == "file")
            emit m_runner.reported(tr("The sound level is an estimate, for an input volume of 100%. A "
                                      "calibrator is more certain."),
                                   NoticeKind::Warning);
        return;
    }
    const double calibratorDbSpl = parseNumberIn(text.substr(1), {70, 130});
    m_setup.setSensitivityDbfs(m_setup.sensitivityDbfs()); // Puts the figure back into the field.
    m_runner.run([this, calibratorDbSpl, settings = m_setup.completeSettings()](
                     AudioSystem& audio, const RunControl& control, const auto& job) {
        job.deliver(
            [this, sensitivityDbfs = measureSensitivityDbfs(audio, settings, calibratorDbSpl, control)] {
                m_setup.setSensitivityDbfs(sensitivityDbfs);
                emit m_runner.reported(tr("Levels are now in dB SPL. Leave the input gain as it is."),
                                       NoticeKind::Success);
            });
    });
}

void CalibrationForm::showFiles()
{
    const auto showNames = [](QComboBox& box, const std::string& names) {
        box.setItemText(FromFile, names.empty() ? tr("From a file…") : QString::fromStdString(names));
        box.setCurrentIndex(names.empty() ? None : FromFile);
    };
    showNames(*m_microphone, namesOf(m_setup.microphones()));
    showNames(*m_card, m_setup.card().value_or(Calibration()).name);
}

} // namespace polewright
