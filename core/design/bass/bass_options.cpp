#include "core/design/bass/bass_options.h"

#include "core/base/option_fields.h"

#include <array>

namespace polewright {

std::span<const BassOption> bassOptions()
{
    using Settings = BassSettings;
    const auto isJoint = [](const Settings& s) { return s.isJoint; };
    const auto hasFilters = [](const Settings& s) { return s.isJoint && !s.isReceiver; };
    const auto isReceiver = [](const Settings& s) { return s.isReceiver; };
    // clang-format off
    static const std::array table{
        BassOption{"separate", "Equalize each output by itself",
            "Do not design subwoofers and mains, or drivers, together: equalize each alone, and then align them",
            field::onOff(false, &Settings::isJoint)},
        BassOption{"max-loss", "Most output lost (dB)",
            "The most that the subwoofers may lose of how loud they can play, for an even bass",
            field::number("DB", {0, 40}, &Settings::maxLossDb)}.when(isJoint),
        BassOption{"spend", "Output to spend (dB)",
            "Take the design whose lost output is nearest to this; auto takes the one that does best, also at seats left out",
            field::numberOr("DB|auto", {-40, 40}, &Settings::spentDb)}.when(hasFilters),
        BassOption{"support", "Loudspeakers support each other",
            "Below 150 Hz, let each output help with the inputs that it does not play, behind its own crossover",
            field::onOff(true, &Settings::hasSupport)}.when(hasFilters),
        BassOption{"shared-sections", "Shared sections",
            "So many more filters that all subwoofers have in common, as on a miniDSP's input",
            field::wholeNumber("K", {0, 32}, &Settings::sharedSections)}.when(hasFilters),
        BassOption{"max-delay", "Longest delay (ms)", "The longest delay that your device can set",
            field::numberOr("MS|off", {0, 1000}, &Settings::maxDelayMs)},
        BassOption{"receiver", "Receiver without filters",
            "Design for a receiver that has only distances, levels, polarities and a list of crossover frequencies",
            field::onOff(true, &Settings::isReceiver)},
        BassOption{"receiver-crossovers", "Its crossovers (Hz)", "For a receiver: the frequencies that it offers",
            field::numbers("HZ[:HZ...]", {10, 1000}, &Settings::receiverCrossoversHz)}.when(isReceiver, "--receiver"),
        BassOption{"distance-step", "Distance step (m)", "For a receiver: distances are multiples of this",
            field::number("M", {0.001, 1}, &Settings::distanceStepMetres)}.when(isReceiver, "--receiver"),
        BassOption{"level-step", "Level step (dB)", "For a receiver: levels are multiples of this",
            field::number("DB", {0.01, 3}, &Settings::levelStepDb)}.when(isReceiver, "--receiver"),
    };
    // clang-format on
    return table;
}

} // namespace polewright
