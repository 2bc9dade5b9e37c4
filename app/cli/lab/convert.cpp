#include "app/cli/lab/lab_arguments.h"
#include "core/io/lab/lab_files.h"

namespace polewright {

Command convertCommand()
{
    using Kind = Parameter::Kind;
    return labCommand(
        LabToolKind::Convert, "filter.txt --from direct --rate 48000 --out eq.json",
        {{"FILE", "", "The coefficients, as text", Kind::Required},
         {"--from", "direct|sos|zpk|parallel",
          "direct: a line with the numerator, and one with the denominator\n"
          "sos: a line b0 b1 b2 a0 a1 a2 for each biquad in series\n"
          "zpk: a line with the zeros, such as 0.5+0.2j, one with the poles, and one with the gain\n"
          "parallel: a line b0 b1 a1 a2 for each section, and the taps after the word fir",
          Kind::Required},
         {"--rate", "HZ", "The sample rate that the filter is for", Kind::Required}},
        false, [](const Arguments& arguments) {
            runLabTool(LabToolKind::Convert, arguments,
                       [&] { return readFilterText(arguments.path("FILE")); });
        });
}

} // namespace polewright
