#include "ui/figures/inspection.h"

#include "core/base/text.h"
#include "core/design/assessment/prediction.h"
#include "core/signal/frequency/unusable_bands.h"
#include "core/signal/stepwise_text.h"
#include "core/signal/time/gate_options.h"
#include "ui/figures/curve_views.h"
#include "ui/figures/decay_views.h"
#include "ui/figures/quality_scenes.h"
#include "ui/figures/response_scenes.h"
#include "ui/figures/text.h"

#include <QObject>

#include <array>

namespace polewright {
namespace {

using namespace view_trait;
using Request = const InspectRequest&;

Inspection noiseView(Request request)
{
    Inspection inspection{noiseScene(*request.positions.front())};
    inspection.outlines = {inspection.scene.curves.back().points};
    inspection.outlineNote = QObject::tr("Noise floor");
    return inspection;
}

Inspection distortionView(Request request)
{
    Inspection inspection{distortionScene(*request.positions.front())};
    inspection.outlines = {inspection.scene.curves.at(1).points};
    inspection.outlineNote = QObject::tr("THD");
    return inspection;
}

constexpr unsigned phaseTraits = smoothing | gates | equalizer | fewPositions;

// clang-format off
constexpr std::array viewTable{
    InspectView{"level", "Level", "Frequency response (SPL)",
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
        "The direct sound comes first, and the reflections follow. Drag the gates: every view and "
        "the equalizer come from what lies between them.",
        [](Request request) { return timeView(request, TimeCurveKind::Impulse); }, fewPositions | ungated},
    InspectView{"step", "Time", "Step response",
        "Shows the polarity, and in which order the drivers set in.",
        [](Request request) { return timeView(request, TimeCurveKind::Step); }, equalizer | fewPositions},
    InspectView{"energy-time", "Time", "Energy-time curve (ETC)",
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
        reverberationView, bands | cutAtGate},
    InspectView{"modes", "Room", "Room modes",
        "Bass notes at which the room resonates. An equalizer tames them well, since they are peaks.",
        modesView, cutAtGate},
    InspectView{"noise", "Quality", "Noise floor (SNR)",
        "The response can be trusted where it lies well above the noise. Shaded frequencies are not usable.",
        noiseView, onePosition | ungated},
    InspectView{"distortion", "Quality", "Distortion (THD)",
        "Overtones that the loudspeaker adds. No equalizer removes them, and a boost makes them worse.",
        distortionView, onePosition | ungated}};
// clang-format on

} // namespace

void InspectRequest::forEach(const std::function<void(const Measurement&, std::size_t)>& use) const
{
    for (std::size_t i = 0; i < positions.size(); ++i) {
        cancellation.throwIfRequested();
        Measurement position = withFallbackGate(*positions[i], gatesEveryView ? analysis.gate : Gate());
        use(through ? predictedThrough(std::move(position), *through) : std::move(position), i);
    }
}

Inspection InspectView::inspect(InspectRequest request) const
{
    const std::size_t given = request.positions.size();
    if (has(onePosition | fewPositions))
        request.positions.resize(std::min<std::size_t>(given, has(onePosition) ? 1 : seriesColours));
    Inspection inspection = make(request);
    QStringList steps;
    if (has(smoothing) && request.analysis.smoothing)
        steps << smoothingText(*request.analysis.smoothing);
    for (const auto& position : request.positions)
        steps << gateTextOf(*position, request);
    steps << inspection.scene.note;
    steps.removeAll(QString());
    steps.removeDuplicates();
    inspection.scene.note = steps.mid(0, 4).join(QLatin1String("; "));
    QStringList sentences{inspection.remark};
    for (const auto& position : request.positions) {
        const std::vector<UnusableBand>& unusable = position->take.unusableBands;
        if (unusable.empty() || !inspection.scene.x.isLogarithmic)
            continue;
        for (const UnusableBand& own : unusable)
            inspection.scene.bands.push_back({own.band.lowHz, own.band.highHz});
        if (request.positions.size() == 1)
            sentences << linesOf(describe(unusable));
        else if (const QString shaded = QObject::tr("Shaded bands are not usable at one position or more.");
                 !sentences.contains(shaded))
            sentences << shaded;
    }
    if (has(onePosition) && given > 1)
        sentences << QObject::tr("This is %1.").arg(QString::fromStdString(request.positions.front()->name));
    else if (request.positions.size() < given)
        sentences << QObject::tr("The first %1 positions are shown.").arg(request.positions.size());
    if (std::ranges::any_of(request.positions, &Measurement::isSimulated))
        sentences << QObject::tr("This measurement is simulated.");
    inspection.remark = sentences.join(' ').simplified();
    return inspection;
}

QString InspectView::gateTextOf(const Measurement& position, const InspectRequest& request) const
{
    Gate gate;
    if (position.impulseResponse() != nullptr && !has(ungated))
        gate = position.gate.value_or(has(gates) || request.gatesEveryView ? request.analysis.gate : Gate());
    if (has(cutAtGate))
        gate = {.lengthMs = gate.lengthMs, .cycles = gate.cycles};
    if (!gate.lengthMs && position.take.gateMs <= 100)
        gate.lengthMs = position.take.gateMs;
    return QString::fromStdString(gateText(gate));
}

QString smoothingText(const Stepwise& resolution)
{
    return QObject::tr("smoothed to 1/%1 octave").arg(QString::fromStdString(formatStepwise("", resolution)));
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
