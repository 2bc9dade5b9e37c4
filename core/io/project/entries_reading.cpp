// A project from its entries, as far as they are whole.
#include "core/base/limits.h"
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

#include <climits>
#include <map>

namespace polewright {
namespace {

/// A design that lacks a crossover of its system must never be played in its name.
bool servesAll(const SystemFilter& design, const System& system)
{
    return system.isDescribed()
               ? design.size() >= system.outputs.size() &&
                     design.hasProtection() == (!system.crossovers.empty() ||
                                                std::ranges::any_of(system.outputs,
                                                                    [](const Output& output) {
                                                                        return output.safeFromHz.has_value();
                                                                    }))
               : design.size() == system.outputs.size();
}

/// Reads the parts of a project, and notes each one that is damaged.
class ProjectReader {
public:
    ProjectReader(EntrySource& source, const std::filesystem::path& path, const Cancellation& cancellation)
        : m_source(source), m_path(path), m_cancellation(cancellation)
    {
    }

    /// @return Whether it went well.
    bool attempt(const Message& what, const std::function<void()>& read)
    {
        m_cancellation.throwIfRequested();
        try {
            read();
            return true;
        } catch (const ProjectRefused&) {
            throw;
        } catch (const Error& error) {
            opened.losses.emplace_back("Lost: %1. %2", what, error.what());
        }
        return false;
    }

    void readIndex(const JsonField& index)
    {
        Project& project = opened.project;
        const bool isDescribed =
            index.has("system") &&
            attempt(Message("the system's description, with its crossovers"), [&] { readSystem(index); });
        OutputId id = 0;
        for (const JsonField& loudspeaker : index["loudspeakers"].items()) {
            id += isDescribed ? 1 : 0;
            attempt(Message("a loudspeaker"), [&] { readLoudspeaker(loudspeaker, id); });
        }
        attempt(Message("the settings"),
                [&] { project.settings = settingsFromJson(index["settings"], opened.losses); });
        // Without all that it was made from, it would be the design of something else.
        if (index.hasText("design") && opened.losses.empty())
            attempt(Message("the design, which will be made again"),
                    [&] { project.design = readFilters(index["design"].text()); });
        if (project.design && !servesAll(*project.design, project.system))
            project.design = nullptr;
        attempt(Message("the notes"), [&] { project.notes = index["notes"].text(); });
        attempt(Message("the imported equalizers"), [&] {
            for (const JsonField& stored : index["imported"].items()) {
                attempt(Message("the equalizer \"%1\"", excerpt(stored["name"].text())), [&] {
                    project.storedEqualizers.push_back(
                        {stored["name"].text(), readFilters(stored["file"].text()),
                         stored.has("pinned") && stored["pinned"].json() == true});
                });
            }
        });
        addStartsFrom(project.storedEqualizers, project.settings);
        attempt(Message("the lab's work"), [&] {
            for (const JsonField& work : index.has("lab") ? index["lab"].items() : std::vector<JsonField>())
                attempt(Message("the lab's work"), [&] { readLabWork(work); });
        });
        if (index.has("workbench"))
            attempt(Message("the workbench"), [&] { readWorkbench(index["workbench"]); });
        if (index.has("verifications")) {
            attempt(Message("the verifications"), [&] {
                project.verifications = mapped(index["verifications"].items(), verificationFromJson);
            });
        }
    }

    /// Without an index, the entries' own names still tell what belongs together.
    void readWithoutIndex()
    {
        std::map<std::string, Output> byFolder;
        const auto titleOf = [](std::string_view part) {
            return asValidUtf8(part.substr(part.find('-') + 1));
        };
        for (const std::string& name : m_source.names()) {
            const auto parts = split(name, '/');
            if (parts.size() < 2 || parts[0] != "measurements" || parts.back().empty())
                continue;
            attempt(Message("%1", excerpt(name)), [&] {
                Measurement measurement = measurementFromEntry(m_source.read(name), name);
                measurement.name = titleOf(parts.back().substr(0, parts.back().rfind('.')));
                if (parts[1] == "workbench") {
                    opened.project.workbench.add(std::move(measurement));
                    return;
                }
                Output& loudspeaker = byFolder[std::string(parts[1])];
                loudspeaker.name = titleOf(parts[1]);
                loudspeaker.measurements.push_back(
                    std::make_shared<const Measurement>(std::move(measurement)));
            });
        }
        opened.project.system = System::of(mapped(byFolder, [](const auto& entry) { return entry.second; }));
    }

    OpenedProject opened;

private:
    void readSystem(const JsonField& index)
    {
        const JsonField field = index["system"];
        for (const JsonField& output : field["outputs"].items()) {
            if (output.has("options") && output["options"].hasText("target"))
                output["options"].fail(Message("a project names no file outside itself"));
        }
        System system = systemFromJson(field, {});
        if (system.outputs.size() != index["loudspeakers"].items().size())
            field["outputs"].fail(Message("these are not the project's loudspeakers"));
        for (const JsonField& own :
             field.has("together") ? field["together"].items() : std::vector<JsonField>()) {
            attempt(Message("a measurement of outputs playing together"), [&] {
                const std::vector<OutputId> outputs = outputsFromJson(own["outputs"], system);
                if (outputs.size() < 2)
                    own["outputs"].fail(Message("this takes two outputs or more"));
                system.together.push_back(
                    {outputs, std::make_shared<const Measurement>(readPosition(own["measurement"]))});
            });
        }
        if (field.has("room_equalizer"))
            attempt(Message("the room equalizer"), [&] {
                const JsonField room = field["room_equalizer"];
                system.roomEqualizer = {room["name"].text(), readFilters(room["file"].text())};
            });
        opened.project.system = std::move(system);
    }

