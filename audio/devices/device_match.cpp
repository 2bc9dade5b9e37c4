#include "audio/devices/device_match.h"

#include "core/base/text.h"
#include "core/base/utf8.h"

#include <algorithm>
#include <array>
#include <utility>

namespace polewright {
namespace {

/// Without ALSA's "hw:1" and Windows's "(2- ", which follow the order of plugging in.
std::string withoutCardNumber(std::string name)
{
    for (const std::string_view lead : {"hw:", "("}) {
        const std::size_t first = name.find(lead);
        const std::size_t end =
            first == std::string::npos ? first : name.find_first_not_of("0123456789", first + lead.size());
        if (end == std::string::npos)
            continue;
        const bool isWindows = lead == "(" && name.substr(end).starts_with("- ");
        if (lead != "(" || isWindows)
            name.erase(first + lead.size(), end - first - lead.size() + (isWindows ? 2 : 0));
    }
    return name;
}

bool isRememberedAs(const Device& device, std::string_view text)
{
    if (text.starts_with(device.hostApi + ": "))
        text.remove_prefix(device.hostApi.size() + 2);
    const std::string wanted = asValidUtf8(text);
    const std::string whole =
        withoutCardNumber(std::ranges::max(wanted, device.name, {}, &std::string::size));
    const std::string& shorter = wanted.size() < device.name.size() ? wanted : device.name;
    if (withoutCardNumber(wanted) == withoutCardNumber(device.name))
        return true;
    // The cut may have gone through a letter of several bytes, which leaves up to four wrong ones.
    const std::string part = withoutCardNumber(shorter);
    return shorter.size() >= 30 && part.size() > 4 && wanted.size() != device.name.size() &&
           whole.starts_with(part.substr(0, part.size() - 4)) &&
           std::all_of(std::ranges::mismatch(part, whole).in1, part.end(),
                       [](char c) { return static_cast<unsigned char>(c) > 127; });
}

} // namespace

std::vector<Device> bestMatches(const std::vector<Device>& devices, std::string_view text,
                                Direction direction)
{
    const auto rank = [&](std::size_t i) {
        const Device& device = devices[i];
        const bool isDefault = direction == Direction::Input ? device.isDefaultInput : device.isDefaultOutput;
        const bool isPart =
            !text.empty() && !parseNumber(text) && contains(toLowerAscii(device.label()), toLowerAscii(text));
        const std::array tests{device.label() == text,
                               device.name == text,
                               std::to_string(i + 1) == text,
                               text == "default" && isDefault,
                               !text.empty() && device.serverName == text,
                               isRememberedAs(device, text),
                               isPart && device.serverName.empty(),
                               isPart};
        return tests.end() - std::ranges::find(tests, true);
    };
    std::vector<Device> matches;
    std::ptrdiff_t bestRank = 1;
    for (std::size_t i = 0; i < devices.size(); ++i) {
        if (devices[i].channels(direction) == 0 || rank(i) < bestRank)
            continue;
        if (std::exchange(bestRank, rank(i)) < rank(i))
            matches.clear();
        matches.push_back(devices[i]);
    }
    return matches;
}

} // namespace polewright
