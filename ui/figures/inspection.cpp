#include "ui/figures/inspection.h"

#include "core/base/text.h"
#include "core/design/assessment/prediction.h"
#include "ui/figures/curve_views.h"
#include "ui/figures/decay_views.h"
#include "ui/figures/quality_scenes.h"
#include "ui/figures/response_scenes.h"

#include <QObject>

#include <array>

namespace polewright {
namespace {

using namespace view_trait;
using Request = const InspectRequest&;

constexpr unsigned phaseTraits = smoothing | gates | equalizer | fewPositions;

// clang-format off
constexpr std::array viewTable{
    InspectView{"level", "Level", "Level",
        "Peaks are notes that boom or glare, and dips are notes that go missing. Where the positions disagree, "
        "no equalizer suits them all.",
        levelView, smoothing | gates | equalizer},
    InspectView{"phase", "Phase", "Phase",
        "When each frequency arrives, within its own cycle. The time of flight is taken out.",
        [](Request request) { return phaseView(request, PhaseKind::Wrapped); }, phaseTraits},
    InspectView{"unwrapped-phase", "Phase", "Unwrapped phase",
        "The phase without its jumps. The steeper it falls, the later those frequencies come.",
        [](Request request) { return phaseView(request, PhaseKind::Unwrapped); }, phaseTraits},
    InspectView{"minimum-phase", "Phase", "Minimum phase",
        "The part of the phase that follows from the level. An equalizer mends it along with the level.",
        [](Request request) { return phaseView(request, PhaseKind::Minimum); }, phaseTraits},
    InspectView{"excess-phase", "Phase", "Excess phase",
        "What crossovers and reflections add to the minimum phase. Where it is flat, an equalizer works best.",
        [](Request request) { return phaseView(request, PhaseKind::Excess); }, phaseTraits},
    InspectView{"group-delay", "Phase", "Group delay",
        "How late each frequency comes. Peaks in the bass are resonances, and spikes are cancellations.",
        [](Request request) { return phaseView(request, PhaseKind::GroupDelay); }, phaseTraits},
    InspectView{"impulse", "Time", "Impulse and gates",
        "The direct sound comes first, and the reflections follow. Drag the gates: the level, the phase and "
        "the equalizer come from what lies between them.",
        [](Request request) { return timeView(request, TimeCurveKind::Impulse); }, fewPositions},
    InspectView{"step", "Time", "Step response",
        "Shows the polarity, and in which order the drivers set in.",
        [](Request request) { return timeView(request, TimeCurveKind::Step); }, equalizer | fewPositions},
    InspectView{"energy-time", "Time", "Energy-time curve",
        "Each spike is a reflection. It has travelled 34 cm further for each millisecond that it is late.",
        [](Request request) { return timeView(request, TimeCurveKind::EnergyTime); }, equalizer | fewPositions},
    InspectView{"waterfall", "Decay", "Waterfall",
        "The sound dies away from the back to the front. A ridge that runs forward is a note that rings on.",
        waterfallView, smoothing | span | equalizer | onePosition},
    InspectView{"spectrogram", "Decay", "Spectrogram",
        "Time runs upward, and lighter is louder. A tall flame is a note that rings on.",
        spectrogramView, span | equalizer | onePosition},
    InspectView{"reverberation", "Room", "Reverberation (RT60)",
        "How long the room rings in each band, after ISO 3382. Living rooms mostly lie between 0.3 and 0.6 s.",
        reverberationView, bands},
    InspectView{"modes", "Room", "Room modes",
        "Bass notes at which the room resonates. An equalizer tames them well, since they are peaks.",
        modesView},
    InspectView{"noise", "Quality", "Noise floor",
        "The response can be trusted where it lies well above the noise. Shaded frequencies are not usable.",
        [](Request request) { return Inspection{noiseScene(*request.positions.front())}; }, onePosition},
    InspectView{"distortion", "Quality", "Distortion",
        "Overtones that the loudspeaker adds. No equalizer removes them, and a boost makes them worse.",
        [](Request request) { return Inspection{distortionScene(*request.positions.front())}; }, onePosition}};
// clang-format on

} // namespace

void InspectRequest::forEach(const std::function<void(const Measurement&, std::size_t)>& use) const
{
    for (std::size_t i = 0; i < positions.size(); ++i) {
        cancellation.throwIfRequested();
        if (through)
            use(predictedThrough(*positions[i], *through), i);
        else
            use(*positions[i], i);
    }
}

Inspection InspectView::inspect(InspectRequest request) const
{
    const std::size_t given = request.positions.size();
    if (has(onePosition | fewPositions))
        request.positions.resize(std::min<std::size_t>(given, has(onePosition) ? 1 : seriesColours));
    Inspection inspection = make(request);
    QStringList sentences{inspection.remark};
    if (has(onePosition) && given > 1)
        sentences << QObject::tr("This is %1.").arg(QString::fromStdString(request.positions.front()->name));
    else if (request.positions.size() < given)
        sentences << QObject::tr("The first %1 positions are shown.").arg(request.positions.size());
    if (std::ranges::any_of(request.positions, &Measurement::isSimulated))
        sentences << QObject::tr("This measurement is simulated.");
    inspection.remark = sentences.join(' ').simplified();
    return inspection;
}

std::span<const InspectView> inspectViews()
{
    return viewTable;
}

const InspectView& inspectViewNamed(std::string_view name)
{
    const auto found = std::ranges::find(inspectViews(), name, &InspectView::name);
    if (found == inspectViews().end())
        throw UsageError("There is no view \"%1\". Choose one of: %2.", excerpt(name), namesOf(viewTable));
    return *found;
}

} // namespace polewright
