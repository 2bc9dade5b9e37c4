#include "app/cli/commands.h"

namespace polewright {

Command systemCommand();
Command devicesCommand();
Command levelCommand();
Command measureCommand();
Command rtaCommand();
Command calibrateCommand();
Command sweepCommand();
Command deconvolveCommand();
Command responseCommand();
Command analyzeCommand();
Command mergeCommand();
Command overlayCommand();
Command calcCommand();
Command editCommand();
Command liveCommand();
Command impedanceCommand();
Command thieleSmallCommand();
Command distortionCommand();
Command compareCommand();
Command designCommand();
Command crossoverCommand();
Command directivityCommand();
Command placementCommand();
Command batchCommand();
Command projectCommand();
Command infoCommand();
Command playCommand();
Command verifyCommand();
Command applyCommand();
Command exportCommand();
Command reportCommand();
Command demoCommand();
Command modelCommand();
Command graphicCommand();
Command convertCommand();
Command mimoCommand();
Command identifyCommand();

namespace {

/// Whoever takes --window takes --gate too. A design has its own, which also keeps the room in the bass.
void addGateFlag(Command& command)
{
    Parameters& own = command.parameters;
    const auto window = std::ranges::find(own, "--window", &Parameter::name);
    if (window != own.end() && std::ranges::count(own, "--gate", &Parameter::name) == 0)
        own.insert(window + 1, {"--gate", window->syntax, "The same as --window", window->kind,
                                window->heading, "", "--window"});
}

} // namespace

std::vector<Command> allCommands()
{
    std::vector<Command> commands{
        systemCommand(),     devicesCommand(), levelCommand(),      measureCommand(),   rtaCommand(),
        calibrateCommand(),  sweepCommand(),   deconvolveCommand(), responseCommand(),  analyzeCommand(),
        mergeCommand(),      compareCommand(), designCommand(),     crossoverCommand(), directivityCommand(),
        placementCommand(),  batchCommand(),   projectCommand(),    infoCommand(),      playCommand(),
        verifyCommand(),     applyCommand(),   exportCommand(),     reportCommand(),    modelCommand(),
        graphicCommand(),    convertCommand(), mimoCommand(),       identifyCommand(),  overlayCommand(),
        calcCommand(),       editCommand(),    liveCommand(),       impedanceCommand(), thieleSmallCommand(),
        distortionCommand(), demoCommand()};
    std::ranges::for_each(commands, addGateFlag);
    return commands;
}

} // namespace polewright
