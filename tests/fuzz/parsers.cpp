// libFuzzer targets for each parser of ours. POLEWRIGHT_PARSER chooses one. Error is the only way to fail,
// and what is accepted must be fit to use.
#include "core/base/text.h"
#include "core/design/settings/options.h"
#include "core/design/settings/target_text.h"
#include "core/design/system/signal_flow.h"
#include "core/io/files.h"
#include "core/io/filter_file.h"
#include "core/io/import/rew_file.h"
#include "core/io/import/text_readers.h"
#include "core/io/lab/lab_files.h"
#include "core/io/measurement/impedance_file.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/project/entries.h"
#include "core/io/project/project_file.h"
#include "core/io/project/system_file.h"
#include "core/io/sound/mp3_length.h"
#include "core/io/sound/ogg_chain.h"
#include "core/io/sound/sound_file.h"
#include "core/io/sound/tags.h"
#include "core/io/text_file.h"
#include "core/lab/convert/filter_text.h"

#include <unistd.h>

#include <fstream>
#include <map>
#include <sstream>

namespace polewright {
namespace {

void expect(bool isMet)
{
    if (!isMet)
        std::abort();
}

void expectUsable(const Measurement& measurement)
{
    if (const ImpulseResponse* response = measurement.impulseResponse()) {
        expect(std::ranges::all_of(response->samples, [](double sample) { return std::isfinite(sample); }) &&
               peakValue(response->samples) > 0);
        return;
    }
    const auto& table = std::get<Spectrum>(measurement.data);
    expect(table.values.size() >= 2 && table.values.size() == table.frequenciesHz.size() &&
           table.frequenciesHz.front() > 0);
    expect(std::ranges::adjacent_find(table.frequenciesHz, std::greater_equal{}) ==
           table.frequenciesHz.end());
    expect(std::ranges::all_of(table.values, [](Complex value) { return std::isfinite(std::norm(value)); }));
}

std::filesystem::path fileHolding(std::string_view bytes, const char* ending = "")
{
    std::filesystem::path path =
        std::filesystem::temp_directory_path() / ("input-" + std::to_string(getpid()) + ending);
    std::ofstream(path, std::ios::binary) << bytes;
    return path;
}

/// The length stands for what the user chose.
ReadOptions optionsFor(std::string_view bytes)
{
    const std::size_t choice = bytes.size() % 8;
    return {.curve = choice == 1 ? "2" : "",
            .decimalMark = choice == 2 ? std::optional(',') : std::nullopt,
            .thirdColumn = choice == 3 ? ThirdColumn::Phase : ThirdColumn::Auto,
            .sampleRateHz = choice == 4 ? std::optional(48'000.0) : std::nullopt,
            .ignoresLength = choice == 5};
}

/// An archive's checksums would stop the fuzzer at the door, so here the entries stand in one text: a name on
/// a line, its bytes, and a form feed.
class PlainEntries final : public EntrySource {
public:
    explicit PlainEntries(std::string_view text)
    {
        for (const std::string_view part : split(text, '\f'))
            m_entries.emplace(part.substr(0, part.find('\n')), part.substr(part.find('\n') + 1));
    }

    [[nodiscard]] std::vector<std::string> names() const override
    {
        std::vector<std::string> all(m_entries.size());
        std::ranges::transform(m_entries, all.begin(), [](const auto& entry) { return entry.first; });
        return all;
    }

    std::string read(const std::string& name) override
    {
        if (!m_entries.contains(name))
            throw Error("It is missing.");
        return m_entries.at(name);
    }

private:
    std::map<std::string, std::string> m_entries;
};

void fuzzText(std::string_view bytes)
{
    const Reading reading = readMeasurementText(plainText(bytes), optionsFor(bytes), "file");
    expectUsable(reading.measurement);
    expect(!reading.description().empty());
}

void fuzzBinary(std::string_view bytes)
{
    if (bytes.starts_with("RIFF") || bytes.starts_with("PIR"))
        expectUsable(readMeasurementFile(fileHolding(bytes), optionsFor(bytes)).measurement);
}

void fuzzImpedance(std::string_view bytes)
{
    expectUsable(readImpedanceFile(fileHolding(bytes), optionsFor(bytes)).measurement);
}

void fuzzRew(std::string_view bytes)
{
    const Reading reading = readRewFile(fileHolding(bytes), {.takesAll = true});
    expectUsable(reading.measurement);
    std::ranges::for_each(reading.others, expectUsable);
}

void fuzzReceiver(std::string_view bytes)
{
    for (const Output& output : readSystemFile(fileHolding(bytes, ".ady")).project.system.outputs)
        expectUsable(*output.measurements.at(0));
}

void fuzzSofa(std::string_view bytes)
{
    expectUsable(readMeasurementFile(fileHolding(bytes, ".sofa")).measurement);
}

void fuzzMusic(std::string_view bytes)
{
    std::istringstream stream{std::string(bytes)};
    expect(std::ranges::is_sorted(oggLinkBounds(stream)));
    expect(withTrueMp3Length(bytes).value_or("").size() < bytes.size() + 2000);
    for (const Tags::Picture& picture : readLastingTags(fileHolding(bytes)).pictures)
        expect(picture.mimeType.size() < 4 * bytes.size());
}

/// A configuration may name the files beside it, and none elsewhere.
void fuzzEqualizer(std::string_view bytes)
{
    if (contains(bytes, "/") || contains(bytes, "\\"))
        return;
    for (const FilterChannel& channel :
         readEqualizer(fileHolding(bytes), optionsFor(bytes).sampleRateHz, 8000).channels)
        expect(channel.filterWithGain().isStableAndFinite());
}

void fuzzProject(std::string_view bytes)
{
    PlainEntries entries(bytes);
    const Project project =
        (bytes.starts_with("PK") ? openProject(fileHolding(bytes)) : readEntries(entries, "file")).project;
    for (const Output& loudspeaker : project.system.outputs) {
        for (const auto& position : loudspeaker.measurements)
            expectUsable(*position);
    }
    for (const Entry& entry : entriesOf(project))
        expect(!entry.bytes().empty());
}

/// A table of paths names these two files, and none outside their folder.
void fuzzPathTable(std::string_view bytes)
{
    if (contains(bytes, "/"))
        return;
    const std::filesystem::path table = fileHolding(bytes);
    if (!std::filesystem::exists(table.parent_path() / "b.frd")) {
        writeWav(table.parent_path() / "a.wav", std::vector(2, Signal{{1, 0.5}, 48'000}),
                 SampleFormat::Float32);
        writeWholeFile(table.parent_path() / "b.frd", "20 80 0\n200 81 -45\n");
    }
    const LabInput input = readPathTable(table);
    expect(!input.paths.empty());
    for (const LabPath& path : input.paths) {
        expect(path.source >= 1 && path.receiver >= 1);
        expectUsable(*path.measurement);
    }
}

/// What is no table of paths is a filter's text, in each of its forms.
void fuzzLab(std::string_view bytes)
{
    const LabInput input{"file", {}, plainText(bytes)};
    if (contains(toLowerAscii(input.text), "receiver")) {
        fuzzPathTable(bytes);
        return;
    }
    for (const CoefficientForm form : {CoefficientForm::Direct, CoefficientForm::Cascade,
                                       CoefficientForm::PolesAndZeros, CoefficientForm::Parallel}) {
        try {
            const RationalFilter filter = parseRationalFilter(input, form, 48'000, {});
            expect(!filter.head.empty());
            static_cast<void>(filter.responseAt(1000)); // It may be unstable, so any value will do.
        } catch (const Error& error) {
            expect(*error.what() != 0);
        }
    }
}

/// A system that is accepted has a high-pass before every tweeter.
void fuzzSystem(std::string_view bytes)
{
    if (contains(bytes, "/"))
        return;
    const System system = readSystemFile(fileHolding(bytes), {}, MissingFiles::Allowed).project.system;
    for (const Output& output : system.outputs) {
        for (const Branch& branch : branchesOf(system, output))
            expect(output.role != Role::Tweeter ||
                   std::ranges::any_of(branch.protection, &CrossoverFilter::isHighPass));
    }
    expect(unequalizedFilter(system, 48'000).size() >= system.outputs.size());
}

/// Whatever an option takes is finite.
void fuzzOptions(std::string_view text)
{
    for (const DesignOption& option : designOptions()) {
        DesignSettings settings;
        try {
            option.parse(settings, text);
        } catch (const UsageError&) {
            continue;
        }
        const std::string written = option.format(settings);
        expect(!contains(written, "nan") && !contains(written, "inf"));
    }
    if (Target target; isTargetShapeName(text)) {
        parseTargetShape(target, text);
        expect(isTargetShapeName(formatTarget(target)));
    }
}

} // namespace
} // namespace polewright

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer calls it by this name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    using namespace polewright;
    static const std::map<std::string, void (*)(std::string_view)> targets{{"text", fuzzText},
                                                                           {"binary", fuzzBinary},
                                                                           {"equalizer", fuzzEqualizer},
                                                                           {"project", fuzzProject},
                                                                           {"lab", fuzzLab},
                                                                           {"options", fuzzOptions},
                                                                           {"system", fuzzSystem},
                                                                           {"impedance", fuzzImpedance},
                                                                           {"receiver", fuzzReceiver},
                                                                           {"sofa", fuzzSofa},
                                                                           {"music", fuzzMusic},
                                                                           {"rew", fuzzRew}};
    static const char* const chosen = std::getenv("POLEWRIGHT_PARSER");
    try {
        targets.at(chosen != nullptr ? chosen : "text")({data, size});
    } catch (const Error& error) {
        expect(*error.what() != 0);
    }
    return 0;
}
