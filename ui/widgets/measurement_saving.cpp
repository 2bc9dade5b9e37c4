#include "ui/widgets/measurement_saving.h"

#include "core/io/measurement/measurement_export.h"
#include "ui/figures/text.h"
#include "ui/model/paths.h"
#include "ui/widgets/save_dialog.h"

#include <QFileInfo>

namespace polewright {

QString askWhereToSaveMeasurements(QWidget& parent, std::span<const SharedMeasurement> positions)
{
    std::vector<SavedKind> kinds{{QObject::tr("Frequency response for REW (*.frd *.txt)"), "frd"}};
    if (positions.size() == 1 && positions.front()->isImpedance)
        kinds = {{QObject::tr("Impedance (*.zma)"), "zma"}};
    else if (positions.size() == 1)
        kinds.push_back({QObject::tr("Impulse response (*.wav)"), "wav"});
    return askWhereToSave(parent, QObject::tr("Save the measurement"), kinds);
}

QString saveMeasurements(const std::vector<SharedMeasurement>& positions, const QString& file)
{
    const std::vector<Message> remarks =
        exportMeasurement(Output{{}, positions}.copyMeasurements(), {}, SmoothingKind::Power, toPath(file));
    return (QObject::tr("Wrote %1.").arg(QFileInfo(file).fileName()) + ' ' + linesOf(remarks, ' ')).trimmed();
}

} // namespace polewright
