#include "core/design/drivers/multiway.h"

#include "core/design/system/output_settings.h"
#include "core/design/system/signal_flow.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

Protection protectionOf(const System& system, const Multiway& loudspeaker, std::size_t place)
{
    for (const Branch& branch : branchesOf(system, system.outputs[place])) {
        if (std::ranges::count(branch.routes, loudspeaker.input, &InputRoute::input) > 0)
            return branch.protection;
    }
    return {};
}

std::vector<Complex> responseOfProtection(const Protection& protection, std::span<const double> frequenciesHz,
                                          double sampleRateHz)
{
    const BiquadRows rows = protectionRows(protection, sampleRateHz);
    return mapped(frequenciesHz, [&](double hz) { return responseOf(rows, hz, sampleRateHz); });
}

/// What bounds the loudspeaker as a whole, such as its crossover to a subwoofer.
Protection outerFiltersOf(const System& system, const Multiway& loudspeaker)
{
    Protection outer;
    for (const bool isHighPass : {true, false}) {
        const std::size_t place = isHighPass ? loudspeaker.drivers.front() : loudspeaker.drivers.back();
        std::ranges::copy_if(protectionOf(system, loudspeaker, place), std::back_inserter(outer),
                             [=](const CrossoverFilter& filter) { return filter.isHighPass == isHighPass; });
    }
    return outer;
}

Band cornersOfDriver(const System& system, const Multiway& loudspeaker, std::size_t place)
{
    Band corners{0, 1e9};
    for (const CrossoverFilter& filter : protectionOf(system, loudspeaker, place))
        corners =
            corners.within(filter.isHighPass ? Band{filter.frequencyHz, 1e9} : Band{0, filter.frequencyHz});
    return corners;
}

Multiway playersAsMultiway(const System& system, std::size_t input)
{
    Multiway loudspeaker{input, playersOf(system, system.inputs[input])};
    std::erase_if(loudspeaker.drivers,
                  [&](std::size_t place) { return system.outputs[place].role == Role::Subwoofer; });
    for (std::size_t k = 0; k < system.crossovers.size(); ++k) {
        const Crossover& crossover = system.crossovers[k];
        if (joinsDrivers(system, crossover) && !driversAmong(system, loudspeaker, crossover.low).empty() &&
            !driversAmong(system, loudspeaker, crossover.high).empty())
            loudspeaker.crossovers.push_back(k);
    }
    const auto cornersOf = [&](std::size_t place) {
        const Band corners = cornersOfDriver(system, loudspeaker, place);
        return std::pair(corners.highHz, corners.lowHz);
    };
    if (!loudspeaker.crossovers.empty())
        std::ranges::stable_sort(loudspeaker.drivers, {}, [&](std::size_t place) {
            return std::pair(wayOf(system, loudspeaker, place) > 0, cornersOf(place));
        });
    std::ranges::stable_sort(loudspeaker.crossovers, {},
                             [&](std::size_t k) { return system.crossovers[k].frequencyHz.lowest; });
    return loudspeaker;
}

} // namespace

bool joinsDrivers(const System& system, const Crossover& crossover)
{
    const auto hasRole = [&](const std::vector<OutputId>& side, Role role) {
        return std::ranges::any_of(side, [&](OutputId id) { return system.output(id).role == role; });
    };
    const auto isOnASide = [&](Role role) {
        return hasRole(crossover.low, role) || hasRole(crossover.high, role);
    };
    return !crossover.low.empty() && !crossover.high.empty() && !isOnASide(Role::Subwoofer) &&
           std::ranges::any_of(std::array{Role::Woofer, Role::Midrange, Role::Tweeter}, isOnASide);
}

std::vector<std::size_t> driversAmong(const System& system, const Multiway& loudspeaker,
                                      std::span<const OutputId> side)
{
    std::vector<std::size_t> places = loudspeaker.drivers;
    std::erase_if(places,
                  [&](std::size_t place) { return std::ranges::count(side, system.outputs[place].id) == 0; });
    return places;
}

