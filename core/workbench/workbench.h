#pragma once

#include "core/base/cancellation.h"
#include "core/design/system/system.h"
#include "core/workbench/arithmetic.h"

namespace polewright {

using SharedMeasurement = std::shared_ptr<const Measurement>;

/// How a measurement is made of others.
struct Recipe {
    ArithmeticSettings settings;
    std::vector<MeasurementId> sources;

    bool operator==(const Recipe&) const = default;
};

/// A measurement that belongs to no loudspeaker.
struct BenchItem {
    SharedMeasurement measurement;
    std::optional<Recipe> recipe;
    /// Its sources as they were when it was last worked out. With others, it is out of date.
    std::vector<SharedMeasurement> madeFrom;
    std::string failure; ///< Why it could not follow them.

    bool operator==(const BenchItem&) const = default;
};

/// A curve that an overlay can show.
struct TraceKey {
    enum class Kind : std::uint8_t { Measured, Predicted, Target };

    Kind kind = Kind::Measured;
    std::uint64_t id = 0; ///< The measurement's, or of a target the output's.

    auto operator<=>(const TraceKey&) const = default;
};

inline constexpr int traceStyles = 36;

struct TraceLook {
    bool isShown = true;
    int style = 0;                       ///< Among the usual colours and dashes.
    std::optional<std::uint32_t> colour; ///< The user's own, as 0xRRGGBB.
    double offsetDb = 0;

    bool operator==(const TraceLook&) const = default;
};

inline constexpr NumberRange traceOffsetRangeDb{-200, 200};

/// A project's free measurements, and its overlay.
struct Workbench {
    std::vector<BenchItem> items; ///< Each stands after those that it is made of.
    std::map<TraceKey, TraceLook> looks;

    [[nodiscard]] bool isEmpty() const { return items.empty() && looks.empty(); }
    /// Null if there is none.
    [[nodiscard]] const BenchItem* item(MeasurementId id) const;
    /// One that has none yet gets the style that the shown curves use least.
    TraceLook& lookOf(TraceKey key);
    /// Shown, and under an id of its own.
    MeasurementId add(Measurement measurement, std::optional<Recipe> recipe = {},
                      std::vector<SharedMeasurement> madeFrom = {});

    bool operator==(const Workbench&) const = default;
};

/// The stem with the first number that no item has yet.
std::string unusedName(const Workbench& bench, const std::string& stem);

struct ListedMeasurement {
    std::string title; ///< With its loudspeaker's name, if it has one.
    SharedMeasurement measurement;
    OutputId output = 0; ///< Or 0 on the workbench.
};

/// The loudspeakers' in their order, and then the workbench's. A result that a loudspeaker holds too is
/// listed once, on the workbench.
std::vector<ListedMeasurement> measurementsIn(const System& system, const Workbench& bench);

/// Null for each one that is gone.
std::vector<SharedMeasurement> sourcesOf(const Recipe& recipe, const System& system, const Workbench& bench);

/// Such as "Left, Sofa + Sub, Sofa".
std::string formulaOf(const Recipe& recipe, const System& system, const Workbench& bench);

/// Under the name of its formula. @pre None of its sources is gone. @throws Error
Measurement calculated(const Recipe& recipe, const System& system, const Workbench& bench);

/// It is then out of date. A name that was its formula becomes the new one.
void changeRecipe(MeasurementId id, const ArithmeticSettings& settings, const System& system,
                  Workbench& bench);

/// Changes the measurements with that id, wherever they are.
void editMeasurement(MeasurementId id, System& system, Workbench& bench,
                     const std::function<void(Measurement&)>& change);

/// In a described system a position's name is its seat's, and so changes for every output.
void renameMeasurement(MeasurementId id, const std::string& name, System& system, Workbench& bench);

/// A loudspeaker that holds a measurement of the workbench, under an unused name. @throws Error for an
/// impedance.
Output asOutput(const SharedMeasurement& measurement, const System& system);

/// From the workbench, or else from its loudspeaker. One that is not described goes with its last
/// measurement.
void removeMeasurement(MeasurementId id, System& system, Workbench& bench);

/// Results that have lost a source keep their curves, and forget their recipes. The looks of all that is gone
/// are dropped. @return The names of those results.
std::vector<std::string> forgetWhatIsGone(const System& system, Workbench& bench);

bool isOutOfDate(const BenchItem& item, const System& system, const Workbench& bench);

/// Works out anew each result whose sources have changed, also where a loudspeaker holds it. One that can no
/// longer be made stays as it was, with the cause. @throws Cancelled
void followRecipes(System& system, Workbench& bench, const Cancellation& cancellation = {});

} // namespace polewright
