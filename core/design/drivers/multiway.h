#pragma once

#include "core/design/system/system.h"

// Active loudspeakers in a system's description, and what their drivers should give.
namespace polewright {

/// It hands over between two drivers, and not to a subwoofer.
bool joinsDrivers(const System& system, const Crossover& crossover);

/// The outputs that make one active loudspeaker. All numbers are places in the system's lists.
struct Multiway {
    std::size_t input = 0;               ///< The first that it plays.
    std::vector<std::size_t> drivers;    ///< From the lowest up.
    std::vector<std::size_t> crossovers; ///< Likewise.
};

/// None if loudspeakers share only some of their drivers.
std::vector<Multiway> multiwaysOf(const System& system);
/// The one that plays an input.
std::optional<Multiway> multiwayOn(const System& system, std::size_t input);
bool isDriver(const System& system, std::size_t place);

/// Whether a design refines the drivers of each loudspeaker together.
bool designsDriversJointly(const System& system, const DesignSettings& project);

/// The loudspeaker's drivers on one side of a crossover.
std::vector<std::size_t> driversAmong(const System& system, const Multiway& loudspeaker,
                                      std::span<const OutputId> side);

/// The two sides of a crossover as its type has them, with the polarity in which they add up best.
struct CrossoverSides {
    std::vector<Complex> low;
    std::vector<Complex> high;
};

/// @pre Its frequency is settled.
CrossoverSides crossoverSides(const Crossover& crossover, std::span<const double> frequenciesHz,
                              double sampleRateHz);

/// How many of the loudspeaker's crossovers lie below a driver. Those with the same number share their band.
std::size_t wayOf(const System& system, const Multiway& loudspeaker, std::size_t place);

/// The gain with which the drivers of that one's way, each through its own filters, add up to one of them.
std::vector<double> shareOfWay(const System& system, const Multiway& loudspeaker, std::size_t place,
                               std::span<const double> frequenciesHz, double sampleRateHz);

/// Two drivers that should be in step, but for the phases of these sides.
struct Meeting {
    std::size_t lower = 0; ///< Among the loudspeaker's drivers, like the next.
    std::size_t higher = 0;
    CrossoverSides sides;
    Band band;
};

/// Across each crossover, and between a driver that ends early and the one that plays on. @param system
/// Settled.
std::vector<Meeting> meetingsOf(const System& system, const Multiway& loudspeaker,
                                std::span<const double> frequenciesHz, double sampleRateHz);

/// What drivers and filters should give together, at a level of its own.
struct AcousticTargets {
    std::vector<std::vector<double>> driversDb; ///< In the order of the loudspeaker's drivers.
    std::vector<double> shapeDb;                ///< The drivers' own targets, joined.
    std::vector<double> sumDb;                  ///< That shape, times what the crossovers add up to.
};

/// @param system With its crossovers settled. @param naturalTiltDbPerOctave Of the sum.
AcousticTargets acousticTargets(const System& system, const DesignSettings& project,
                                const Multiway& loudspeaker, std::span<const double> frequenciesHz,
                                double sampleRateHz, double naturalTiltDbPerOctave);

/// The response of the crossover filters between the loudspeaker's input and one of its drivers.
std::vector<Complex> protectionResponse(const System& system, const Multiway& loudspeaker, std::size_t place,
                                        std::span<const double> frequenciesHz, double sampleRateHz);

} // namespace polewright
