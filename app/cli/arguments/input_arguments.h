#pragma once

#include "app/cli/command.h"
#include "core/io/import/reading.h"
#include "core/io/project/project.h"

#include <span>

// The files that a command reads as INPUT.
namespace polewright {

Parameter inputParameter(Parameter::Kind kind = Parameter::Kind::RequiredList);
/// What settles a doubtful file.
Parameters readOptionParameters();
/// The same with --calibration, --position-weights, --loudspeaker and --position.
Parameters readingParameters();

ReadOptions readReadOptions(const Arguments& arguments);

/// What the user should know of how a file was read.
std::vector<Message> notesOn(const Reading& reading, const ReadOptions& options);

/// Where it has a gate of its own, --window and its kin change that one.
std::shared_ptr<const Measurement> withGateArguments(std::shared_ptr<const Measurement> measurement,
                                                     const Arguments& arguments);

/// Prints what is lost of a damaged one.
OpenedProject readProjectArgument(const std::string& file);
/// By its number or its name, as info lists them. @throws Error
ListedMeasurement chooseMeasurement(const Project& project, const std::string& choice,
                                    const std::string& file);

/// One file, which may be an impedance.
Measurement readAnyMeasurement(const Arguments& arguments, const std::string& file);

/// Saves it in its place, with its results following their sources. A damaged one is left as it is.
void changeProject(const std::string& file, bool mayBeNew, const std::function<void(Project&)>& change);

/// For when a missing loudspeaker would shift the channels of an export. @throws Error
[[noreturn]] void failAsDamaged(const std::string& file);

/// What the INPUT files hold.
struct Inputs {
    System system;
    std::optional<Project> project; ///< If the first file is one, or a system file.
    std::size_t chosen = 0;         ///< Among the outputs.
    bool isDamaged = false;

    [[nodiscard]] const Output& chosenOutput() const { return system.outputs.at(chosen); }
};

/// Whether the file brings a whole system and its settings: a project, or a system file.
bool holdsSystem(const std::string& file);

/// The files as positions of one loudspeaker, calibrated and weighted. A project or a system file in the
/// first place gives all of its outputs, and the other files join one of them.
/// @param notes Gets what the user should know.
Inputs readInputs(const Arguments& arguments, std::span<const std::string> files,
                  std::vector<Message>& notes);
/// The same, with the notes printed.
Inputs readInputs(const Arguments& arguments, std::span<const std::string> files);
/// The chosen loudspeaker's positions. Says which that is, if the user did not.
std::vector<Measurement> chosenPositions(const Inputs& inputs, const Arguments& arguments);

Parameter speakerParameter();
/// INPUT, or a loudspeaker for each --speaker, or a project that those join.
Inputs readSpeakers(const Arguments& arguments);
/// With --loudspeaker, only that one is left, unless it is part of a described system.
void keepChosen(Inputs& inputs, const Arguments& arguments);

} // namespace polewright
