#include "core/io/project/system_file.h"

#include "core/base/text.h"
#include "core/design/system/output_settings.h"
#include "core/design/system/signal_flow.h"
#include "core/design/system/validation.h"
#include "core/io/files.h"
#include "core/io/filter_file.h"
#include "core/io/import/sofa_file.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/project/audyssey_file.h"
#include "core/io/project/sofa_series.h"
#include "core/io/project/system_json.h"
#include "core/io/text_file.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

constexpr const char* systemFormatName = "polewright-system";
constexpr int systemFormatVersion = 1;
constexpr std::uintmax_t mostSystemFileBytes = 1 << 20;

/// A right output shares its settings with the left one of its kind, unless they differ already.
void linkPairs(System& system)
{
    using enum SpeakerPosition;
    for (const auto& [left, right] : {std::pair(FL, FR), {BL, BR}, {SL, SR}, {TFL, TFR}, {TBL, TBR}}) {
        for (Output& output : system.outputs) {
            const auto twin = std::ranges::find_if(system.outputs, [&, input = left](const Output& other) {
                return other.plays == std::vector{input} && other.role == output.role &&
                       other.linkedTo == 0 && other.settings == output.settings;
            });
            if (output.plays == std::vector{right} && output.linkedTo == 0 && twin != system.outputs.end() &&
                std::ranges::count(system.outputs, output.id, &Output::linkedTo) == 0) {
                output.linkedTo = twin->id;
                output.settings = {};
            }
        }
    }
}

class SystemFileReader {
public:
    SystemFileReader(const std::filesystem::path& path, const ReadOptions& options, MissingFiles missing)
        : m_path(path), m_options(options), m_missing(missing)
    {
    }

    SystemFile read(const JsonField& root)
    {
        System& system = m_file.project.system = systemFromJson(root, m_path.parent_path());
        for (const char* key : {"inputs", "outputs"}) {
            if (root[key].items().empty())
                root[key].fail(Message("the list is empty"));
        }
        warnOfUnknown(root, {"format", "version", "notes", "inputs", "seats", "angles", "vertical_angles",
                             "timing", "together", "room_equalizer", "options", "outputs", "crossovers"});
        try {
            requireValid(system);
        } catch (const Error& error) {
            throw Error("%1: %2", m_path, error.what());
        }
        m_file.project.notes = root.hasText("notes") ? root["notes"].text() : "";
        if (root.has("options"))
            takeOptions(ownSettingsFromJson(root["options"], m_path.parent_path()));
        linkPairs(system);
        const std::vector<JsonField> outputs = root["outputs"].items();
        for (std::size_t i = 0; i < outputs.size(); ++i)
            readMeasurements(outputs[i], system.outputs[i]);
        if (root.has("together")) {
            const JsonField together = root["together"];
            for (const JsonField& field :
                 together.json().is_array() ? together.items() : std::vector{together})
                readTogether(field);
        }
        if (root.has("room_equalizer"))
            readRoomEqualizer(m_path.parent_path() / pathFromUtf8(root["room_equalizer"].text()));
        return std::move(m_file);
    }

private:
    /// A misspelt safe_from_hz must not go unnoticed.
    void warnOfUnknown(const JsonField& field, std::initializer_list<std::string_view> known)
    {
        for (const auto& [key, value] : field.json().items()) {
            if (std::ranges::count(known, key) == 0)
                m_file.warnings.emplace_back("%1: the field \"%2\" is not known, and does nothing.", m_path,
                                             excerpt(key));
        }
    }

    /// They hold for every output that does not say otherwise.
    void takeOptions(const OutputSettings& given)
    {
        System& system = m_file.project.system;
        const std::vector<Output> before = system.outputs;
        for (Output& output : system.outputs)
            output.settings = {};
        overrideSettings(system, m_file.project.settings, given);
        for (const Output& own : before) {
            OutputSettings& settings = system.output(own.id).settings;
            for (const auto& [name, text] : own.settings.options)
                settings.options[name] = text;
            settings.target = own.settings.target ? own.settings.target : settings.target;
        }
    }

    std::optional<Measurement> readTake(const JsonField& field)
    {
        const std::filesystem::path file = m_path.parent_path() / pathFromUtf8(field.text());
        if (std::error_code ignored; !std::filesystem::exists(file, ignored)) {
            if (m_missing == MissingFiles::Allowed)
                return std::nullopt;
            throw Error("%1 names %2, which does not exist. Mend the name, or take it with: measure %1",
                        m_path, file);
        }
        Reading reading = readMeasurementFile(file, m_options);
        for (const Message& doubt : reading.doubts)
            m_file.warnings.emplace_back("%1: %2", reading.measurement.name, doubt);
        return std::move(reading.measurement);
    }

