#pragma once

#include "core/filter/forms/rounding.h"

#include <optional>
#include <string>

namespace polewright {

/// The structure that a player runs.
enum class ExportForm : std::uint8_t { Cascade, Parallel, Fir, Parametric, Graphic };
inline constexpr std::array<std::string_view, 5> exportFormNames{"cascade", "parallel", "fir", "parametric",
                                                                 "graphic"};

inline std::string_view nameOf(ExportForm form)
{
    return exportFormNames[static_cast<std::size_t>(form)];
}

enum class RoundingChoice : std::uint8_t { Auto, Nearest, Tuned };

/// Everything that decides an export, for the window and the command line alike. What is left empty comes
/// from the device, the format or the design.
struct ExportSettings {
    std::string format = "equalizer-apo";
    std::string device = "custom";
    std::optional<double> sampleRateHz;
    bool coversUsualRates = false;
    std::optional<ExportForm> form;
    std::optional<int> slotCount;
    bool refusesRefit = false;
    std::optional<NumberFormat> numberFormat;
    RoundingChoice rounding = RoundingChoice::Auto;
    double firErrorDb = 0.02;
    std::optional<int> firTaps;
    int camillaVersion = 3;
    std::string notes;
    bool keepsPathsApart = false;      ///< The filter's paths become channels, which the user routes.
    bool hasCrossoverInDevice = false; ///< The user sets the protection there, so it is only printed.
    std::optional<int> outputChannel;  ///< For a lone equalizer, from 1.
    std::string sink;                  ///< The one that PipeWire plays it on. If empty, PipeWire chooses.

    bool operator==(const ExportSettings&) const = default;
};

} // namespace polewright
