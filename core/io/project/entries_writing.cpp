// A project as entries: the index, and what goes beside it.
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/io/filter_file.h"
#include "core/io/project/entries.h"
#include "core/io/project/measurement_entries.h"
#include "core/io/project/settings_json.h"
#include "core/io/project/system_json.h"
#include "core/io/project/verification_json.h"
#include "core/io/project/workbench_json.h"
#include "core/signal/curve.h"

#include <map>

namespace polewright {
namespace {

/// Such as "02-Left front": in order, unique, and safe on any system that unpacks it.
std::string numberedEntryName(std::size_t index, std::string_view title)
{
    std::string name = asValidUtf8(excerpt(title));
    std::ranges::replace_if(name, [](char c) { return contains("/\\:*?\"<>|.\x7F", {&c, 1}); }, '_');
    return std::string(trim((index < 9 ? "0" : "") + std::to_string(index + 1) + '-' + name));
}

/// An older release opens whatever needs nothing new, and refuses the rest by name.
int lowestVersionFor(const Project& project)
{
    const auto isGated = [](const ListedMeasurement& listed) { return listed.measurement->gate.has_value(); };
    if (!project.workbench.isEmpty() || std::ranges::any_of(measurementsIn(project.system, {}), isGated))
        return 3;
    return project.system.hasSettingsPerOutput() ? 2 : 1;
}

/// Collects what goes beside the index.
class EntryList {
public:
    std::string add(std::string name, std::function<std::string()> bytes)
    {
        entries.push_back({name, std::move(bytes)});
        return name;
    }

    std::string addFilters(const std::string& name, const std::shared_ptr<const SystemFilter>& channels)
    {
        return add(name + ".json", [channels] { return filterFileText(*channels); });
    }

    /// Many takes share one.
    Json addCalibration(const AppliedCalibration& applied)
    {
        if (!applied.response)
            return {{"name", applied.name}, {"file", ""}};
        const std::string text = exactTableText(*applied.response);
        if (!m_calibrations.contains(text))
            m_calibrations[text] =
                add("calibrations/" + numberedEntryName(m_calibrations.size(), applied.name) + ".csv",
                    [response = applied.response] { return exactTableText(*response); });
        return {{"name", applied.name}, {"file", m_calibrations[text]}};
    }

    /// @param usual The entry's name without its ending.
    Json addPosition(const std::shared_ptr<const Measurement>& position, const std::string& usual,
                     const EntryNamer& nameOf)
    {
        Json json = positionJson(*position);
        json["file"] = add((nameOf ? nameOf(position, usual) : usual) +
                               (position->impulseResponse() != nullptr ? ".wav" : ".csv"),
                           [position] { return measurementEntryBytes(*position); });
        if (ids.contains(position->id))
            json["id"] = ids.at(position->id);
        json["calibrations"] =
            mapped(position->take.calibrations, [&](const auto& applied) { return addCalibration(applied); });
        return json;
    }

    Json addLabWork(const std::string& tool, const LabWork& work, const EntryNamer& nameOf)
    {
        Json paths = Json::array();
        for (const auto& [source, receiver, measurement] : work.input.paths) {
            Json json = addPosition(measurement,
                                    "measurements/lab-" + tool + '/' +
                                        numberedEntryName(paths.size(), measurement->name),
                                    nameOf);
            json.update({{"source", source}, {"receiver", receiver}});
            paths.push_back(std::move(json));
        }
        return {{"tool", tool},
                {"options", work.options},
                {"name", work.input.name},
                {"text", work.input.text},
                {"paths", std::move(paths)},
                {"result", addFilters("lab/" + tool, work.channels)}};
    }

    Json addSystem(const System& system, const EntryNamer& nameOf)
    {
        Json json = systemJson(system);
        for (const auto& [outputs, measurement] : system.together) {
            const std::string usual =
                "measurements/together/" + numberedEntryName(json["together"].size(), measurement->name);
            json["together"].push_back({{"outputs", outputsJson(outputs, system)},
                                        {"measurement", addPosition(measurement, usual, nameOf)}});
        }
        if (const std::optional<StoredEqualizer>& room = system.roomEqualizer)
            json["room_equalizer"] = {{"name", room->name},
                                      {"file", addFilters("room-equalizer", room->channels)}};
        return json;
    }

    Json addWorkbench(const Project& project, const EntryNamer& nameOf)
    {
        Json items = Json::array();
        for (const BenchItem& item : project.workbench.items) {
            const std::string usual =
                "measurements/workbench/" + numberedEntryName(items.size(), item.measurement->name);
            Json json = addPosition(item.measurement, usual, nameOf);
            json.update(benchItemJson(item, project, ids));
            items.push_back(std::move(json));
        }
        return {{"measurements", std::move(items)}, {"overlay", looksJson(project, ids)}};
    }

    std::vector<Entry> entries{1};
    FileIds ids; ///< Empty unless something refers to them.

private:
    std::map<std::string, std::string> m_calibrations;
};

} // namespace

std::vector<Entry> entriesOf(const Project& project, const EntryNamer& nameOf)
{
    EntryList list;
    if (!project.workbench.isEmpty())
        list.ids = fileIdsOf(project.system, project.workbench);
    Json loudspeakers = Json::array();
    for (const Output& loudspeaker : project.system.outputs) {
        Json positions = Json::array();
        for (const auto& position : loudspeaker.measurements) {
            const std::string usual = "measurements/" +
                                      numberedEntryName(loudspeakers.size(), loudspeaker.name) + '/' +
                                      numberedEntryName(positions.size(), position->name);
            positions.push_back(list.addPosition(position, usual, nameOf));
        }
        loudspeakers.push_back({{"name", loudspeaker.name}, {"positions", std::move(positions)}});
    }
    Json storedEqualizers = Json::array();
    for (const StoredEqualizer& stored : project.storedEqualizers)
        storedEqualizers.push_back(
            {{"name", stored.name},
             {"pinned", stored.isPinned},
             {"file", list.addFilters("imported/" + numberedEntryName(storedEqualizers.size(), stored.name),
                                      stored.channels)}});
    const auto lab = mapped(
        project.lab, [&](const auto& entry) { return list.addLabWork(entry.first, entry.second, nameOf); });
    Json index{{"format", projectFormatName},
               {"version", lowestVersionFor(project)},
               {"notes", project.notes},
               {"settings", settingsJson(project.settings)},
               {"design", project.design ? Json(list.addFilters("design", project.design)) : Json()},
               {"imported", std::move(storedEqualizers)},
               {"verifications", mapped(project.verifications, verificationJson)},
               {"lab", lab},
               {"loudspeakers", std::move(loudspeakers)}};
    if (!project.workbench.isEmpty())
        index["workbench"] = list.addWorkbench(project, nameOf);
    if (project.system.hasSettingsPerOutput())
        index["system"] = list.addSystem(project.system, nameOf);
    list.entries.front() = {projectIndexName,
                            [text = std::make_shared<std::string>(toText(index))] { return *text; }};
    return std::move(list.entries);
}

} // namespace polewright
