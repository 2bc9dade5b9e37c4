#include "core/io/project/entries.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/io/filter_file.h"
#include "core/io/project/measurement_entries.h"
#include "core/io/project/settings_json.h"
#include "core/io/project/verification_json.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

constexpr const char* projectFormatName = "polewright-project";
constexpr int projectFormatVersion = 1;

/// Such as "02-Left front": in order, unique, and safe on any system that unpacks it.
std::string numberedEntryName(std::size_t index, std::string_view title)
{
    std::string name = asValidUtf8(excerpt(title));
    std::ranges::replace_if(name, [](char c) { return contains("/\\:*?\"<>|.\x7F", {&c, 1}); }, '_');
    return std::string(trim((index < 9 ? "0" : "") + std::to_string(index + 1) + '-' + name));
}

/// Collects what goes beside the index.
class EntryList {
public:
    std::string add(std::string name, std::function<std::string()> bytes)
    {
        entries.push_back({name, std::move(bytes)});
        return name;
    }

    std::string addFilters(const std::string& name,
                           const std::shared_ptr<const std::vector<FilterChannel>>& channels)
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

    std::vector<Entry> entries{1};

private:
    std::map<std::string, std::string> m_calibrations;
};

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
        for (const JsonField& loudspeaker : index["loudspeakers"].items())
            attempt(Message("a loudspeaker"), [&] { readLoudspeaker(loudspeaker); });
        attempt(Message("the settings"),
                [&] { project.settings = settingsFromJson(index["settings"], opened.losses); });
        // Without all that it was made from, it would be the design of something else.
        if (index.hasText("design") && opened.losses.empty())
            attempt(Message("the design, which will be made again"),
                    [&] { project.design = readFilters(index["design"].text()); });
        if (project.design && project.design->size() != project.loudspeakers.size())
            project.design = nullptr;
        attempt(Message("the notes"), [&] { project.notes = index["notes"].text(); });
        attempt(Message("the imported equalizers"), [&] {
            for (const JsonField& rival : index["imported"].items()) {
                attempt(Message("the equalizer \"%1\"", excerpt(rival["name"].text())), [&] {
                    project.rivals.push_back({rival["name"].text(), readFilters(rival["file"].text()),
                                              rival.has("pinned") && rival["pinned"].json() == true});
                });
            }
        });
        attempt(Message("the lab's work"), [&] {
            for (const JsonField& work : index.has("lab") ? index["lab"].items() : std::vector<JsonField>())
                attempt(Message("the lab's work"), [&] { readLabWork(work); });
        });
        if (index.has("verifications")) {
            attempt(Message("the verifications"), [&] {
                project.verifications = mapped(index["verifications"].items(), verificationFromJson);
            });
        }
    }

    /// Without an index, the entries' own names still tell what belongs together.
    void readWithoutIndex()
    {
        std::map<std::string, Project::Loudspeaker> byFolder;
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
                Project::Loudspeaker& loudspeaker = byFolder[std::string(parts[1])];
                loudspeaker.name = titleOf(parts[1]);
                loudspeaker.positions.push_back(std::make_shared<const Measurement>(std::move(measurement)));
            });
        }
        opened.project.loudspeakers = mapped(byFolder, [](const auto& entry) { return entry.second; });
    }

    OpenedProject opened;