    void readMeasurements(const JsonField& field, const Output& output)
    {
        System& system = m_file.project.system;
        warnOfUnknown(field, {"name", "notes", "channel", "role", "plays", "safe_from_hz", "sweep_hz",
                              "sweep_level_dbfs", "linked_to", "locked", "options", "measurements"});
        const std::vector<JsonField> names = field["measurements"].items();
        for (std::size_t seat = 1, count = system.seats.empty() ? names.size() : 0; seat <= count; ++seat)
            system.addSeat();
        if (names.size() != system.seats.size() || names.empty())
            field["measurements"].fail(Message("%1 has %2 measurement(s), but there are %3 seat(s)",
                                               excerpt(output.name), names.size(), system.seats.size()));
        m_file.files.push_back(mapped(
            names, [&](const JsonField& name) { return m_path.parent_path() / pathFromUtf8(name.text()); }));
        for (std::size_t seat = 0; seat < names.size(); ++seat) {
            if (std::optional<Measurement> take = readTake(names[seat])) {
                take->name = system.seats[seat].name;
                system.setMeasurement(output.id, std::move(*take));
            }
        }
    }

    void readRoomEqualizer(const std::filesystem::path& file)
    {
        ImportedEqualizer imported = readEqualizer(file, m_options.sampleRateHz);
        for (const Message& remark : imported.remarks)
            m_file.warnings.emplace_back("%1: %2", file, remark);
        m_file.project.system.roomEqualizer = {
            toUtf8(file.filename()), std::make_shared<const SystemFilter>(std::move(imported.channels))};
    }

    void readTogether(const JsonField& field)
    {
        System& system = m_file.project.system;
        const std::vector<OutputId> outputs = outputsFromJson(field["outputs"], system);
        if (outputs.size() < 2)
            field["outputs"].fail(Message("this takes two outputs or more"));
        if (std::optional<Measurement> take = readTake(field["measurement"]))
            system.together.push_back({outputs, std::make_shared<const Measurement>(std::move(*take))});
    }

    const std::filesystem::path& m_path;
    const ReadOptions& m_options;
    MissingFiles m_missing;
    SystemFile m_file;
};

/// "Subwoofer 1" becomes "subwoofer-1".
std::string fileStemOf(std::string_view name)
{
    std::string stem;
    for (const char letter : toLowerAscii(name)) {
        if ((letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9'))
            stem += letter;
        else if (!stem.empty() && stem.back() != '-')
            stem += '-';
    }
    return stem.ends_with('-') ? stem.substr(0, stem.size() - 1) : stem;
}

} // namespace

bool isSystemFile(const std::filesystem::path& path, const ReadOptions& options)
{
    if (isAudysseyPath(path) || (isSofaPath(path) && options.curve.empty()))
        return true;
    std::error_code ignored;
    try {
        return endingOf(path) == ".json" &&
               std::filesystem::file_size(path, ignored) <= mostSystemFileBytes &&
               contains(readTextFile(path), std::string("\"") + systemFormatName + '"');
    } catch (const Error&) {
        return false; // Whoever opens it next tells why.
    }
}

SystemFile readSystemFile(const std::filesystem::path& path, const ReadOptions& options, MissingFiles missing)
{
    if (isSofaPath(path))
        return readSofaSeries(path, options.channel);
    if (isAudysseyPath(path)) {
        SystemFile file = readAudysseyFile(path);
        linkPairs(file.project.system);
        return file;
    }
    const Json json = parseJson(readTextFile(path), path);
    if (!json.contains("format") || json["format"] != systemFormatName)
        throw Error("%1 is not a Polewright system file. Start one with: system --template NAME", path);
    const JsonField root(json, path);
    if (const double version = root["version"].number(); version > systemFormatVersion)
        throw Error("%1 is from a newer Polewright (system file version %2). Update Polewright to open it.",
                    path, version);
    if (root["version"].number() != systemFormatVersion)
        root["version"].fail(Message("there is no such version"));
    return SystemFileReader(path, options, missing).read(root);
}

std::string systemFileText(const System& system)
{
    Json json{{"format", systemFormatName}, {"version", systemFormatVersion}};
    json.update(systemJson(system));

    for (std::size_t i = 0; i < system.outputs.size(); ++i)
        json["outputs"][i]["measurements"] = mapped(system.seats, [&](const Seat& seat) {
            const std::string place = seat.angleDeg
                                          ? (seat.isVertical ? "v" : "") + formatNumber(*seat.angleDeg)
                                          : fileStemOf(seat.name);
            return fileStemOf(system.outputs[i].name) + '-' + place + ".wav";
        });
    return toText(json);
}

} // namespace polewright
