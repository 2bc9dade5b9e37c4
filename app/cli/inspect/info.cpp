#include "app/cli/arguments/filter_arguments.h"
#include "app/cli/arguments/input_arguments.h"
#include "app/cli/terminal/terminal.h"
#include "core/base/text.h"
#include "core/design/system/validation.h"
#include "core/io/design_json.h"
#include "core/io/filter_file.h"
#include "core/io/import/sofa_file.h"
#include "core/io/measurement/impedance_file.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/option_json.h"
#include "core/io/project/project_file.h"
#include "core/io/project/system_file.h"
#include "core/io/project/system_json.h"
#include "core/io/reports/system_summary.h"
#include "core/io/text_file.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/unusable_bands.h"
#include "core/signal/time/gate_options.h"

namespace polewright {
namespace {

/// What was understood of a file, as lines and as JSON.
struct FileInfo {
    std::vector<Message> lines;
    std::vector<Message> warnings;
    Json json;
};

/// Its date, its gate and its notes, where it has them.
std::vector<Message> factsOf(const Measurement& measurement)
{
    std::vector<Message> facts;
    if (!measurement.take.date.empty())
        facts.emplace_back("Date: %1", excerpt(measurement.take.date));
    if (measurement.gate && !measurement.gate->isOpen())
        facts.emplace_back("Its own gate: %1", gateText(*measurement.gate));
    std::ranges::copy(describe(measurement.take.unusableBands), std::back_inserter(facts));
    for (const std::string_view line : split(measurement.take.notes, '\n')) {
        if (!trim(line).empty())
            facts.emplace_back("Notes: %1", printable(line));
    }
    return facts;
}

Json factsJson(const Measurement& measurement)
{
    return {{"date", measurement.take.date},
            {"notes", measurement.take.notes},
            {"gate", measurement.gate ? optionsJson(gateOptions(), *measurement.gate) : Json()}};
}

void addMeasurements(FileInfo& info, const Project& project)
{
    info.json["measurements"] = Json::array();
    for (const auto& [title, measurement, output] : measurementsIn(project.system, project.workbench)) {
        std::vector<Message> facts = factsOf(*measurement);
        Json json{{"name", title}, {"impedance", measurement->isImpedance}, {"recipe", nullptr}};
        json.update(factsJson(*measurement));
        if (const BenchItem* item = project.workbench.item(measurement->id);
            item != nullptr && item->recipe) {
            json["recipe"] = formulaOf(*item->recipe, project.system, project.workbench);
            facts.emplace_back("Recipe: %1", printable(json["recipe"].get<std::string>()));
        }
        info.json["measurements"].push_back(json);
        info.lines.emplace_back("Measurement %1: %2", info.json["measurements"].size(), printable(title));
        for (const Message& fact : facts)
            info.lines.emplace_back("  %1", fact);
    }
}

FileInfo projectInfo(const Project& project, const std::vector<Message>& warnings, bool isSystemFile)
{
    FileInfo info{{isSystemFile ? Message("Kind: a system file") : Message("Kind: a project"),
                   Message("Settings: preset %1, method %2, %3 sections", project.settings.preset,
                           project.settings.method, project.settings.sections)},
                  warnings,
                  {{"type", isSystemFile ? "system" : "project"},
                   {"notes", project.notes},
                   {"loudspeakers", Json::array()}}};
    if (project.system.isDescribed())
        info.json["system"] = systemJson(project.system);
    for (const Output& loudspeaker : project.system.outputs) {
        const auto names =
            mapped(loudspeaker.measurements, [](const auto& position) { return position->name; });
        info.lines.emplace_back("%1: %2", excerpt(loudspeaker.name), numberedNames(names));
        if (project.system.isDescribed())
            info.lines.emplace_back("  %1", describe(project.system, loudspeaker));
        info.json["loudspeakers"].push_back({{"name", loudspeaker.name}, {"positions", names}});
    }
    addMeasurements(info, project);
    for (const StoredEqualizer& stored : project.storedEqualizers)
        info.lines.emplace_back("Imported equalizer: %1", excerpt(stored.name));
    if (!project.notes.empty())
        info.lines.emplace_back("Notes: %1", excerpt(project.notes));
    return info;
}

FileInfo equalizerInfo(const std::filesystem::path& path, const ReadOptions& options,
                       const Arguments& arguments)
{
    const ImportedEqualizer imported =
        readEqualizer(path, options.sampleRateHz, 48'000, includedPaths(arguments));
    FileInfo info{{Message("Kind: an equalizer, as %1", imported.kind)},
                  imported.remarks,
                  {{"type", "equalizer"}, {"channels", imported.channels.size()}}};
    for (const FilterChannel& channel : imported.channels) {
        info.lines.emplace_back("%1: %2 section(s) and %3 tap(s) at %4 Hz, preamp %5 dB",
                                excerpt(channel.name), channel.filter.sections.size(),
                                channel.filter.fir.size(), channel.filter.sampleRateHz,
                                formatFixed(channel.preampDb, 2));
        if (const std::string routing = describeRouting(imported.channels, channel); !routing.empty())
            info.lines.emplace_back("  %1", routing);
    }
    return info;
}

FileInfo measurementInfo(const std::filesystem::path& path, const ReadOptions& options)
{
    const Reading reading = readAnyMeasurementFile(path, options);
    FileInfo info{reading.description(),
                  reading.doubts,
                  {{"type", "table"}, {"curves", reading.curves}, {"curve", reading.curve + 1}}};
    if (reading.curves.size() > 1 && !reading.curves.back().empty())
        info.lines.emplace_back("Curves: %1", numberedNames(reading.curves));
    if (const ImpulseResponse* response = reading.measurement.impulseResponse()) {
        info.json.update({{"type", "impulse-response"},
                          {"sample_rate", std::lround(response->sampleRateHz)},
                          {"frames", response->samples.size()},
                          {"peak_frame", peakFrame(response->samples)}});
    } else {
        const auto& spectrum = std::get<Spectrum>(reading.measurement.data);
        info.json.update({{"points", spectrum.values.size()},
                          {"band_hz", {spectrum.range().lowHz, spectrum.range().highHz}},
                          {"has_phase", spectrum.hasPhase}});
        if (const std::optional<double>& gateMs = reading.measurement.take.gateMs)
            info.json["gate_ms"] = *gateMs;
    }
    if (reading.measurement.isImpedance)
        info.json["type"] = "impedance";
    std::ranges::copy(factsOf(reading.measurement), std::back_inserter(info.lines));
    info.json.update(factsJson(reading.measurement));
    return info;
}

FileInfo infoOn(const std::filesystem::path& path, const ReadOptions& options, const Arguments& arguments)
{
    if (isProjectPath(path)) {
        const OpenedProject opened = openProject(path);
        return projectInfo(opened.project, opened.losses, false);
    }
    if (isSystemFile(path) && !isSofaPath(path)) {
        SystemFile file = readSystemFile(path, options, MissingFiles::Allowed);
        try {
            requireMeasured(file.project.system);
        } catch (const Error& error) {
            file.warnings.emplace_back("%1", error.what());
        }
        return projectInfo(file.project, file.warnings, true);
    }
    const bool isEqualizer =
        options.rawFormat.empty() && isTextFile(path) && equalizerKindOf(readTextFile(path));
    return isEqualizer ? equalizerInfo(path, options, arguments) : measurementInfo(path, options);
}

void runInfo(const Arguments& arguments)
{
    const ReadOptions options = readReadOptions(arguments);
    Json files = Json::array();
    std::size_t failures = 0;
    for (const std::string& file : arguments.values("FILE")) {
        files.push_back({{"file", file}});
        try {
            const FileInfo info = infoOn(pathFromUtf8(file), options, arguments);
            files.back().update(info.json);
            files.back().update({{"description", textsOf(info.lines)}, {"warnings", textsOf(info.warnings)}});
            if (!arguments.has("--json"))
                printResult(file + "\n  " + join(mapped(info.lines, std::mem_fn(&Message::text)), "\n  ") +
                            '\n');
            printWarnings(info.warnings);
        } catch (const Error& error) {
            if (arguments.values("FILE").size() == 1)
                throw;
            printError(error.what());
            files.back()["error"] = error.what();
            ++failures;
        }
    }
    if (arguments.has("--json"))
        printResult(toText({{"files", files}}));
    if (failures > 0)
        throw Error("%1 of %2 files could not be read.", failures, files.size());
}

} // namespace

Command infoCommand()
{
    return {"info", "Show what is understood of measurements, equalizers and projects", "spinorama.txt",
            joined({{{"FILE", "", "Any file that Polewright reads", Parameter::Kind::RequiredList},
                     includeParameter(),
                     jsonSwitch()},
                    readOptionParameters()}),
            runInfo};
}

} // namespace polewright
