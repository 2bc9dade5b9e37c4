#include "core/io/project/workbench_json.h"

#include "core/io/option_json.h"
#include "core/signal/curve.h"

#include <climits>

namespace polewright {
namespace {

constexpr std::array traceKindNames{"measured", "predicted", "target"};

} // namespace

FileIds fileIdsOf(const System& system, const Workbench& bench)
{
    FileIds ids;
    for (const ListedMeasurement& listed : measurementsIn(system, bench))
        ids.try_emplace(listed.measurement->id, static_cast<int>(ids.size()) + 1);
    return ids;
}

Json benchItemJson(const BenchItem& item, const Project& project, const FileIds& ids)
{
    Json json{{"impedance", item.measurement->isImpedance}};
    if (item.recipe &&
        std::ranges::all_of(item.recipe->sources, [&](MeasurementId id) { return ids.contains(id); }))
        json["recipe"] = {
            {"options", optionsJson(arithmeticOptions(), item.recipe->settings)},
            {"sources", mapped(item.recipe->sources, [&](MeasurementId id) { return ids.at(id); })},
            {"up_to_date", item.failure.empty() && !isOutOfDate(item, project.system, project.workbench)}};
    return json;
}

Json looksJson(const Project& project, const FileIds& ids)
{
    Json list = Json::array();
    for (const auto& [key, look] : project.workbench.looks) {
        const bool isTarget = key.kind == TraceKey::Kind::Target;
        if (!isTarget && !ids.contains(key.id))
            continue;
        list.push_back(
            {{"kind", traceKindNames.at(static_cast<std::size_t>(key.kind))},
             {"of", isTarget ? static_cast<int>(project.system.placeOf(static_cast<OutputId>(key.id))) + 1
                             : ids.at(key.id)},
             {"shown", look.isShown},
             {"style", look.style},
             {"colour", look.colour ? Json(*look.colour) : Json()},
             {"offset_db", look.offsetDb}});
    }
    return list;
}

void addBenchItem(Measurement measurement, const JsonField& field, const ReadIds& ids, Project& project)
{
    Workbench& bench = project.workbench;
    measurement.isImpedance = measurement.impulseResponse() == nullptr && field.has("impedance") &&
                              field["impedance"].json() == true;
    if (bench.item(measurement.id) != nullptr)
        measurement.id = newMeasurementId();
    const MeasurementId id = measurement.id;
    bench.items.push_back({std::make_shared<const Measurement>(std::move(measurement))});
    if (!field.has("recipe"))
        return;
    const JsonField own = field["recipe"];
    const Recipe recipe{optionsFromJson(arithmeticOptions(), own["options"]),
                        mapped(own["sources"].items(), [&](const JsonField& source) {
                            const auto found = ids.find(source.wholeNumberIn(1, INT_MAX));
                            if (found == ids.end() || found->second == id)
                                source.fail(Message("this source is missing"));
                            return found->second;
                        })};
    if (recipe.sources.empty())
        own["sources"].fail(Message("this source is missing"));
    bench.items.back().recipe = recipe;
    if (own["up_to_date"].json() == true)
        bench.items.back().madeFrom = sourcesOf(recipe, project.system, bench);
}

void readLooks(const JsonField& list, const ReadIds& ids, Project& project)
{
    const std::vector<Output>& outputs = project.system.outputs;
    for (const JsonField& field : list.items()) {
        const auto kind = std::ranges::find(traceKindNames, field["kind"].text()) - traceKindNames.begin();
        if (kind == std::ssize(traceKindNames))
            field["kind"].fail(Message("there is no such kind"));
        TraceKey key{static_cast<TraceKey::Kind>(kind)};
        const int number = field["of"].wholeNumberIn(1, INT_MAX);
        if (key.kind == TraceKey::Kind::Target ? number > std::ssize(outputs) : !ids.contains(number))
            continue;
        key.id = key.kind == TraceKey::Kind::Target ? outputs[number - 1].id : ids.at(number);
        project.workbench.looks[key] = {
            field["shown"].isTrue(), field["style"].wholeNumberIn(0, traceStyles - 1),
            field["colour"].json().is_null()
                ? std::nullopt
                : std::optional<std::uint32_t>(field["colour"].wholeNumberIn(0, 0xFFFFFF)),
            field["offset_db"].numberIn(traceOffsetRangeDb.lowest, traceOffsetRangeDb.highest)};
    }
}

} // namespace polewright
