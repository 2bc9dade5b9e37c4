#include "app/cli/arguments/design_arguments.h"
#include "app/cli/terminal/terminal.h"
#include "core/base/parallel_for.h"
#include "core/base/text.h"
#include "core/design/assessment/seat_figures.h"
#include "core/design/system/system_designer.h"
#include "core/io/design_json.h"
#include "core/io/export/plan.h"
#include "core/io/filter_file.h"
#include "core/io/reports/text_table.h"
#include "core/signal/curve.h"

#include <mutex>
#include <set>

namespace polewright {
namespace {

struct BatchItem {
    std::string file;
    std::filesystem::path output;
    std::optional<std::string> failure = "It was not begun.";
    double beforeDb = 0; ///< These three are of its first loudspeaker.
    double afterDb = 0;
    double preampDb = 0;
    std::vector<Message> notes;
};

/// A folder stands for the files in it, by name, but for the calibration and the target.
std::vector<std::string> batchFiles(const Arguments& arguments)
{
    std::vector<std::string> files;
    for (const std::string& input : arguments.values("INPUT")) {
        std::error_code ignored;
        if (!std::filesystem::is_directory(pathFromUtf8(input), ignored)) {
            files.push_back(input);
            continue;
        }
        std::set<std::string> own;
        for (const auto& entry : std::filesystem::directory_iterator(pathFromUtf8(input), ignored)) {
            const auto isGivenAs = [&](const char* option) {
                return arguments.has(option) &&
                       std::filesystem::equivalent(entry, arguments.path(option), ignored);
            };
            if (entry.is_regular_file(ignored) && !isGivenAs("--calibration") && !isGivenAs("--target") &&
                !toUtf8(entry.path().filename()).starts_with('.'))
                own.insert(toUtf8(entry.path()));
        }
        files.insert(files.end(), own.begin(), own.end());
    }
    if (files.empty())
        throw Error("%1 holds no files. Give measurements, or a folder of them.", arguments.text("INPUT"));
    return files;
}

/// Each gets its input's name. No two get the same, even where letter case does not count, and none an
/// input's. Among the inputs, no file at all is replaced: it may be a measurement that was not named.
std::vector<BatchItem> batchItems(const std::vector<std::string>& files, const std::filesystem::path& folder,
                                  const std::string& ending)
{
    const auto keyOf = [](const std::filesystem::path& path) {
        std::error_code ignored;
        return toLowerAscii(
            toUtf8(std::filesystem::weakly_canonical(std::filesystem::absolute(path, ignored), ignored)));
    };
    std::set<std::string> taken;
    for (const std::string& file : files)
        taken.insert(keyOf(pathFromUtf8(file)));
    if (std::ranges::any_of(files, [&](const std::string& file) {
            return taken.contains(keyOf(folder / pathFromUtf8(file).filename()));
        })) {
        std::error_code ignored;
        for (const auto& entry : std::filesystem::directory_iterator(folder, ignored))
            taken.insert(keyOf(entry.path()));
    }
    return mapped(files, [&](const std::string& file) {
        const std::string stem = toUtf8(pathFromUtf8(file).stem());
        BatchItem item{file, folder / pathFromUtf8(stem + ending)};
        for (int number = 2; !taken.insert(keyOf(item.output)).second; ++number)
            item.output = folder / pathFromUtf8(Message("%1 (%2)%3", stem, number, ending).text());
        return item;
    });
}

void designItem(BatchItem& item, const Arguments& arguments, const DesignSettings& common,
                const Cancellation& cancellation)
{
    cancellation.throwIfRequested();
    Inputs inputs = readInputs(arguments, {&item.file, 1}, item.notes);
    if (inputs.isDamaged)
        failAsDamaged(item.file);
    const DesignSettings settings = inputs.project ? settleSettings(inputs, arguments) : common;
    const SystemDesign design =
        SystemDesigner().design(inputs.system, settings, SystemDesigner::Seats::LeftOut, {cancellation});
    std::vector<Message> warnings = design.warnings;
    for (const DesignedOutput& channel : design.outputs) {
        std::ranges::copy(channel.prepared.warnings, std::back_inserter(warnings));
        std::ranges::copy(adviceOn(channel.prepared, channel.equalizer), std::back_inserter(warnings));
    }
    std::vector<FileContents> files{{item.output, filterFileText(design)}};
    if (arguments.has("--format")) {
        const ExportPlan plan =
            planExport(design.filter, {.format = arguments.text("--format")}, cancellation);
        files = plan.files(item.output);
        std::ranges::copy(plan.warnings, std::back_inserter(warnings));
    }
    for (const FileContents& file : files)
        arguments.requireNoInput(file.path, "--out");
    writeWholeFiles(files);
    for (const Message& warning : warnings)
        item.notes.emplace_back("warning: %1: %2", item.file, warning);
    item.output = files.front().path;
    item.beforeDb = errorFiguresWithoutEqualizer(design.outputs.front().prepared).meanAbsoluteDb;
    item.afterDb = design.outputs.front().equalizer.error.meanAbsoluteDb;
    item.preampDb = design.outputs.front().equalizer.preampDb;
    item.failure.reset();
}

std::string batchSummary(std::span<const BatchItem> items, bool asJson)
{
    std::vector<TextRow> rows{{"input", {"before dB", "after dB", "preamp dB"}, "output"}};
    Json results = Json::array();
    for (const BatchItem& item : items) {
        Json result{{"input", item.file},
                    {"status", item.failure ? "failed" : "ok"},
                    {"warnings", textsOf(item.notes)}};
        if (item.failure) {
            rows.push_back({item.file, {"-", "-", "-"}, "failed"});
            result["reason"] = *item.failure;
        } else {
            rows.push_back(
                {item.file,
                 {formatFixed(item.beforeDb, 3), formatFixed(item.afterDb, 3), formatFixed(item.preampDb, 2)},
                 toUtf8(item.output)});
            result.update({{"output", toUtf8(item.output)},
                           {"unequalized_error_db", item.beforeDb},
                           {"error_db", item.afterDb},
                           {"preamp_db", item.preampDb}});
        }
        results.push_back(result);
    }
    return asJson ? toText({{"results", results}}) : alignedText(rows);
}

void runBatch(const Arguments& arguments)
{
    const DesignSettings settings = readDesignSettings(arguments);
    static_cast<void>(readReadOptions(arguments)); // Bad usage is no file's fault.
    const std::string ending =
        arguments.has("--format") ? exportFormatNamed(arguments.text("--format")).extension : "json";
    const std::filesystem::path folder = arguments.path("--out");
    std::vector<BatchItem> items = batchItems(batchFiles(arguments), folder, '.' + ending);
    std::error_code ignored;
    std::filesystem::create_directories(folder, ignored);
    requireWritable(items.front().output);

    const Cancellation& cancellation = interruption();
    std::mutex terminal;
    std::size_t done = 0;
    parallelFor(items.size(), [&](std::size_t i) {
        try {
            designItem(items[i], arguments, settings, cancellation);
        } catch (const std::exception& error) {
            items[i].failure = error.what();
        }
        const std::scoped_lock lock(terminal);
        if (!cancellation.isRequested())
            printNote(Message("[%1/%2] %3: %4", ++done, items.size(), items[i].file,
                              items[i].failure.value_or("done")));
        std::ranges::for_each(items[i].notes, printNote);
    });
    printResult(batchSummary(items, arguments.has("--json")));
    if (const auto failures =
            std::ranges::count_if(items, [](const BatchItem& item) { return item.failure.has_value(); }))
        throw Error("%1 of %2 files failed. The others are written.", failures, items.size());
}

} // namespace

Command batchCommand()
{
    using Kind = Parameter::Kind;
    return {"batch", "Design an equalizer for each of many files, on every core",
            "headphones/ --preset headphone --format peq --out equalizers",
            joined({{{"INPUT", "",
                      "Measurements, projects, or folders of them, without their subfolders; each file is "
                      "designed by itself",
                      Kind::RequiredList},
                     {"--out", "FOLDER", "Where the results go, each under its input's name", Kind::Required},
                     {"--format", "NAME", "Write this export format, and not filter files", Kind::Optional,
                      "Options", namesOf(exportFormats())},
                     jsonSwitch()},
                    readingParameters(),
                    designParameters()}),
            runBatch};
}

} // namespace polewright
