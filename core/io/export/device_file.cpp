#include "core/io/export/device_file.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/design/settings/filter_text.h"
#include "core/design/settings/options.h"
#include "core/io/export/formats.h"
#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/text_file.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

/// Gives what the work finds wrong the field's place.
template <class Work>
void atField(const JsonField& field, const Work& work)
{
    try {
        work();
    } catch (const Error& error) {
        field.fail(Message("%1", error.what()));
    }
}

ParametricDevice rangesFrom(const JsonField& options)
{
    DesignSettings settings;
    if (!options.json().is_object())
        options.fail(Message("it must hold options by their names"));
    for (const auto& entry : options.json().items()) {
        const JsonField own = options[entry.key().c_str()];
        const auto option = std::ranges::find(designOptions(), entry.key(), &DesignOption::name);
        if (option == designOptions().end() || option->group != OptionGroup::Device)
            own.fail(Message("there is no such option of a device"));
        const std::string text = own.json().is_number() ? formatNumber(own.number(), 15) : own.text();
        atField(own, [&] { option->parse(settings, text); });
    }
    const ParametricDevice& device = settings.device;
    atField(options, [&] { static_cast<void>(device.nearest({{}, device.frequencyHz.lowest, 0, 1})); });
    if (device.gainDb.clamp(0) != 0)
        options.fail(Message("the gains must include 0 dB"));
    // An export has only so many decimals.
    if (device.within(anyParametricDevice) != device)
        options.fail(Message("the steps must be multiples of 0.01 Hz, 0.01 dB and a Q of 0.001"));
    return device;
}

ValueOrder orderFrom(const JsonField& field)
{
    const auto words = mapped(field.items(), std::mem_fn(&JsonField::word));
    if (!std::ranges::is_permutation(words, filterValueNames))
        field.fail(Message("it must list frequency, gain and q, once each"));
    ValueOrder order{};
    for (std::size_t i = 0; i < order.size(); ++i)
        order.at(i) = static_cast<FilterValue>(std::ranges::find(filterValueNames, words[i]) -
                                               filterValueNames.begin());
    return order;
}

/// It stands inside sentences, which a line break would end.
std::string lineFrom(const JsonField& field)
{
    std::string line(trim(field.text()));
    if (line.empty() || std::ranges::any_of(line, [](unsigned char byte) { return byte < ' '; }))
        field.fail(Message("one line of text is needed"));
    return line;
}

DeviceProfile deviceFrom(const JsonField& field)
{
    DeviceProfile device{field["name"].word(), lineFrom(field[field.has("title") ? "title" : "name"]), "peq"};
    if (device.name.empty() ||
        device.name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-") != std::string::npos)
        field["name"].fail(Message("a name has only letters, digits and dashes"));
    if (field.has("format"))
        atField(field["format"], [&] { device.format = exportFormatNamed(field["format"].word()).name; });
    if (field.has("rate"))
        device.sampleRateHz = field["rate"].wholeNumberIn(static_cast<int>(limits::lowestRateHz),
                                                          static_cast<int>(limits::highestRateHz));
    device.hasFixedRate = device.sampleRateHz.has_value();
    if (field.has("filters"))
        device.slotCount = field["filters"].wholeNumberIn(1, limits::sections);
    if (field.has("options") || device.format == "peq")
        device.parametric = field.has("options") ? rangesFrom(field["options"]) : ParametricDevice();
    if (field.has("order"))
        device.order = orderFrom(field["order"]);
    if (field.has("preamp") && !field["preamp"].isTrue())
        device.preamp.clear();
    device.source = field.has("source") ? lineFrom(field["source"]) : "devices.json";
    return device;
}

} // namespace

std::vector<DeviceProfile> parseDevices(std::string_view text, const std::filesystem::path& path)
{
    const Json json = parseJson(text, path);
    std::vector<DeviceProfile> devices;
    for (const JsonField& field : JsonField(json, path)["devices"].items()) {
        const DeviceProfile device = deviceFrom(field);
        if (findDeviceProfile(device.name) != nullptr ||
            std::ranges::count(devices, device.name, &DeviceProfile::name) > 0)
            field["name"].fail(Message("another device has this name"));
        devices.push_back(device);
    }
    return devices;
}

std::filesystem::path ownDevicesPath()
{
    const std::filesystem::path folder = userSettingsFolder();
    return folder.empty() ? folder : folder / "Polewright" / "devices.json";
}

void loadOwnDevices()
{
    const std::filesystem::path path = ownDevicesPath();
    setOwnDevices({});
    if (std::error_code unreadable; std::filesystem::exists(path, unreadable))
        setOwnDevices(parseDevices(readTextFile(path), path));
}

} // namespace polewright
