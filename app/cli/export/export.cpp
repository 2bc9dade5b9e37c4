#include "app/cli/arguments/filter_arguments.h"
#include "app/cli/arguments/option_tables.h"
#include "app/cli/export/install.h"
#include "app/cli/terminal/terminal.h"
#include "core/base/text.h"
#include "core/filter/system_filter.h"
#include "core/io/design_json.h"
#include "core/io/export/device_table.h"
#include "core/io/export/options.h"
#include "core/io/export/review.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

/// Without a format, the device decides; and without that, the one that the design was made for.
ExportSettings readExportSettings(const Arguments& arguments, const std::string& designedFor = {})
{
    ExportSettings settings;
    if (arguments.has("--format"))
        settings.format = exportFormatNamed(arguments.text("--format")).name;
    else if (!arguments.has("--device") && findDeviceProfile(designedFor) != nullptr)
        settings.device = designedFor;
    applyGivenOptions(exportOptions(), arguments, settings);
    if (!arguments.has("--format"))
        settings.format = deviceProfileNamed(settings.device).format;
    return settings;
}

Json responseJson(const RealizedChannel& channel, const ExportTarget& target)
{
    const RunResponse& response = channel.response;
    const std::vector<double> gridHz = logGridHz({10, target.sampleRateHz / 2}, 24);
    const auto onGrid = [&](std::span<const double> levelsDb) {
        return interpolateAscending(response.frequenciesHz, levelsDb, gridHz);
    };
    return {{"channel", channel.number},
            {"name", channel.name},
            {"output", channel.output},
            {"inverted", channel.isInverted},
            {"crossover_biquads", channel.crossoverRows.size()},
            {"size", channel.size(target.form)},
            {"preamp_db", channel.preampDb},
            {"trim_db", channel.trimDb},
            {"delay_ms", channel.delayMs},
            {"refitted", channel.isSimplified},
            {"tuned", channel.isTuned},
            {"worst_difference_db", response.worst.db},
            {"worst_frequency_hz", response.worst.frequencyHz},
            {"mean_difference_db", response.meanDb},
            {"refit_error_db", response.refitDb},
            {"rounding_error_db", response.roundingDb},
            {"headroom_db", response.headroomDb},
            {"rounding_noise_dbfs", response.noise ? Json(response.noise->dbfs) : Json()},
            {"rounding_noise_a_weighted_dbfs", response.noise ? Json(response.noise->aWeightedDbfs) : Json()},
            {"frequency_hz", gridHz},
            {"design_db", onGrid(response.designDb)},
            {"exported_db", onGrid(response.runDb)}};
}

Json exportJson(const ExportPlan& plan, const std::vector<std::string>& files,
                std::span<const Message> loading)
{
    const Realization& main = plan.main();
    const auto differencesDb =
        mapped(main.channels, [](const RealizedChannel& each) { return each.response.worst.db; });
    const auto headroomsDb =
        mapped(main.channels, [](const RealizedChannel& each) { return each.response.headroomDb; });
    return {{"files", files},
            {"format", plan.format->name},
            {"channels", main.channels.size()},
            {"device", main.target.settings.device},
            {"sample_rate", std::lround(main.target.sampleRateHz)},
            {"form", nameOf(main.target.form)},
            {"number_format", nameOf(main.target.numberFormat)},
            {"worst_difference_db", std::ranges::max(differencesDb)},
            {"headroom_db", std::ranges::min(headroomsDb)},
            {"warnings", textsOf(plan.warnings)},
            {"remarks", textsOf(plan.remarks)},
            {"loading", textsOf(loading)},
            {"responses", mapped(main.channels, [&](const RealizedChannel& each) {
                 return responseJson(each, main.target);
             })}};
}

