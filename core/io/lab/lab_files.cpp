#include "core/io/lab/lab_files.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/filter_file.h"
#include "core/io/json.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/text_file.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

/// REW says so in its header.
void requireNoClaimOfNoTiming(const std::filesystem::path& file)
{
    if (isTextFile(file) && contains(toLowerAscii(readTextFile(file).substr(0, 4000)), "no timing reference"))
        throw Error("%1 was measured without a timing reference, so the paths have no common timing. Measure "
                    "them all with one.",
                    file);
}

/// Without the quotes that a spreadsheet may put around it.
std::string_view unquotedPathCell(std::string_view cell)
{
    cell = trim(cell);
    return cell.size() > 1 && cell.front() == '"' && cell.back() == '"' ? cell.substr(1, cell.size() - 2)
                                                                        : cell;
}

LabPath pathOfRow(const std::vector<std::string_view>& cells, std::span<const std::size_t> columns,
                  const std::filesystem::path& folder)
{
    const auto cell = [&](std::size_t which) {
        return columns[which] < cells.size() ? unquotedPathCell(cells[columns[which]]) : "";
    };
    const auto number = [&](std::size_t which) {
        return parseWholeNumberIn(cell(which), {1, limits::channels});
    };
    if (cell(2).empty())
        throw Error("A row needs its source, its receiver and its file, with tabs between them.");
    const std::filesystem::path file = folder / pathFromUtf8(cell(2));
    LabPath path{number(0), number(1),
                 std::make_shared<const Measurement>(readMeasurement(file, cell(3).empty() ? 1 : number(3)))};
    requireNoClaimOfNoTiming(file);
    return path;
}

} // namespace

LabInput readPathTable(const std::filesystem::path& path, const Cancellation& cancellation)
{
    const std::string text = readTextFile(path);
    LabInput input{toUtf8(path.filename())};
    std::vector<std::size_t> columns;
    std::size_t number = 0;
    for (const std::string_view line : split(text, '\n')) {
        cancellation.throwIfRequested();
        ++number;
        if (trim(line).empty() || trim(line).starts_with('#'))
            continue;
        const std::vector<std::string_view> cells = split(line, '\t');
        if (columns.empty()) {
            const auto headings =
                mapped(cells, [](std::string_view cell) { return toLowerAscii(unquotedPathCell(cell)); });
            for (const char* name : {"source", "receiver", "file", "channel"})
                columns.push_back(std::ranges::find(headings, name) - headings.begin());
            if (std::ranges::count(std::span(columns).first(3), cells.size()) > 0)
                throw Error("%1, line %2: the header must name source, receiver, file and channel, with tabs "
                            "between them. Mend the table.",
                            path, number);
            columns.back() = columns.back() == cells.size() ? SIZE_MAX : columns.back();
            continue;
        }
        if (input.paths.size() == limits::channels)
            throw Error("%1, line %2: there are more paths than the limit of %3. Use fewer.", path, number,
                        limits::channels);
        try {
            input.paths.push_back(pathOfRow(cells, columns, path.parent_path()));
        } catch (const Error& error) {
            throw Error("%1, line %2: %3", path, number, error.what());
        }
    }
    if (input.paths.empty())
        throw Error("%1 names no path. Give a row for each, under the header.", path);
    return input;
}

LabInput readFilterText(const std::filesystem::path& path)
{
    if (!isTextFile(path))
        throw Error("%1 is no text. Give a filter's coefficients.", path);
    return {toUtf8(path.filename()), {}, readTextFile(path)};
}

LabPath readSoundPath(const std::filesystem::path& path, int source, int channel)
{
    return {
        source, 1,
        std::make_shared<const Measurement>(Measurement{toUtf8(path.filename()), readSound(path, channel)})};
}

std::optional<Measurement> readModelAsMeasurement(const std::filesystem::path& path)
{
    if (endingOf(path) != ".json")
        return std::nullopt;
    const std::string text = readTextFile(path);
    const Json json = parseJson(text, path);
    const JsonField root(json, path);
    if (!root.has("lab") ||
        (root["lab"]["tool"].text() != "model" && root["lab"]["tool"].text() != "identify"))
        return std::nullopt;
    const ParallelFilter filter = parseFilterFile(text, path).front().filter;
    Measurement measurement{
        toUtf8(path.filename()),
        ImpulseResponse{impulseResponseOf(filter, filter.ringFrames() + 4096), filter.sampleRateHz}};
    if (const std::vector<JsonField> edges = root["lab"].has("excited_band_hz")
                                                 ? root["lab"]["excited_band_hz"].items()
                                                 : std::vector<JsonField>();
        edges.size() == 2) {
        const double lowHz = edges[0].numberIn(1, limits::highestRateHz);
        measurement.take.band = Band{lowHz, edges[1].numberIn(lowHz + 1, limits::highestRateHz)};
    }
    return measurement;
}

} // namespace polewright
