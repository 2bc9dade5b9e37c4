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

std::vector<Command> allCommands()
{
    return {
        systemCommand(),    devicesCommand(), levelCommand(),      measureCommand(),   rtaCommand(),
        calibrateCommand(), sweepCommand(),   deconvolveCommand(), responseCommand(),  analyzeCommand(),
        mergeCommand(),     compareCommand(), designCommand(),     crossoverCommand(), directivityCommand(),
        placementCommand(), batchCommand(),   projectCommand(),    infoCommand(),      playCommand(),
        verifyCommand(),    applyCommand(),   exportCommand(),     reportCommand(),    modelCommand(),
        graphicCommand(),   convertCommand(), mimoCommand(),       identifyCommand(),  demoCommand()};
}

} // namespace polewright