    /// @param id Of the described output that it stands for; or 0.
    void readLoudspeaker(const JsonField& field, OutputId id)
    {
        Output loudspeaker{field["name"].text()};
        for (const JsonField& position : field["positions"].items()) {
            attempt(Message("%1, %2", excerpt(loudspeaker.name),
                            position.hasText("name") ? excerpt(position["name"].text()) : "?"),
                    [&] {
                        loudspeaker.measurements.push_back(
                            std::make_shared<const Measurement>(readPosition(position)));
                    });
        }
        if (id != 0)
            opened.project.system.output(id).measurements = std::move(loudspeaker.measurements);
        else if (!loudspeaker.measurements.empty())
            opened.project.system.add(std::move(loudspeaker));
    }

    void readWorkbench(const JsonField& field)
    {
        Project& project = opened.project;
        for (const JsonField& item : field["measurements"].items()) {
            const std::string name = item.hasText("name") ? excerpt(item["name"].text()) : "?";
            attempt(Message("%1", name), [&] {
                Measurement measurement = readPosition(item);
                attempt(Message("how %1 was calculated", name),
                        [&] { addBenchItem(std::move(measurement), item, m_ids, project); });
            });
        }
        attempt(Message("the overlay"), [&] { readLooks(field["overlay"], m_ids, project); });
        const System stored = project.system;
        followRecipes(project.system, project.workbench, m_cancellation);
        if (project.system != stored)
            project.design = nullptr;
    }

    void readLabWork(const JsonField& field)
    {
        const LabTool& tool = labToolNamed(field["tool"].text());
        LabWork work{
            {}, {field["name"].text(), {}, field["text"].text()}, readFilters(field["result"].text())};
        for (const LabOption& option : tool.options) {
            if (field["options"].has(option.name))
                work.options[option.name] = field["options"][option.name].text();
        }
        static_cast<void>(tool.settingsFrom(work.options));
        for (const JsonField& path : field["paths"].items()) {
            work.input.paths.push_back({static_cast<int>(path["source"].numberIn(1, limits::channels)),
                                        static_cast<int>(path["receiver"].numberIn(1, limits::channels)),
                                        std::make_shared<const Measurement>(readPosition(path))});
        }
        opened.project.lab[tool.name] = std::move(work);
    }

    Measurement readPosition(const JsonField& field)
    {
        const std::string name = field["file"].text();
        Measurement measurement = measurementFromEntry(read(name), name);
        measurement.name = field["name"].text();
        if (field.has("id"))
            measurement.id =
                m_ids.try_emplace(field["id"].wholeNumberIn(1, INT_MAX), measurement.id).first->second;
        attempt(Message("how %1 was measured", excerpt(measurement.name)), [&] {
            applyPositionJson(measurement, field);
            for (const JsonField& applied : field["calibrations"].items()) {
                const std::string file = applied["file"].text();
                if (!file.empty() && !m_calibrations.contains(file))
                    m_calibrations[file] =
                        std::make_shared<const Spectrum>(parseExactTable(read(file), file));
                measurement.take.calibrations.push_back({applied["name"].text(), m_calibrations[file]});
            }
        });
        return measurement;
    }

    std::shared_ptr<const SystemFilter> readFilters(const std::string& name)
    {
        return std::make_shared<const SystemFilter>(parseFilterFile(read(name), pathFromUtf8(excerpt(name))));
    }

    std::string read(const std::string& name)
    {
        requireInnerName(name, m_path);
        return m_source.read(name);
    }

    EntrySource& m_source;
    const std::filesystem::path& m_path;
    const Cancellation& m_cancellation;
    ReadIds m_ids;
    std::map<std::string, std::shared_ptr<const Spectrum>> m_calibrations;
};

/// @throws ProjectRefused if it is of another kind or version, or nested too deep.
Json readIndexJson(EntrySource& source, const std::filesystem::path& path)
{
    const std::string text = source.read(projectIndexName);
    if (isNestedTooDeep(text))
        throw ProjectRefused(
            "%1 is nested deeper than the limit of %2 levels, so Polewright did not save it.", path,
            limits::jsonDepth);
    Json index = parseJson(text, projectIndexName);
    const std::filesystem::path name = projectIndexName;
    const double version = JsonField(index, name)["version"].number();
    if (version > projectFormatVersion)
        throw ProjectRefused(
            "%1 is from a newer Polewright (project version %2). Update Polewright to open it.", path,
            version);
    if (JsonField(index, name)["format"].text() != projectFormatName)
        throw ProjectRefused("%1 is not a Polewright project. Give one that Polewright saved.", path);
    static_cast<void>(JsonField(index, name)["loudspeakers"].items());
    return index;
}

} // namespace

OpenedProject readEntries(EntrySource& source, const std::filesystem::path& path,
                          const Cancellation& cancellation)
{
    ProjectReader reader(source, path, cancellation);
    Json index;
    const std::filesystem::path name = projectIndexName;
    if (reader.attempt(Message("the index, with the settings, the weights and the notes"),
                       [&] { index = readIndexJson(source, path); })) {
        reader.readIndex(JsonField(index, name));
    } else {
        reader.readWithoutIndex();
        if (reader.opened.project.measurementCount() == 0)
            throw Error("%1 is no Polewright project, or is damaged so that nothing in it is whole. %2", path,
                        reader.opened.losses.front());
    }
    return std::move(reader.opened);
}

} // namespace polewright
