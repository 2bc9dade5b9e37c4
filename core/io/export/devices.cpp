#include "core/io/export/devices.h"

#include "core/base/message.h"
#include "core/base/text.h"

namespace polewright {

std::span<const DeviceProfile> deviceProfiles()
{
    using enum NumberFormat;
    // A miniDSP's slots are those of one PEQ bank. A SigmaDSP has what its schematic gives it.
    static constexpr std::array table{
        DeviceProfile{"custom", "Custom", ""},
        DeviceProfile{"2x4hd", "miniDSP 2x4 HD", "minidsp", 96'000, true, 10, Float32, 2048,
                      ConsoleLimits{2, 4, 80}},
        DeviceProfile{"flex", "miniDSP Flex", "minidsp", 96'000, true, 10, Float32, 2048,
                      ConsoleLimits{2, 4, 80}},
        DeviceProfile{"flex-dirac", "miniDSP Flex with Dirac", "minidsp", 48'000, true, 10, Float32, 0,
                      ConsoleLimits{2, 4, 30}},
        DeviceProfile{"shd", "miniDSP SHD", "minidsp", 96'000, true, 10, Float32, 0, ConsoleLimits{2, 4, 30}},
        DeviceProfile{"ddrc-24", "miniDSP DDRC-24", "minidsp", 48'000, true, 10, Float32, 0,
                      ConsoleLimits{2, 4, 30}},
        DeviceProfile{"adau1701", "ADAU1701", "sigmadsp", 48'000, false, 15, Fixed5Dot23},
        DeviceProfile{"adau145x", "ADAU145x or 146x", "sigmadsp", 48'000, false, 32, Fixed8Dot24},
    };
    return table;
}

const DeviceProfile& deviceProfileNamed(std::string_view name)
{
    const auto found = std::ranges::find(deviceProfiles(), toLowerAscii(name), &DeviceProfile::name);
    if (found == deviceProfiles().end())
        throw UsageError("There is no device \"%1\". Choose one of: %2.", excerpt(name),
                         namesOf(deviceProfiles()));
    return *found;
}

} // namespace polewright
