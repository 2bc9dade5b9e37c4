#pragma once

#include "core/acoustics/room_figures.h"
#include "core/filter/filter_channel.h"
#include "core/io/reports/text_table.h"
#include "core/signal/analysis.h"
#include "ui/plot/scene.h"

#include <functional>
// The ways to look at measurements, for the Inspect page, the report and the command line alike.
namespace polewright {

struct InspectRequest {
    std::vector<std::shared_ptr<const Measurement>> positions;
    AnalysisSettings analysis; ///< Its gate holds for the level and the phase.
    double spanMs = 300;
    BandWidth bandWidth = BandWidth::Octave;
    std::optional<FilterChannel> through; ///< Shows what would be measured through it.
    std::optional<double> topDb;          ///< Of a waterfall or a spectrogram, to match another one.
    Cancellation cancellation;
    bool gatesEveryView = false; ///< As a position's own gate does. A preset's would cut the decay short.

    /// Hands over one position after another, through the equalizer if there is one, so that only one copy
    /// is in memory at a time. @throws Cancelled
    void forEach(const std::function<void(const Measurement&, std::size_t index)>& use) const;
};

struct Inspection {
    PlotScene scene;
    std::vector<TextRow> table; ///< The first row holds the headings.
    QString remark;
    std::optional<double> topDb;
    /// What stands for the first position in an overlay, if that is not the scene's first curve. A second
    /// one is drawn fainter.
    std::vector<QPolygonF> outlines;
    QString outlineNote;
    double delayMs = 0; ///< What was taken out of the first position, counted from its time zero.
};

/// What a view heeds, as flags.
namespace view_trait {
inline constexpr unsigned smoothing = 1U << 0;
inline constexpr unsigned gates = 1U << 1;
inline constexpr unsigned span = 1U << 2;
inline constexpr unsigned bands = 1U << 3;
inline constexpr unsigned equalizer = 1U << 4;
inline constexpr unsigned onePosition = 1U << 5;  ///< Of several, it shows the first.
inline constexpr unsigned fewPositions = 1U << 6; ///< It shows as many as there are colours.
inline constexpr unsigned ungated = 1U << 7;      ///< Not even a position's own gate changes it.
inline constexpr unsigned cutAtGate = 1U << 8;    ///< Only that gate's lengths do.
inline constexpr unsigned impedance = 1U << 9;    ///< It shows nothing else.
} // namespace view_trait

/// To add one, write its function and add its row in inspection.cpp.
struct InspectView {
    const char* name;
    const char* group;
    const char* title;
    const char* explanation;
    Inspection (*make)(const InspectRequest&);
    unsigned traits = 0;

    [[nodiscard]] bool has(unsigned trait) const { return (traits & trait) != 0; }
    /// On any thread. @throws Error, Cancelled
    [[nodiscard]] Inspection inspect(InspectRequest request) const;
    /// The gate that it shows the position through, in words. Empty if there is none.
    [[nodiscard]] QString gateTextOf(const Measurement& position, const InspectRequest& request) const;
};

QString smoothingText(const Stepwise& resolution);

/// Group by group.
std::span<const InspectView> inspectViews();

/// @throws UsageError if there is no such view.
const InspectView& inspectViewNamed(std::string_view name);

} // namespace polewright
