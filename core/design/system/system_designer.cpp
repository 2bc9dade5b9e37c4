#include "core/design/system/system_designer.h"

#include "core/base/parallel_for.h"
#include "core/base/text.h"
#include "core/design/assessment/seat_figures.h"
#include "core/design/settings/consistency.h"
#include "core/design/system/alignment.h"
#include "core/design/system/output_settings.h"
#include "core/design/system/signal_flow.h"
#include "core/design/system/validation.h"
#include "core/signal/curve.h"

#include <condition_variable>
#include <numeric>

namespace polewright {
namespace {

/// A value that the first to ask works out, while the others wait. If that one fails, the next tries.
template <class Value>
class Once {
public:
    template <class Work>
    std::shared_ptr<const Value> get(const Work& work, const Cancellation& cancellation)
    {
        std::unique_lock lock(m_mutex);
        while (m_isBusy) {
            m_done.wait_for(lock, std::chrono::milliseconds(20));
            cancellation.throwIfRequested();
        }
        if (m_value)
            return m_value;
        m_isBusy = true;
        lock.unlock();
        const auto finish = [&](std::shared_ptr<const Value> value) {
            lock.lock();
            m_value = std::move(value);
            m_isBusy = false;
            m_done.notify_all();
        };
        try {
            finish(std::make_shared<const Value>(work()));
        } catch (...) {
            finish(nullptr);
            throw;
        }
        return m_value;
    }

    /// Null unless it is done.
    std::shared_ptr<const Value> known()
    {
        const std::scoped_lock lock(m_mutex);
        return m_value;
    }

private:
    std::mutex m_mutex;
    std::condition_variable m_done;
    std::shared_ptr<const Value> m_value;
    bool m_isBusy = false;
};

/// Designs are remembered under no name, so an output's edited poles are kept under none.
DesignSettings anonymous(DesignSettings settings, const std::string& name)
{
    auto& poles = settings.editedPoles.byLoudspeaker;
    auto own = poles.extract(name);
    poles.clear();
    if (own)
        poles[""] = own.mapped();
    return settings;
}

/// A main that hands its bass over is set to its level by its midrange, so a cut of all the midrange would be
/// a boost of the rest, beyond the limit. Its target is raised until there is no such cut.
PreparedResponse aimedKeepingMidrange(const PreparedResponse& measured, Aim aim)
{
    PreparedResponse prepared = aimedAt(measured, aim);
    const DesignSettings& settings = *measured.settings;
    const Band passband = measured.passband;
    const std::vector<double> midrangeDb = prepared.grid.within(midrange, prepared.correction.levelsDb);
    if (passband.lowHz == 0 || passband.within(midrange) != midrange || !std::isinf(passband.highHz) ||
        midrangeDb.empty() || settings.targetLevelDb || settings.boostLimitDb().value_or(0) == 0 ||
        median(midrangeDb) >= 0)
        return prepared;
    aim.targetLevelDb -= median(midrangeDb);
    return aimedAt(measured, aim);
}

/// In a described system all measurements are named after their seats, so an error must name its output.
template <class Work>
auto naming(const System& system, const Output& output, const Work& work)
{
    try {
        return work();
    } catch (const UsageError& error) {
        if (!system.isDescribed())
            throw;
        throw UsageError("%1: %2", excerpt(output.name), error.what());
    } catch (const Error& error) {
        if (!system.isDescribed())
            throw;
        throw Error("%1: %2", excerpt(output.name), error.what());
    }
}

PreparedResponse labelled(PreparedResponse prepared, const Output& output, const DesignSettings& settings)
{
    prepared.loudspeaker = output.name;
    prepared.settings = std::make_shared<const DesignSettings>(settings);
    return prepared;
}

} // namespace

/// What was measured of one output, before it has a target.
struct SystemDesigner::Basis {
    std::tuple<std::vector<std::shared_ptr<const Measurement>>, DesignSettings, Band, double> key;
    Once<PreparedResponse> response;
};

struct SystemDesigner::Fit {
    std::pair<const Method*, std::vector<PolePlace>> key;
    Once<Equalizer> equalizer;
    Once<std::optional<SeatFigures>> seats;
};

struct SystemDesigner::Aimed {
    std::pair<std::shared_ptr<Basis>, Aim> key;
    Once<PreparedResponse> response;
    std::list<std::shared_ptr<Fit>> fits;
    std::shared_ptr<const PreparedResponse> shown; ///< With its output's name.
};

struct SystemDesigner::Sounds {
    std::tuple<System, std::vector<std::optional<double>>, Alignment, double> key;
    Once<SeatSounds> sounds;
};

DesignSettings commonSettings(DesignSettings settings)
{
    settings.method = DesignSettings().method;
    settings.editedPoles = {};
    return settings;
}

template <class Entry, class Key>
std::shared_ptr<Entry> SystemDesigner::entryFor(std::list<std::shared_ptr<Entry>>& entries, Key key,
                                                std::size_t most)
{
    const std::scoped_lock lock(m_remembering);
    const auto found = std::ranges::find_if(entries, [&](const auto& entry) { return entry->key == key; });
    if (found != entries.end())
        entries.splice(entries.begin(), entries, found);
    else
        entries.emplace_front(std::make_shared<Entry>())->key = std::move(key);
    entries.resize(std::min(entries.size(), most));
    return entries.front();
}

std::vector<std::shared_ptr<SystemDesigner::Aimed>>
SystemDesigner::aimTogether(const System& system, const DesignSettings& project,
                            std::span<const Output> outputs, const Cancellation& cancellation)
{
    const std::size_t most = system.outputs.size() + 4;
    const auto settings = mapped(
        outputs, [&](const Output& output) { return commonSettings(settingsOf(system, project, output)); });
    for (std::size_t i = 0; i < outputs.size(); ++i)
        naming(system, outputs[i], [&] { requireConsistent(settings[i]); });
    const double rateHz = designRateHz(outputs.front().copyMeasurements(), settings.front());
    std::vector<std::shared_ptr<Basis>> bases(outputs.size());
    std::vector<std::shared_ptr<const PreparedResponse>> measured(outputs.size());
    parallelFor(outputs.size(), [&](std::size_t i) {
        const Band passband = passbandOf(system, outputs[i]);
        bases[i] =
            entryFor(m_bases, std::tuple(outputs[i].measurements, settings[i], passband, rateHz), most);
        const auto measure = [&] {
            return measuredResponseOf(outputs[i].copyMeasurements(), settings[i], passband, rateHz,
                                      cancellation);
        };
        measured[i] =
            naming(system, outputs[i], [&] { return bases[i]->response.get(measure, cancellation); });
    });
    // Sums are taken in the order of the ids, so that no digit depends on the order of the outputs.
    std::vector<std::size_t> order(outputs.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::size_t i) { return outputs[i].id; });
    const std::vector<Aim> aims =
        sharedAimsOf(mapped(order, [&](std::size_t i) { return measured[i].get(); }));
    std::vector<std::shared_ptr<Aimed>> aimed(outputs.size());
    for (std::size_t k = 0; k < order.size(); ++k) {
        const std::size_t i = order[k];
        aimed[i] = entryFor(m_aimed, std::pair(bases[i], aims[k]), most);
        aimed[i]->response.get([&] { return aimedKeepingMidrange(*measured[i], aims[k]); }, cancellation);
    }
    return aimed;
}