void printExport(const ExportPlan& plan, const std::vector<std::string>& files,
                 std::span<const Message> loading)
{
    printLine(Message("Wrote %1.", join(files, ", ")));
    const auto& [target, channels] = plan.main();
    for (const RealizedChannel& channel : channels) {
        printLine(summaryOf(channel, target));
        if (target.form == ExportForm::Parametric)
            printResult(alignedText(deviceRows(channel, deviceProfileNamed(target.settings.device))));
    }
    for (const Message& remark : plan.remarks)
        printLine(remark);
    printLine(Message("To load it:"));
    for (std::size_t i = 0; i < loading.size(); ++i)
        printLine(Message("  %1. %2", i + 1, loading[i]));
}

void requireOneDestination(const Arguments& arguments)
{
    const auto has = [&](const char* name) { return arguments.has(name); };
    const auto jobs = std::ranges::count_if(std::array{"--out", "--install", "--uninstall"}, has);
    if (!has("EQ.json") && !has("--uninstall"))
        throw UsageError("EQ.json is required.");
    if (jobs != 1)
        throw UsageError(jobs == 0 ? "--out is required, unless --install is given."
                                   : "Give only one of --out, --install and --uninstall.");
    for (const char* flag : {"--dry-run", "--output"}) {
        if (has(flag) && !has("--install"))
            throw UsageError("%1 needs --install.", flag);
    }
}

void runExport(const Arguments& arguments)
{
    requireOneDestination(arguments);
    if (arguments.has("--uninstall")) {
        runUninstall(arguments);
        return;
    }
    const std::optional<double> rateHz = readExportSettings(arguments).sampleRateHz;
    const std::vector<std::string> inputs = arguments.values("EQ.json");
    SystemFilter channels;
    for (const std::string& file : inputs) {
        const SystemFilter own = readFilters(arguments, file, rateHz);
        if (inputs.size() > 1)
            requireIndependent(own, file);
        std::ranges::copy(own, std::back_inserter(channels.channels));
        channels = inputs.size() > 1 ? SystemFilter(channels.channels) : own;
    }
    const ExportSettings settings = readExportSettings(arguments, channels.front().limits.deviceName);
    if (arguments.has("--install")) {
        runInstall(arguments, channels, settings);
        return;
    }
    if (settings.format.empty())
        throw UsageError("--format is required, unless --device or the design names a device.");
    const std::filesystem::path path = arguments.outputPath();
    const Cancellation& cancellation = interruption();
    const ExportPlan plan = planExport(channels, settings, cancellation);
    const std::vector<FileContents> files = plan.files(path);
    for (const FileContents& file : files)
        arguments.requireNoInput(file.path, "--out");
    cancellation.throwIfRequested();
    writeWholeFiles(files);

    printWarnings(plan.warnings);
    const auto names = mapped(files, [](const FileContents& file) { return toUtf8(file.path); });
    if (arguments.has("--json"))
        printResult(toText(exportJson(plan, names, plan.loading(path))));
    else
        printExport(plan, names, plan.loading(path));
}

} // namespace

Command exportCommand()
{
    using Kind = Parameter::Kind;
    Parameters parameters{
        {"EQ.json", "",
         "A filter file, a project, or an equalizer from REW, Equalizer APO or a miniDSP; several become "
         "channels",
         Kind::List},
        {"--format", "NAME", "Otherwise that of the device. One of: " + namesOf(exportFormats()),
         Kind::Optional, "Options", namesOf(exportFormats())},
        {"--out", "FILE",
         "The file to write. Where a format holds one channel, several give NAME-1.EXT and so on"},
        filterRateParameter(),
        includeParameter(),
        jsonSwitch()};
    for (const ExportOption& option : exportOptions()) {
        parameters.push_back(parameterOf(option, "The player"));
        if (&option == &exportOption("device")) {
            parameters.back().choices = namesOf(deviceProfiles());
            parameters.back().help += ": " + parameters.back().choices;
        }
    }
    return {"export", "Write filter files in a player's own syntax",
            "eq.json --format minidsp --device 2x4hd --out eq.txt", joined({parameters, installParameters()}),
            runExport};
}

} // namespace polewright
