#include "core/workbench/workbench.h"

#include "core/base/message.h"
#include "core/design/system/grouping.h"
#include "core/signal/curve.h"

#include <set>

namespace polewright {

const BenchItem* Workbench::item(MeasurementId id) const
{
    const auto found = std::ranges::find(items, id, [](const BenchItem& own) { return own.measurement->id; });
    return found != items.end() ? &*found : nullptr;
}

TraceLook& Workbench::lookOf(TraceKey key)
{
    if (const auto found = looks.find(key); found != looks.end())
        return found->second;
    std::vector<int> uses(traceStyles);
    for (const auto& entry : looks)
        uses.at(entry.second.style) += entry.second.isShown ? 1000 : 1;
    return looks[key] = {.isShown = false,
                         .style = static_cast<int>(std::ranges::min_element(uses) - uses.begin())};
}

MeasurementId Workbench::add(Measurement measurement, std::optional<Recipe> recipe,
                             std::vector<SharedMeasurement> madeFrom)
{
    const MeasurementId id = measurement.id = newMeasurementId();
    items.push_back({std::make_shared<const Measurement>(std::move(measurement)), std::move(recipe),
                     std::move(madeFrom)});
    lookOf({TraceKey::Kind::Measured, id}).isShown = true;
    return id;
}

std::string unusedName(const Workbench& bench, const std::string& stem)
{
    for (int number = 1;; ++number) {
        std::string name = stem + ' ' + std::to_string(number);
        if (std::ranges::none_of(bench.items,
                                 [&](const BenchItem& item) { return item.measurement->name == name; }))
            return name;
    }
}

std::vector<ListedMeasurement> measurementsIn(const System& system, const Workbench& bench)
{
    std::vector<ListedMeasurement> all;
    for (const Output& output : system.outputs) {
        for (const SharedMeasurement& own : output.measurements) {
            if (bench.item(own->id) == nullptr)
                all.push_back({output.measurements.size() == 1 ? output.name : output.name + ", " + own->name,
                               own, output.id});
        }
    }
    for (const BenchItem& item : bench.items)
        all.push_back({item.measurement->name, item.measurement});
    return all;
}

std::vector<SharedMeasurement> sourcesOf(const Recipe& recipe, const System& system, const Workbench& bench)
{
    return mapped(recipe.sources, [&](MeasurementId id) -> SharedMeasurement {
        if (const BenchItem* item = bench.item(id))
            return item->measurement;
        for (const Output& output : system.outputs) {
            if (const auto own = std::ranges::find(output.measurements, id, &Measurement::id);
                own != output.measurements.end())
                return *own;
        }
        return nullptr;
    });
}

std::string formulaOf(const Recipe& recipe, const System& system, const Workbench& bench)
{
    const std::vector<ListedMeasurement> all = measurementsIn(system, bench);
    return formulaOf(recipe.settings, mapped(recipe.sources, [&](MeasurementId id) {
                         const auto found = std::ranges::find(
                             all, id, [](const ListedMeasurement& own) { return own.measurement->id; });
                         return found != all.end() ? found->title : "?";
                     }));
}

Measurement calculated(const Recipe& recipe, const System& system, const Workbench& bench)
{
    const std::vector<SharedMeasurement> sources = sourcesOf(recipe, system, bench);
    expects(std::ranges::count(sources, nullptr) == 0);
    ArithmeticSettings settings = recipe.settings;
    // The user has said so of the system already.
    if (system.timing == SystemTiming::Common && settings.timing == SourceTiming::Recorded &&
        std::ranges::none_of(recipe.sources, [&](MeasurementId id) { return bench.item(id) != nullptr; }))
        settings.timing = SourceTiming::Common;
    Measurement result =
        calculated(settings, mapped(sources, [](const SharedMeasurement& own) { return own.get(); }));
    result.name = formulaOf(recipe, system, bench);
    return result;
}

void changeRecipe(MeasurementId id, const ArithmeticSettings& settings, const System& system,
                  Workbench& bench)
{
    for (BenchItem& item : bench.items) {
        if (item.measurement->id != id || !item.recipe || item.recipe->settings == settings)
            continue;
        const Recipe changed{settings, item.recipe->sources};
        const bool isUnnamed = item.measurement->name == formulaOf(*item.recipe, system, bench);
        item.recipe = changed;
        item.madeFrom.clear();
        if (System none; isUnnamed)
            renameMeasurement(id, formulaOf(changed, system, bench), none, bench);
    }
}

void editMeasurement(MeasurementId id, System& system, Workbench& bench,
                     const std::function<void(Measurement&)>& change)
{
    const auto edit = [&](SharedMeasurement& shared) {
        if (shared->id != id)
            return;
        Measurement changed = *shared;
        change(changed);
        shared = std::make_shared<const Measurement>(std::move(changed));
    };
    for (Output& output : system.outputs)
        std::ranges::for_each(output.measurements, edit);
    std::ranges::for_each(bench.items, edit, &BenchItem::measurement);
}

void renameMeasurement(MeasurementId id, const std::string& name, System& system, Workbench& bench)
{
    const SharedMeasurement old = sourcesOf({.sources = {id}}, system, bench).front();
    if (!old || old->name == name)
        return;
    const auto rename = [&](Measurement& own) { own.name = name; };
    System noSystem;
    Workbench noBench;
    if (bench.item(id) != nullptr) {
        editMeasurement(id, noSystem, bench, rename);
    } else if (!system.isDescribed()) {
        editMeasurement(id, system, noBench, rename);
    } else if (std::ranges::count(system.seats, name, &Seat::name) == 0) {
        for (const ListedMeasurement& listed : measurementsIn(system, {})) {
            if (listed.measurement->name == old->name)
                editMeasurement(listed.measurement->id, system, noBench, rename);
        }
        for (Seat& seat : system.seats)
            seat.name = seat.name == old->name ? name : seat.name;
    }
}

Output asOutput(const SharedMeasurement& measurement, const System& system)
{
    if (measurement->isImpedance)
        throw Error("%1 is an impedance, which cannot be equalized. Choose a frequency response.",
                    measurement->name);
    return {unusedName(system, measurement->name), {measurement}};
}

void removeMeasurement(MeasurementId id, System& system, Workbench& bench)
{
    if (std::erase_if(bench.items, [id](const BenchItem& item) { return item.measurement->id == id; }) > 0)
        return;
    for (Output& output : system.outputs) {
        if (std::erase_if(output.measurements,
                          [id](const SharedMeasurement& own) { return own->id == id; }) == 0)
            continue;
        if (output.measurements.empty() && !system.isDescribed())
            system.remove(output.id);
        return;
    }
}

std::vector<std::string> forgetWhatIsGone(const System& system, Workbench& bench)
{
    std::set<MeasurementId> ids;
    for (const ListedMeasurement& listed : measurementsIn(system, bench))
        ids.insert(listed.measurement->id);
    std::erase_if(bench.looks, [&](const auto& entry) {
        const auto [kind, id] = entry.first;
        return kind == TraceKey::Kind::Target
                   ? system.placeOf(static_cast<OutputId>(id)) == system.outputs.size()
                   : !ids.contains(id);
    });
    std::vector<std::string> names;
    for (BenchItem& item : bench.items) {
        if (item.recipe &&
            !std::ranges::all_of(item.recipe->sources, [&](MeasurementId id) { return ids.contains(id); })) {
            names.push_back(item.measurement->name);
            item = {item.measurement};
        }
    }
    return names;
}

bool isOutOfDate(const BenchItem& item, const System& system, const Workbench& bench)
{
    return item.recipe && sourcesOf(*item.recipe, system, bench) != item.madeFrom;
}

void followRecipes(System& system, Workbench& bench, const Cancellation& cancellation)
{
    forgetWhatIsGone(system, bench);
    for (BenchItem& item : bench.items) {
        if (!item.recipe || !isOutOfDate(item, system, bench))
            continue;
        cancellation.throwIfRequested();
        item.madeFrom = sourcesOf(*item.recipe, system, bench);
        item.failure.clear();
        try {
            const Measurement result = calculated(*item.recipe, system, bench);
            if (result.isImpedance != item.measurement->isImpedance)
                throw Error("This would be another kind of curve. Calculate it as a new one.");
            editMeasurement(item.measurement->id, system, bench, [&](Measurement& own) {
                const std::string notes = own.take.notes;
                own.data = result.data;
                own.take = result.take;
                own.take.notes = notes;
                own.isSimulated = result.isSimulated;
                own.gate = own.impulseResponse() != nullptr ? own.gate : std::nullopt;
            });
        } catch (const Error& error) {
            item.failure = error.what();
        }
    }
}

} // namespace polewright
