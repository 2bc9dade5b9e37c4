#include "core/base/text.h"
#include "core/io/child_process.h"
#include "core/io/install/player_setup.h"
#include "core/io/text_file.h"

#include <algorithm>

namespace polewright {
namespace {

std::filesystem::path usualPipeWireConfiguration()
{
#ifdef __linux__
    if (const std::filesystem::path folder = userSettingsFolder(); !folder.empty())
        return folder / "pipewire" / "pipewire.conf.d" / "polewright.conf";
#endif
    return {};
}

void adaptToPipeWire(ExportSettings& settings, const std::filesystem::path& /*path*/,
                     const std::string& /*text*/)
{
    settings.coversUsualRates |= !settings.sampleRateHz;
}

std::vector<FileContents> pipeWireFiles(const ExportPlan& plan, const std::filesystem::path& path,
                                        const std::string& /*text*/)
{
    std::vector<FileContents> files = plan.files(path);
    std::ranges::reverse(files);
    return files;
}

bool loadsPipeWireFilter(const std::filesystem::path& file)
{
    try {
        const std::string text = readTextFile(file);
        return std::ranges::any_of(split(text, '\n'), [](std::string_view line) {
            line = line.substr(0, line.find('#'));
            return contains(line, "module-filter-chain") || contains(line, "module-parametric-equalizer");
        });
    } catch (const Error&) {
        return false; // PipeWire cannot read it either.
    }
}

std::vector<Message> otherPipeWireFilters(const std::filesystem::path& path, const std::string& /*text*/)
{
    std::vector<Message> warnings;
    std::error_code ignored;
    for (const auto& folder :
         {path.parent_path(), path.parent_path().parent_path() / "filter-chain.conf.d"}) {
        for (const std::filesystem::path& file : std::filesystem::directory_iterator(folder, ignored)) {
            if (file != path && endingOf(file) == ".conf" && loadsPipeWireFilter(file))
                warnings.emplace_back(
                    "%1 loads another filter. Sound that passes through both is filtered twice.", file);
        }
    }
    return warnings;
}

bool restartPipeWire()
{
    const auto asks = [](const char* verb) {
        return runProgram({"systemctl", "--user", verb, "pipewire.service"})
            .value_or(ProgramResult())
            .hasSucceeded;
    };
    return asks("is-active") && asks("restart");
}

} // namespace

const PlayerSetup pipeWireSetup{
    "pipewire",
    usualPipeWireConfiguration,
    adaptToPipeWire,
    pipeWireFiles,
    nullptr,
    otherPipeWireFilters,
    restartPipeWire,
    translatable("Restart PipeWire, which interrupts all sound for a moment."),
    translatable("PipeWire could not be restarted from here. Restart it, or log out and in again.")};

} // namespace polewright
