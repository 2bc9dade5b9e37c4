#include "app/cli/arguments/input_arguments.h"
#include "app/cli/lab/lab_arguments.h"

namespace polewright {

Command modelCommand()
{
    const auto run = [](const Arguments& arguments) {
        runLabTool(LabToolKind::Model, arguments, [&] {
            std::vector<Measurement> positions =
                chosenPositions(readInputs(arguments, arguments.values("INPUT")), arguments);
            if (positions.size() > 1)
                throw UsageError("A model is of one response, but there are %1. Choose one with --position.",
                                 positions.size());
            return LabInput{positions.front().name,
                            {{1, 1, std::make_shared<const Measurement>(positions.front())}}};
        });
    };
    return labCommand(LabToolKind::Model, "body.wav --sections 50 --fir-taps 200 --out model.json",
                      joined({{{"INPUT", "", "An impulse response, a frequency response or a project",
                                Parameter::Kind::Required}},
                              readingParameters()}),
                      true, run);
}

} // namespace polewright