private:
    void readLoudspeaker(const JsonField& field)
    {
        Project::Loudspeaker loudspeaker{field["name"].text()};
        for (const JsonField& position : field["positions"].items()) {
            attempt(Message("%1, %2", excerpt(loudspeaker.name),
                            position.hasText("name") ? excerpt(position["name"].text()) : "?"),
                    [&] {
                        loudspeaker.positions.push_back(
                            std::make_shared<const Measurement>(readPosition(position)));
                    });
        }
        if (!loudspeaker.positions.empty())
            opened.project.loudspeakers.push_back(std::move(loudspeaker));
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

    std::shared_ptr<const std::vector<FilterChannel>> readFilters(const std::string& name)
    {
        return std::make_shared<const std::vector<FilterChannel>>(
            parseFilterFile(read(name), pathFromUtf8(excerpt(name))));
    }

    std::string read(const std::string& name)
    {
        requireInnerName(name, m_path);
        return m_source.read(name);
    }

    EntrySource& m_source;
    const std::filesystem::path& m_path;
    const Cancellation& m_cancellation;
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

std::vector<Entry> entriesOf(const Project& project, const EntryNamer& nameOf)
{
    EntryList list;
    Json loudspeakers = Json::array();
    for (const Project::Loudspeaker& loudspeaker : project.loudspeakers) {
        Json positions = Json::array();
        for (const auto& position : loudspeaker.positions) {
            const std::string usual = "measurements/" +
                                      numberedEntryName(loudspeakers.size(), loudspeaker.name) + '/' +
                                      numberedEntryName(positions.size(), position->name);
            positions.push_back(list.addPosition(position, usual, nameOf));
        }
        loudspeakers.push_back({{"name", loudspeaker.name}, {"positions", std::move(positions)}});
    }
    Json rivals = Json::array();
    for (const Rival& rival : project.rivals)
        rivals.push_back({{"name", rival.name},
                          {"pinned", rival.isPinned},
                          {"file", list.addFilters("imported/" + numberedEntryName(rivals.size(), rival.name),
                                                   rival.channels)}});
    const auto lab = mapped(
        project.lab, [&](const auto& entry) { return list.addLabWork(entry.first, entry.second, nameOf); });
    const Json index{{"format", projectFormatName},
                     {"version", projectFormatVersion},
                     {"notes", project.notes},
                     {"settings", settingsJson(project.settings)},
                     {"design", project.design ? Json(list.addFilters("design", project.design)) : Json()},
                     {"imported", std::move(rivals)},
                     {"verifications", mapped(project.verifications, verificationJson)},
                     {"lab", lab},
                     {"loudspeakers", std::move(loudspeakers)}};
    list.entries.front() = {projectIndexName,
                            [text = std::make_shared<std::string>(toText(index))] { return *text; }};
    return std::move(list.entries);
}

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
        if (reader.opened.project.loudspeakers.empty())
            throw Error("%1 is no Polewright project, or is damaged so that nothing in it is whole. %2", path,
                        reader.opened.losses.front());
    }
    return std::move(reader.opened);
}

void requireInnerName(std::string_view name, const std::filesystem::path& path)
{
    std::string plain(name);
    std::ranges::replace(plain, '\\', '/');
    if (plain.starts_with('/') || contains(plain, ":") || std::ranges::count(split(plain, '/'), "..") > 0)
        throw ProjectRefused("%1 has an entry \"%2\", whose name leads out of the project, so Polewright did "
                             "not save it. It is refused.",
                             path, asValidUtf8(excerpt(name)));
}

void requireRoomFor(std::string_view name, std::uint64_t bytes, std::uint64_t& total,
                    const std::filesystem::path& path)
{
    constexpr std::uint64_t longestWavBytes = 8 * limits::frames + (32 << 20);
    total += std::min(bytes, limits::projectBytes + 1);
    if (total > limits::projectBytes)
        throw ProjectRefused(
            "%1 unpacks to more than the limit of 4 GB. Keep fewer measurements in one project.", path);
    if (name.ends_with(".wav") && bytes > longestWavBytes)
        throw ProjectRefused("%1: \"%2\" is longer than the limit of %3 frames. Trim it.", path,
                             asValidUtf8(excerpt(name)), limits::frames);
    if (!name.ends_with(".wav") && bytes > limits::textBytes)
        throw ProjectRefused("%1: \"%2\" is larger than the limit of %3 MB of text. Use fewer points.", path,
                             asValidUtf8(excerpt(name)), limits::textBytes >> 20);
}

} // namespace polewright
