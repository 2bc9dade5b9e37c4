// The user's devices stay as they are. Our steps come before theirs, or for a system after them.
#include "core/base/text.h"
#include "core/io/child_process.h"
#include "core/io/install/player_setup.h"
#include "core/io/text_file.h"
#include "core/io/yaml.h"

#include <yaml-cpp/yaml.h>

#include <algorithm>

namespace polewright {
namespace {

/// yaml-cpp's own way would drop the quotes, and so turn a name such as "1" into a number.
void emitAsWritten(YAML::Emitter& out, const YAML::Node& node) // NOLINT(misc-no-recursion)
{
    if (node.IsScalar()) {
        out << (node.Tag() == "!" ? YAML::DoubleQuoted : YAML::Auto) << node.Scalar();
    } else if (node.IsNull()) {
        out << YAML::Null;
    } else if (node.IsSequence()) {
        out << YAML::BeginSeq;
        for (const auto& item : node)
            emitAsWritten(out, item);
        out << YAML::EndSeq;
    } else {
        out << YAML::BeginMap;
        for (const auto& entry : node) {
            emitAsWritten(out << YAML::Key, entry.first);
            emitAsWritten(out << YAML::Value, entry.second);
        }
        out << YAML::EndMap;
    }
}

std::string yamlText(const YAML::Node& node)
{
    YAML::Emitter out;
    emitAsWritten(out, node);
    return out.c_str() + std::string("\n");
}

Json camillaJson(const std::filesystem::path& path, const std::string& text)
{
    Json json = parseYaml(plainText(text), path);
    const auto fits = [&json](const char* key, Json::value_t type) {
        return !json.contains(key) || json[key].type() == type;
    };
    if (!json.is_object() || !json.contains("devices") || !fits("filters", Json::value_t::object) ||
        !fits("mixers", Json::value_t::object) || !fits("pipeline", Json::value_t::array) ||
        !std::ranges::all_of(json.value("pipeline", Json::array()), &Json::is_object))
        throw Error("%1 is not a configuration of CamillaDSP. Choose the one that it runs.", path);
    return json;
}

bool hasCamillaStep(const Json& json, const char* key, const Json& value = {})
{
    return std::ranges::any_of(json.value("pipeline", Json::array()), [&](const Json& step) {
        return step.contains(key) && (value.is_null() || step[key] == value) &&
               step.value("bypassed", Json()) != true;
    });
}

void adaptToCamilla(ExportSettings& settings, const std::filesystem::path& path, const std::string& text)
{
    const Json json = camillaJson(path, text);
    const double rateHz = JsonField(json, path)["devices"]["samplerate"].number();
    if (settings.sampleRateHz.value_or(rateHz) != rateHz)
        throw Error("%1 runs at %2 Hz. Export for that rate.", path, rateHz);
    settings.sampleRateHz = rateHz;
    if (hasCamillaStep(json, "channel"))
        settings.camillaVersion = 2;
}

void requireCamillaChannels(const ExportJob& job, const Json& json, const std::filesystem::path& path)
{
    const JsonField devices = JsonField(json, path)["devices"];
    const auto inputs = static_cast<std::size_t>(devices["capture"]["channels"].wholeNumberIn(1, 1000));
    const auto outputs = static_cast<std::size_t>(devices["playback"]["channels"].wholeNumberIn(1, 1000));
    const bool routes = hasCamillaStep(json, "type", "Mixer");
    // An equalizer for an output cannot be placed among mixers that we know nothing of.
    if (routes && (job.hasMixers() || std::ranges::any_of(job.channels, [&](const auto& each) {
                       return each.isProtected() || each.number > inputs;
                   })))
        throw Error(
            "%1 has mixers of its own, and may hold crossovers. Export a file, and merge the two by hand.",
            path);
    const std::size_t wantedInputs = job.hasMixers() ? job.target.inputs.size() : job.outputCount();
    if (job.hasMixers() ? inputs != wantedInputs || outputs != job.outputCount() : inputs < wantedInputs)
        throw Error("%1 captures %2 channels and plays %3, but this export needs %4 and %5.", path, inputs,
                    outputs, wantedInputs, job.outputCount());
}

std::vector<FileContents> camillaFiles(const ExportPlan& plan, const std::filesystem::path& path,
                                       const std::string& text)
{
    const ExportJob job{plan.main().target, plan.main().channels};
    requireCamillaChannels(job, camillaJson(path, text), path);
    if (contains(text, "polewright_"))
        throw Error("%1 holds an export of Polewright that was merged by hand. Take that out first.", path);
    std::vector<FileContents> files = plan.files(path.parent_path() / "polewright.yml");
    std::ranges::reverse(files);
    const YAML::Node ours = YAML::Load(files.back().bytes);
    YAML::Node theirs = YAML::Load(plainText(text));
    for (const char* part : {"filters", "mixers"}) {
        for (const auto& entry : ours[part])
            theirs[part][entry.first.Scalar()] = entry.second;
    }
    std::array<YAML::Node, 2> pipelines{ours["pipeline"], theirs["pipeline"]};
    YAML::Node steps(YAML::NodeType::Sequence);
    for (const bool isFirst : {true, false}) {
        for (const auto& step : pipelines[isFirst == job.hasMixers() ? 1 : 0])
            steps.push_back(step);
    }
    theirs["pipeline"] = steps;
    files.back() = {path, yamlText(theirs)};
    return files;
}

bool isOurCamillaName(const YAML::Node& name)
{
    return name && name.IsScalar() && name.Scalar().starts_with("polewright_");
}

std::string camillaWithoutOurs(const std::filesystem::path& path, const std::string& edited)
{
    static_cast<void>(camillaJson(path, edited));
    YAML::Node all = YAML::Load(plainText(edited));
    for (const char* part : {"filters", "mixers"}) {
        YAML::Node kept(YAML::NodeType::Map);
        for (const auto& entry : all[part]) {
            if (!isOurCamillaName(entry.first))
                kept[entry.first] = entry.second;
        }
        all[part] = kept;
    }
    YAML::Node steps(YAML::NodeType::Sequence);
    for (YAML::Node step : all["pipeline"]) {
        YAML::Node names(YAML::NodeType::Sequence);
        const YAML::Node given = step;
        for (const auto& name : given["names"]) {
            if (!isOurCamillaName(name))
                names.push_back(name);
        }
        if (names.size() > 0)
            step["names"] = names;
        if (given["names"] ? names.size() > 0 : !isOurCamillaName(given["name"]))
            steps.push_back(step);
    }
    all["pipeline"] = steps;
    return yamlText(all);
}

std::vector<Message> otherCamillaFilters(const std::filesystem::path& path, const std::string& text)
{
    const Json json = camillaJson(path, text);
    if (!hasCamillaStep(json, "type", "Filter") && !hasCamillaStep(json, "type", "Processor"))
        return {};
    return {Message("%1 has filters of its own, which stay. Take them out, unless you measured through them.",
                    path)};
}

} // namespace

const PlayerSetup camillaDspSetup{
    "camilladsp",
    [] { return std::filesystem::path(); },
    adaptToCamilla,
    camillaFiles,
    camillaWithoutOurs,
    otherCamillaFilters,
    [] { return runProgram({"pkill", "-HUP", "-x", "camilladsp"}).value_or(ProgramResult()).hasSucceeded; },
    translatable("Have CamillaDSP read its configuration again, if it is running."),
    translatable("No running CamillaDSP was reached. Start it, or have it read its configuration again.")};

} // namespace polewright
