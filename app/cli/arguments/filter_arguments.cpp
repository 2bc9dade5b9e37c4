#include "app/cli/arguments/filter_arguments.h"

#include "app/cli/arguments/input_arguments.h"
#include "app/cli/terminal/terminal.h"
#include "core/base/text.h"
#include "core/filter/system_filter.h"
#include "core/io/filter_file.h"
#include "core/io/project/project_file.h"
#include "core/signal/curve.h"

namespace polewright {

Parameter filterChannelParameter()
{
    return {"--channel", "N", "Use only this channel of the filter file, for all of the sound's"};
}

Parameter filterRateParameter()
{
    return {"--input-rate", "HZ",
            "The rate that another program's biquads are made for, where their file does not tell it"};
}

Parameter includeParameter()
{
    return {"--include", "FILE",
            "A file or a folder that another program's configuration may read, outside its own folder",
            Parameter::Kind::Repeated};
}

std::vector<std::filesystem::path> includedPaths(const Arguments& arguments)
{
    return mapped(arguments.values("--include"), pathFromUtf8);
}

SystemFilter readFilters(const Arguments& arguments, const std::string& file,
                         std::optional<double> wantedRateHz)
{
    if (isProjectPath(pathFromUtf8(file))) {
        const auto [project, losses] = readProjectArgument(file);
        if (project.system.outputs.empty())
            throw Error("%1 holds no measurement that is whole, and so no design. Give another project.",
                        file);
        if (!losses.empty() && !project.design)
            failAsDamaged(file);
        return project.design ? *project.design : designedFilter(project, interruption());
    }
    if (holdsSystem(file))
        throw Error("%1 describes a system, and holds no filter yet. Make that with: design %1 --out EQ.json",
                    file);
    ImportedEqualizer imported = readEqualizer(pathFromUtf8(file), readReadOptions(arguments).sampleRateHz,
                                               wantedRateHz, includedPaths(arguments));
    for (const Message& remark : imported.remarks)
        printNote(Message("%1: %2", file, remark));
    return std::move(imported.channels);
}

SystemFilter readFilterArgument(const Arguments& arguments, const std::string& file)
{
    const std::size_t chosen = arguments.channel();
    SystemFilter channels = readFilters(arguments, file, arguments.sampleRateHz());
    sharePreamp(channels);
    if (chosen > channels.size())
        throw Error("%1 has no channel %2. Choose one from 1 to %3.", file, chosen, channels.size());
    if (arguments.has("--channel")) {
        FilterChannel one = channels[chosen - 1];
        if (one.isProtected())
            throw Error("%1 lies behind a crossover, and cannot serve other channels. Leave --channel out.",
                        one.title());
        one.position.reset();
        channels = {one};
        channels.others = OtherChannels::Alike;
    }
    return channels;
}

Parameter againstParameter()
{
    return {"--against", "FILE",
            "A finished equalizer to score beside the methods: a filter file, or one from REW, Equalizer "
            "APO, CamillaDSP "
            "or a miniDSP. May be given again",
            Parameter::Kind::Repeated};
}

std::vector<StoredEqualizer> readStoredEqualizers(const Arguments& arguments,
                                                  const std::optional<Project>& project,
                                                  std::optional<double> wantedRateHz)
{
    std::vector<StoredEqualizer> storedEqualizers =
        project ? project->storedEqualizers : std::vector<StoredEqualizer>();
    for (const std::string& file : arguments.values("--against"))
        storedEqualizers.push_back(
            {toUtf8(pathFromUtf8(file).filename()),
             std::make_shared<const SystemFilter>(readFilters(arguments, file, wantedRateHz))});
    return storedEqualizers;
}

Project gatheredProject(const Inputs& inputs, const DesignSettings& settings, const Arguments& arguments)
{
    Project project{.system = inputs.system,
                    .settings = settings,
                    .storedEqualizers = readStoredEqualizers(arguments, inputs.project, {})};
    project.notes =
        inputs.project && !arguments.has("--notes") ? inputs.project->notes : arguments.text("--notes");
    if (inputs.project) {
        project.verifications = inputs.project->verifications;
        project.lab = inputs.project->lab;
        project.workbench = inputs.project->workbench;
        followRecipes(project.system, project.workbench, interruption());
    }
    return project;
}

} // namespace polewright