std::shared_ptr<SystemDesigner::Aimed> SystemDesigner::aimOne(const System& system,
                                                              const DesignSettings& project, OutputId id,
                                                              std::string& failure,
                                                              const Cancellation& cancellation)
{
    std::vector<Output> measured = system.outputs;
    std::erase_if(measured, [](const Output& output) { return output.measurements.empty(); });
    try {
        return aimTogether(system, project, measured, cancellation)
            .at(std::ranges::find(measured, id, &Output::id) - measured.begin());
    } catch (const Error& error) {
        failure = error.what();
    }
    return aimTogether(system, project, {&system.output(id), 1}, cancellation).front();
}

std::shared_ptr<const PreparedResponse> SystemDesigner::prepared(const System& system,
                                                                 const DesignSettings& project, OutputId id,
                                                                 const Cancellation& cancellation)
{
    std::string failure;
    const std::shared_ptr<Aimed> aimed = aimOne(system, project, id, failure, cancellation);
    const PreparedResponse& known = *aimed->response.known();
    PreparedResponse own = labelled(known, system.output(id), *known.settings);
    if (!failure.empty())
        own.warnings.emplace_back("Another loudspeaker cannot be equalized with these settings. %1", failure);
    const std::scoped_lock lock(m_remembering);
    if (!aimed->shown || aimed->shown->loudspeaker != own.loudspeaker ||
        aimed->shown->warnings.size() != own.warnings.size())
        aimed->shown = std::make_shared<const PreparedResponse>(std::move(own));
    return aimed->shown;
}

std::shared_ptr<SystemDesigner::Fit> SystemDesigner::fitFor(Aimed& aimed, const DesignSettings& settings,
                                                            const Method& acting)
{
    constexpr std::size_t mostFits = 24;
    const auto& edited = settings.editedPoles.byLoudspeaker;
    const bool isEdited = acting.origin == MethodOrigin::User && edited.contains("");
    return entryFor(aimed.fits, std::pair(&acting, isEdited ? edited.at("") : std::vector<PolePlace>()),
                    mostFits);
}

