#pragma once

#include "core/base/option_text.h"
#include "core/signal/stepwise.h"

namespace polewright {

// Each parser throws UsageError with the cause.

/// Rising frequencies between colons, or none for "auto".
std::vector<double> parseFrequenciesHz(std::string_view text);

/// Values with frequencies between them, such as 6:500:3, or nothing for the word.
std::optional<Stepwise> parseStepwise(std::string_view emptyWord, std::string_view text, NumberRange range);
std::string formatStepwise(std::string_view emptyWord, const std::optional<Stepwise>& stepwise);

/// Values over frequency, such as 20:4:200:0.
struct FrequencyPoints {
    std::vector<double> frequenciesHz;
    std::vector<double> values;
};
FrequencyPoints parseFrequencyPoints(std::string_view text, NumberRange range);

} // namespace polewright
