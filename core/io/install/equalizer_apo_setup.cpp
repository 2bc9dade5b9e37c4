#include "core/base/text.h"
#include "core/io/export/writers/equalizer_apo.h"
#include "core/io/import/equalizer/configuration.h"
#include "core/io/install/player_setup.h"
#include "core/io/text_file.h"

#include <algorithm>
#include <set>

#ifdef _WIN32
#include <windows.h>
#endif

namespace polewright {
namespace {

constexpr const char* apoFileName = "polewright.txt";

std::filesystem::path usualApoConfiguration()
{
#ifdef _WIN32
    std::array<wchar_t, 4096> folder{};
    DWORD bytes = sizeof folder;
    if (RegGetValueW(HKEY_LOCAL_MACHINE, L"SOFTWARE\\EqualizerAPO", L"ConfigPath", RRF_RT_REG_SZ, nullptr,
                     folder.data(), &bytes) == ERROR_SUCCESS)
        return std::filesystem::path(folder.data()) / "config.txt";
#endif
    return {};
}

void adaptToApo(ExportSettings& settings, const std::filesystem::path& path, const std::string& text)
{
    if (contains(text, std::string_view("\0", 1)) || path.filename() == apoFileName)
        throw Error("%1 is not Equalizer APO's configuration. Choose its config.txt.", path);
    settings.coversUsualRates |= !settings.sampleRateHz;
}

std::size_t countOfCommand(const std::string& text, std::string_view name)
{
    return std::ranges::count_if(split(text, '\n'), [name](std::string_view line) {
        return contains(line, ":") && EqualizerCommand(line).name == name;
    });
}

/// Ours comes last, so that nothing can copy the music around a crossover.
std::vector<FileContents> apoFiles(const ExportPlan& plan, const std::filesystem::path& path,
                                   const std::string& text)
{
    if (countOfCommand(text, "if") != countOfCommand(text, "endif"))
        throw Error(
            R"(%1 has an "If" without its "EndIf", so what is added to it might never run. Close it.)", path);
    std::vector<FileContents> files = plan.files(path.parent_path() / apoFileName);
    std::ranges::reverse(files);
    files.push_back({path, text + apoInclusion(apoFileName, countOfCommand(text, "stage") > 0)});
    return files;
}

std::string apoWithoutOurs(const std::filesystem::path& /*path*/, const std::string& edited)
{
    std::string text = edited;
    const std::size_t first = text.find(apoFirstLine);
    if (const std::size_t last = text.find(apoLastLine, first); last != std::string::npos)
        text.erase(first, text.find_first_not_of("\r\n", last + apoLastLine.size()) - first);
    // The user may have moved the line that matters.
    std::vector<std::string> lines;
    for (const std::string_view line : split(text, '\n')) {
        if (const EqualizerCommand command(trim(line));
            command.name != "include" || command.rest != apoFileName)
            lines.emplace_back(line);
    }
    return join(lines, "\n");
}

bool changesSound(const EqualizerCommand& command)
{
    const auto hasGain = [](std::string_view text) {
        return text.find_first_of("123456789") != std::string_view::npos;
    };
    if (command.name == "graphiceq") {
        return std::ranges::any_of(split(command.rest, ';'), [&](std::string_view band) {
            return hasGain(trim(band).substr(std::min(trim(band).find(' '), trim(band).size())));
        });
    }
    if (command.name == "preamp" || command.name == "delay")
        return hasGain(command.rest);
    if (command.isFilter())
        return toLowerAscii(command.rest).starts_with("on") && !contains(command.rest, "None");
    return contains(" copy convolution vstplugin loudnesscorrecti ", ' ' + command.name + ' ');
}

std::vector<Message> otherApoFilters(const std::filesystem::path& path, const std::string& text)
{
    const NamedFiles named(path, {});
    std::vector<std::pair<std::filesystem::path, std::string>> files{{path, plainText(text)}};
    std::set<std::filesystem::path> seen{path};
    std::vector<Message> warnings;
    while (!files.empty()) {
        const auto [file, own] = files.back();
        files.pop_back();
        std::vector<std::string> active;
        for (const std::string_view line : split(own, '\n')) {
            const EqualizerCommand command(line);
            if (contains(line, ":") && changesSound(command))
                active.push_back(printable(trim(line).substr(0, 60)));
            if (command.name != "include")
                continue;
            try {
                if (const auto included = named.find(command.rest, file); seen.insert(included).second)
                    files.emplace_back(included, readTextFile(included));
            } catch (const Error&) {
                active.push_back(printable(trim(line).substr(0, 60)));
            }
        }
        if (!active.empty())
            warnings.emplace_back(
                "%1 changes the sound too, in %2 of its lines, starting with \"%3\". Put a # before "
                "each, unless you measured through it.",
                file, active.size(), active.front());
    }
    return warnings;
}

} // namespace

const PlayerSetup equalizerApoSetup{
    "equalizer-apo",
    usualApoConfiguration,
    adaptToApo,
    apoFiles,
    apoWithoutOurs,
    otherApoFilters,
    [] { return true; },
    translatable("Equalizer APO takes it up at once, on every output that it is installed for."),
    ""};

} // namespace polewright