void SystemDesigner::adopt(const System& system, const DesignSettings& project, const SystemFilter& stored,
                           const Cancellation& cancellation)
{
    requireMeasured(system);
    const std::vector<std::shared_ptr<Aimed>> aimed =
        aimTogether(system, project, system.outputs, cancellation);
    for (std::size_t i = 0; i < aimed.size(); ++i) {
        const DesignSettings settings =
            anonymous(settingsOf(system, project, system.outputs[i]), system.outputs[i].name);
        const PreparedResponse& prepared = *aimed[i]->response.known();
        const ParallelFilter& filter = stored[i].filter;
        // The figures of a phase correction are not stored.
        if (settings.equalizesMeasuredPhase() || filter.sampleRateHz != prepared.grid.sampleRateHz)
            continue;
        const Method& acting = actingMethod(methodNamed(settings.method), settings, "");
        const double peakDb = filter.peakGainDb();
        fitFor(*aimed[i], settings, acting)
            ->equalizer.get(
                [&] {
                    return Equalizer{&acting,
                                     {},
                                     filter,
                                     stored[i].parametric,
                                     peakDb,
                                     preampDbForPeak(peakDb),
                                     errorFigures(prepared, filter)};
                },
                cancellation);
    }
}

Equalizer SystemDesigner::fit(Aimed& aimed, const DesignSettings& settings, const Method& method, Seats seats,
                              const Cancellation& cancellation)
{

    const Method& acting = actingMethod(method, settings, "");
    DesignSettings own = settings;
    own.method = acting.name;
    requireConsistent(own);
    const PreparedResponse prepared = labelled(*aimed.response.known(), {}, own);
    const std::shared_ptr<Fit> entry = fitFor(aimed, own, acting);
    const auto work = [&] {
        std::vector<Equalizer> known;
        for (const std::scoped_lock lock(m_remembering); const std::shared_ptr<Fit>& other : aimed.fits) {
            if (const auto done = other->equalizer.known())
                known.push_back(*done);
        }
        ++m_designCount;
        return designEqualizer(prepared, acting, cancellation, known);
    };
    Equalizer equalizer = *entry->equalizer.get(work, cancellation);
    if (seats == Seats::LeftOut)
        entry->seats.get([&] { return seatFigures(prepared, equalizer, cancellation); }, cancellation);
    if (const auto known = entry->seats.known())
        equalizer.seats = *known;
    else if (seats == Seats::Measured)
        equalizer.seats = measuredSeatFigures(prepared, equalizer.filter);
    equalizer.method = &method;
    return equalizer;
}

Equalizer SystemDesigner::equalizer(const System& system, const DesignSettings& project, OutputId id,
                                    const Method& method, Seats seats, const Cancellation& cancellation)
{
    std::string failure;
    const Output& output = system.output(id);
    return fit(*aimOne(system, project, id, failure, cancellation),
               anonymous(settingsOf(system, project, output), output.name), method, seats, cancellation);
}

std::shared_ptr<const SeatSounds> SystemDesigner::seatSounds(const System& system,
                                                             const DesignSettings& project,
                                                             double sampleRateHz,
                                                             const Cancellation& cancellation)
{
    System measured = system.withoutLabels();
    for (Output& output : measured.outputs)
        output.settings = {};
    const auto windows = mapped(system.outputs, [&](const Output& output) {
        return settingsOf(system, project, output).analysis.windowCycles;
    });
    return entryFor(m_sounds, std::tuple(measured, windows, project.alignment, sampleRateHz), 2)
        ->sounds.get([&] { return seatSoundsOf(system, project, sampleRateHz, cancellation); }, cancellation);
}

SystemDesign SystemDesigner::design(const System& system, const DesignSettings& project, Seats seats,
                                    const Cancellation& cancellation)
{
    requireMeasured(system);
    if (alignsSums(system, project))
        requireSummable(system, project);
    const std::vector<std::shared_ptr<Aimed>> aimed =
        aimTogether(system, project, system.outputs, cancellation);
    std::vector<DesignedOutput> outputs(aimed.size());
    parallelFor(outputs.size(), [&](std::size_t i) {
        const Output& output = system.outputs[i];
        const DesignSettings settings = settingsOf(system, project, output);
        outputs[i] = {labelled(*aimed[i]->response.known(), output, settings), naming(system, output, [&] {
                          return fit(*aimed[i], anonymous(settings, output.name),
                                     methodNamed(settings.method), seats, cancellation);
                      })};
    });
    const double rateHz = outputs.front().equalizer.filter.sampleRateHz;
    const auto sounds =
        alignsSums(system, project) ? seatSounds(system, project, rateHz, cancellation) : nullptr;
    SystemDesign design{std::move(outputs), {}, doubtsAbout(system)};
    alignOutputs(design, system, project, sounds.get(), cancellation);
    return design;
}

} // namespace polewright
