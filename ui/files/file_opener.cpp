#include "ui/files/file_opener.h"

#include "core/base/text.h"
#include "core/design/system/grouping.h"
#include "core/filter/system_filter.h"
#include "core/io/filter_file.h"
#include "core/io/import/equalizer/named_files.h"
#include "core/io/measurement/impedance_file.h"
#include "core/io/measurement/measurement_file.h"
#include "core/signal/curve.h"
#include "ui/figures/text.h"
#include "ui/model/paths.h"
#include "ui/widgets/notice.h"

#include <QFileInfo>
#include <QInputDialog>
#include <QMessageBox>

namespace polewright {
namespace {

std::vector<Output> proposedOutputs(const FileReader::Result& result)
{
    std::vector<Output> outputs;
    for (const FileGroup& group : proposedGroups(mapped(result.files, toPath))) {
        const QString name = QString::fromStdString(group.name);
        const bool isSimulated = result.measurements[group.places.front()].isSimulated;
        outputs.push_back(
            outputOf((isSimulated ? FileOpener::tr("%1 (simulated)").arg(name) : name).toStdString(),
                     mapped(group.places, [&](std::size_t i) { return result.measurements[i]; })));
    }
    return outputs;
}

} // namespace

FileOpener::FileOpener(Document& document, Notice& notice, QWidget& window)
    : m_document(document),
      m_notice(notice),
      m_window(window),
      m_reader(readMeasurementFile, window),
      m_anyReader(readAnyMeasurementFile, window, true)
{
    connect(&m_reader, &FileReader::recordingChosen, this, &FileOpener::recordingChosen);
    m_jobs.announce(window, tr("Reading files"));
    connect(&m_jobs, &BackgroundJobs::failed, this,
            [this](const QString& message) { m_notice.append(message); });
}

void FileOpener::openMeasurements(const QStringList& files, bool alwaysAsks, OutputId output)
{
    m_reader.read(files, alwaysAsks, [this, output](FileReader::Result& result) {
        // With a file missing, the later ones would slip to the wrong seats.
        if (output != 0 && result.failures.empty() && !result.measurements.empty()) {
            m_document.assignMeasurements(output, result.measurements);
        } else if (output == 0 && !result.measurements.empty()) {
            emit outputsAdded(m_document.addFiles(proposedOutputs(result)));
            emit measurementsOpened(result.files);
        }
        reportOn(result);
    });
}

void FileOpener::openOnWorkbench(const QStringList& files, bool isShown)
{
    m_anyReader.read(files, false, [this, isShown](FileReader::Result& result) {
        m_document.editWorkbench(tr("adding measurements"), [&](Workbench& bench) {
            for (const Measurement& measurement : result.measurements)
                bench.add(measurement);
        });
        if (isShown && !result.measurements.empty())
            emit openedOnWorkbench(std::ranges::all_of(result.measurements, &Measurement::isImpedance));
        reportOn(result);
    });
}

void FileOpener::reportOn(const FileReader::Result& result)
{
    constexpr int mostNamed = 6;
    m_notice.append(result.remarks.value(0), Notice::Kind::Success);
    m_notice.append(result.failures.mid(0, mostNamed).join('\n'));
    if (result.failures.size() > mostNamed)
        m_notice.append(tr("In all, %1 files could not be read.").arg(result.failures.size()));
}

void FileOpener::openTogether(const QString& file, const std::vector<OutputId>& outputs)
{
    m_reader.read({file}, false, [this, outputs](FileReader::Result& result) {
        m_notice.append(result.failures.join('\n'));
        System system = m_document.system();
        const auto isGone = [&](OutputId id) { return system.placeOf(id) == system.outputs.size(); };
        if (result.measurements.empty() || std::ranges::any_of(outputs, isGone))
            return;
        system.together.push_back(
            {outputs, std::make_shared<const Measurement>(std::move(result.measurements.front()))});
        m_document.setSystem(system);
    });
}

void FileOpener::importEqualizer(const QString& file, std::optional<double> sampleRateHz,
                                 const std::vector<std::filesystem::path>& allowed)
{
    m_jobs.add([this, file, sampleRateHz, allowed](const auto& job) {
        try {
            const ImportedEqualizer imported = readEqualizer(toPath(file), sampleRateHz, {}, allowed);
            job.deliver([this, name = QFileInfo(file).fileName(), imported] {
                m_document.addStoredEqualizer(
                    {name.toStdString(), std::make_shared<const SystemFilter>(imported.channels)});
                emit equalizerImported();
                QStringList sentences{tr("Imported %1: %2.").arg(name, textOf(imported.kind))};
                for (const Message& remark : imported.remarks)
                    sentences << textOf(remark);
                m_notice.append(sentences.join(' '), Notice::Kind::Success);
            });
        } catch (const AmbiguousFile&) {
            job.deliver([this, file, allowed] { askForRate(file, allowed); });
        } catch (const FileOutsideFolder& outside) {
            std::vector<std::filesystem::path> more = allowed;
            more.push_back(outside.file);
            job.deliver([this, file, sampleRateHz, more] {
                const QString question =
                    tr("%1 names a file outside its folder:\n%2\nRead that too?")
                        .arg(QFileInfo(file).fileName(), QString::fromStdString(toUtf8(more.back())));
                QMessageBox box(QMessageBox::Question, tr("Import an equalizer"), question,
                                QMessageBox::Yes | QMessageBox::No, &m_window);
                box.setTextFormat(Qt::PlainText);
                if (box.exec() == QMessageBox::Yes)
                    importEqualizer(file, sampleRateHz, more);
            });
        }
    });
}

void FileOpener::askForRate(const QString& file, const std::vector<std::filesystem::path>& allowed)
{
    bool isAccepted = false;
    const QString rate = QInputDialog::getItem(&m_window, tr("Sample rate"),
                                               tr("The file does not tell the rate that its biquads are made "
                                                  "for, in Hz.\nMost miniDSPs run at 96000."),
                                               {"96000", "48000", "44100", "192000"}, 0, false, &isAccepted);
    if (isAccepted)
        importEqualizer(file, rate.toDouble(), allowed);
}

} // namespace polewright
