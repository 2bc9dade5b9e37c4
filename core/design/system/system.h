#pragma once

#include "core/base/option_text.h"
#include "core/design/assessment/stored_equalizer.h"
#include "core/design/settings/target.h"
#include "core/design/system/bass_settings.h"
#include "core/design/system/driver_settings.h"
#include "core/filter/crossover_filter.h"
#include "core/filter/speaker_position.h"
#include "core/signal/measurement.h"

#include <map>
#include <memory>

namespace polewright {

/// An output's identity. Its order, its name and its channel may change.
using OutputId = int;

enum class Role : std::uint8_t { Main, Subwoofer, Woofer, Midrange, Tweeter };

struct RoleTraits {
    const char* name;
    const char* title;
    const char* groupTitle;
    const char* preset; ///< Null where the project's own serves.
    Band sweepBand;
};

/// By the roles' values.
std::span<const RoleTraits> roles();
const RoleTraits& traitsOf(Role role);

/// What an output sets for itself, over its role's preset and the project's settings.
struct OutputSettings {
    std::map<std::string, std::string> options; ///< As they are typed, with "preset" and "method".
    std::optional<Target> target;               ///< Its shape. The roll-offs are options.

    bool operator==(const OutputSettings&) const = default;
};

/// One amplifier channel, and the loudspeaker or driver on it. Cheap to copy: measurements are shared.
struct Output {
    std::string name;
    /// One for each seat that it was measured at, under that seat's name.
    std::vector<std::shared_ptr<const Measurement>> measurements;
    OutputId id = 0; ///< System::add gives it.
    Role role = Role::Main;
    int channel = 0;                    ///< Of the device, from 1. With 0, its takes tell.
    std::vector<SpeakerPosition> plays; ///< If none, the crossovers tell: see inputsPlayedBy.
    std::optional<double> safeFromHz;   ///< Nothing below it is played unfiltered.
    std::optional<Band> sweepBand;      ///< In place of its role's.
    std::optional<double> sweepLevelDbfs;
    OutputSettings settings;
    OutputId linkedTo = 0; ///< The output whose own settings it uses; or 0.
    Locks locks;

    /// From 1; or 0 if it is not known.
    [[nodiscard]] int deviceChannel() const;
    /// What its sweeps cover, within its safe band.
    [[nodiscard]] Band measuringBand() const;
    /// Null if it was not measured there.
    [[nodiscard]] const Measurement* measurementAt(std::string_view seat) const;
    /// Copies, which may be large.
    [[nodiscard]] std::vector<Measurement> copyMeasurements() const;
    /// By its role, its name, or the band that was measured: looking at its levels would take too long.
    [[nodiscard]] bool seemsToBeSubwoofer() const;
    bool operator==(const Output&) const = default;
};

/// An output with these measurements, and nothing else known.
Output outputOf(std::string name, std::vector<Measurement> measurements);

struct Crossover {
    std::vector<OutputId> low;
    std::vector<OutputId> high;
    NumberRange frequencyHz{80, 80}; ///< The design chooses within it.
    CrossoverType type;

    bool operator==(const Crossover&) const = default;
};

/// A place or an angle at which every output is measured. Its measurements hold its weight.
struct Seat {
    std::string name;
    std::optional<double> angleDeg; ///< To the right, or upward.
    bool isVertical = false;

    bool operator==(const Seat&) const = default;
};

/// Whether the measurements share a time zero.
enum class SystemTiming : std::uint8_t { Recorded, Common, None };

/// Some outputs playing at once at the first seat, from which their offsets in time are found.
struct Together {
    std::vector<OutputId> outputs;
    std::shared_ptr<const Measurement> measurement;

    bool operator==(const Together&) const = default;
};

inline constexpr NumberRange lfeGainRangeDb{-20, 20};

/// What people own. Until it is described it has no inputs: each output then plays its own channel by itself,
/// and has its own seats.
struct System {
    std::vector<SpeakerPosition> inputs;
    std::vector<Output> outputs;
    std::vector<Crossover> crossovers;
    std::vector<Seat> seats;
    SystemTiming timing = SystemTiming::Recorded;
    std::vector<Together> together;
    double lfeGainDb = 10; ///< Beside mains.
    BassSettings bass;
    DriverSettings drivers;
    std::optional<StoredEqualizer> roomEqualizer; ///< On the inputs, in front of all else.

    /// Independent outputs.
    static System of(std::vector<Output> outputs);

    [[nodiscard]] bool isDescribed() const { return !inputs.empty(); }
    /// Its seats are angles around a loudspeaker.
    [[nodiscard]] bool isMeasuredAtAngles() const { return !seats.empty() && seats.front().angleDeg; }
    [[nodiscard]] std::vector<std::size_t> subwoofers() const; ///< Their places in the list.
    /// Otherwise all outputs have the project's.
    [[nodiscard]] bool hasSettingsPerOutput() const;
    /// Gives it an id.
    Output& add(Output output);
    /// The next place, or the next angle, under an unused name.
    void addSeat();
    /// Makes an output use the settings of another one, which is not linked itself; with 0, its own again.
    /// Any that were linked to it keep the settings that they had.
    void link(OutputId id, OutputId holder);
    /// Also from the crossovers and the links.
    void remove(OutputId id);
    /// The output's place in the list, or the list's size.
    [[nodiscard]] std::size_t placeOf(OutputId id) const;
    [[nodiscard]] const Output& output(OutputId id) const { return outputs.at(placeOf(id)); }
    [[nodiscard]] Output& output(OutputId id) { return outputs.at(placeOf(id)); }
    /// Null if there is none.
    [[nodiscard]] const Output* outputNamed(std::string_view name) const;
    /// In place of that output's measurement of the same name, whose id, weight and gate it keeps; or else in
    /// the order of the seats.
    void setMeasurement(OutputId id, Measurement measurement);

    /// Gives an output these measurements, one for each seat in order. Seats are added as they are needed.
    void assign(OutputId id, std::vector<Measurement> measurements);
    [[nodiscard]] std::size_t measurementCount() const;
    /// The order of channels in whatever is played or written: as listed, unless all are known.
    [[nodiscard]] System inChannelOrder() const;
    /// Without what is only a label, or only matters for measuring.
    [[nodiscard]] System withoutLabels() const;
    bool operator==(const System&) const = default;
};

/// What a measurement at that angle is called.
Seat seatAtAngle(double angleDeg, bool isVertical = false);

} // namespace polewright