std::vector<Multiway> multiwaysOf(const System& system)
{
    std::vector<Multiway> all;
    if (std::ranges::none_of(system.crossovers,
                             [&](const Crossover& own) { return joinsDrivers(system, own); }))
        return all;
    for (std::size_t input = 0; input < system.inputs.size(); ++input) {
        const Multiway own = playersAsMultiway(system, input);
        if (own.crossovers.empty() || std::ranges::count(all, own.drivers, &Multiway::drivers) > 0)
            continue;
        for (const Multiway& other : all) {
            if (std::ranges::find_first_of(own.drivers, other.drivers) != own.drivers.end())
                return {};
        }
        all.push_back(own);
    }
    return all;
}

std::optional<Multiway> multiwayOn(const System& system, std::size_t input)
{
    const Multiway own = playersAsMultiway(system, input);
    return own.crossovers.empty() ? std::nullopt : std::optional(own);
}

bool isDriver(const System& system, std::size_t place)
{
    return std::ranges::any_of(multiwaysOf(system), [=](const Multiway& loudspeaker) {
        return std::ranges::count(loudspeaker.drivers, place) > 0;
    });
}

bool designsDriversJointly(const System& system, const DesignSettings& project)
{
    return system.bass.isJoint && !system.bass.isReceiver && project.alignment != Alignment::Off &&
           !multiwaysOf(system).empty();
}

CrossoverSides crossoverSides(const Crossover& crossover, std::span<const double> frequenciesHz,
                              double sampleRateHz)
{
    expects(crossover.frequencyHz.lowest == crossover.frequencyHz.highest);
    const double cornerHz = crossover.frequencyHz.lowest;
    const auto sideAt = [&](bool isHighPass, std::span<const double> atHz) {
        return responseOfProtection({{isHighPass, cornerHz, crossover.type}}, atHz, sampleRateHz);
    };
    CrossoverSides sides{sideAt(false, frequenciesHz), sideAt(true, frequenciesHz)};
    // Odd Butterworth sides are a quarter turn apart in either polarity.
    if ((sideAt(true, {&cornerHz, 1}).front() / sideAt(false, {&cornerHz, 1}).front()).real() < -1e-6)
        std::ranges::transform(sides.high, sides.high.begin(), std::negate{});
    return sides;
}

std::vector<Complex> protectionResponse(const System& system, const Multiway& loudspeaker, std::size_t place,
                                        std::span<const double> frequenciesHz, double sampleRateHz)
{
    return responseOfProtection(protectionOf(system, loudspeaker, place), frequenciesHz, sampleRateHz);
}

std::size_t wayOf(const System& system, const Multiway& loudspeaker, std::size_t place)
{
    double fromHz = 0;
    for (const std::size_t k : loudspeaker.crossovers) {
        if (std::ranges::count(system.crossovers[k].high, system.outputs[place].id) > 0)
            fromHz = std::max(fromHz, system.crossovers[k].frequencyHz.lowest);
    }
    return std::ranges::count_if(loudspeaker.crossovers, [&](std::size_t k) {
        return system.crossovers[k].frequencyHz.lowest <= fromHz;
    });
}

