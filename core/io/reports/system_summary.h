#pragma once

#include "core/design/system/system_design.h"
#include "core/io/reports/text_table.h"

// A system and its design in words, for the command line, the window and the report alike.
namespace polewright {

/// "a subwoofer on channel 3; plays FL, FR; low-pass at 80 Hz (Linkwitz-Riley, 24 dB per octave)".
std::string describe(const System& system, const Output& output);

/// Its inputs, crossover filters and polarity; nothing for an independent channel.
std::string describeRouting(const SystemFilter& filter, const FilterChannel& channel);

/// How well the parts add up, what the preamp covers, and what a subwoofer's own amplifier would give back.
std::vector<Message> remarksOn(const SystemDesign& design);

/// Each output's channel, gain, delay, polarity and crossovers, under a row of headings.
std::vector<TextRow> outputRows(const SystemFilter& filter);

} // namespace polewright
