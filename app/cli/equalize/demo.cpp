#include "app/cli/arguments/design_arguments.h"
#include "app/cli/equalize/compare.h"
#include "app/cli/terminal/terminal.h"
#include "audio/runs/demo_run.h"

namespace polewright {
namespace {

void runDemo(const Arguments& arguments)
{
    const DesignSettings settings = readDesignSettings(arguments);
    printNote(Message("Measuring the left loudspeaker of the simulated demo room. No sound is played."));
    const Measurement measured = measureDemoRoom(1, 1, interruption());
    runComparison(prepare({&measured, 1}, settings), measured.name, {}, arguments);
}

} // namespace

Command demoCommand()
{
    return {"demo", "Measure the simulated demo room and compare its equalizers", "--plot demo.png",
            comparisonParameters(), runDemo};
}

} // namespace polewright