std::vector<Meeting> meetingsOf(const System& system, const Multiway& loudspeaker,
                                std::span<const double> frequenciesHz, double sampleRateHz)
{
    const std::vector<std::size_t>& drivers = loudspeaker.drivers;
    const auto indexOf = [&](std::size_t place) -> std::size_t {
        return std::ranges::find(drivers, place) - drivers.begin();
    };
    const auto endHz = [&](std::size_t place) { return cornersOfDriver(system, loudspeaker, place).highHz; };
    std::vector<Meeting> meetings;
    for (const std::size_t k : loudspeaker.crossovers) {
        const Crossover& crossover = system.crossovers[k];
        const double cornerHz = crossover.frequencyHz.lowest;
        const CrossoverSides sides = crossoverSides(crossover, frequenciesHz, sampleRateHz);
        for (const std::size_t below : driversAmong(system, loudspeaker, crossover.low)) {
            for (const std::size_t above : driversAmong(system, loudspeaker, crossover.high)) {
                if (endHz(below) >= cornerHz)
                    meetings.push_back({indexOf(below), indexOf(above), sides, {cornerHz / 4, 4 * cornerHz}});
            }
        }
    }
    const std::vector<Complex> wire(frequenciesHz.size(), 1.0);
    for (std::size_t k = 0; k + 1 < drivers.size(); ++k) {
        const double cornerHz = endHz(drivers[k]);
        if (wayOf(system, loudspeaker, drivers[k]) == wayOf(system, loudspeaker, drivers[k + 1]) &&
            cornerHz < endHz(drivers[k + 1]))
            meetings.push_back({k, k + 1, {wire, wire}, {cornerHz / 8, cornerHz}});
    }
    return meetings;
}

std::vector<double> shareOfWay(const System& system, const Multiway& loudspeaker, std::size_t place,
                               std::span<const double> frequenciesHz, double sampleRateHz)
{
    std::vector<double> most(frequenciesHz.size());
    std::vector<double> sum(most.size(), 1e-300);
    for (const std::size_t other : loudspeaker.drivers) {
        if (wayOf(system, loudspeaker, other) != wayOf(system, loudspeaker, place))
            continue;
        const std::vector<Complex> passed =
            protectionResponse(system, loudspeaker, other, frequenciesHz, sampleRateHz);
        for (std::size_t i = 0; i < passed.size(); ++i) {
            most[i] = std::max(most[i], std::abs(passed[i]));
            sum[i] += std::abs(passed[i]);
        }
    }
    std::ranges::transform(most, sum, most.begin(), std::divides{});
    return most;
}

AcousticTargets acousticTargets(const System& system, const DesignSettings& project,
                                const Multiway& loudspeaker, std::span<const double> frequenciesHz,
                                double sampleRateHz, double naturalTiltDbPerOctave)
{
    const std::size_t points = frequenciesHz.size();
    AcousticTargets targets{.shapeDb = std::vector<double>(points)};
    std::vector<double> gains(points, 1e-300);
    for (const std::size_t place : loudspeaker.drivers) {
        const Target target = settingsOf(system, project, system.outputs[place]).target;
        const std::vector<Complex> passed =
            protectionResponse(system, loudspeaker, place, frequenciesHz, sampleRateHz);
        const std::vector<double> share = shareOfWay(system, loudspeaker, place, frequenciesHz, sampleRateHz);
        std::vector<double>& ownDb = targets.driversDb.emplace_back(points);
        for (std::size_t i = 0; i < points; ++i) {
            const double shapeDb = targetShapeDb(target, frequenciesHz[i], naturalTiltDbPerOctave) +
                                   targetRollOffDb(target, frequenciesHz[i]);
            const double gain = std::abs(passed[i]) * share[i];
            ownDb[i] = shapeDb + gainToDb(gain);
            targets.shapeDb[i] += gain * dbToGain(shapeDb);
            gains[i] += gain;
        }
    }
    std::vector<Complex> sum =
        responseOfProtection(outerFiltersOf(system, loudspeaker), frequenciesHz, sampleRateHz);
    for (const std::size_t k : loudspeaker.crossovers) {
        const auto [low, high] = crossoverSides(system.crossovers[k], frequenciesHz, sampleRateHz);
        for (std::size_t i = 0; i < points; ++i)
            sum[i] *= low[i] + high[i];
    }
    for (std::size_t i = 0; i < points; ++i) {
        targets.shapeDb[i] = gainToDb(targets.shapeDb[i] / gains[i]);
        targets.sumDb.push_back(targets.shapeDb[i] + gainToDb(sum[i]));
    }
    return targets;
}

} // namespace polewright
