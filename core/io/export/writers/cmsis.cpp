// A C header for CMSIS-DSP's biquad cascades: b0, b1, b2, -a1, -a2 for each stage.
#include "core/io/export/writers/syntax.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

std::string cmsisChannel(const RealizedChannel& channel, NumberFormat format)
{
    const BiquadRows rows = channel.allRows();
    const NumberGrid grid(format, rows);
    const bool isFixed = format == NumberFormat::Q31;
    const bool isSingle = format == NumberFormat::Float32;
    const auto literal = [&](double value) {
        return isFixed ? std::to_string(grid.word(value)) : exactText(value) + (isSingle ? "f" : "");
    };
    std::string text = '\n' + channelComment(channel, "//");
    const auto define = [&](const char* name, std::size_t value) {
        text += Message("#define POLEWRIGHT_EQ%1_%2 %3\n", channel.number, name, value).text();
    };
    define("STAGES", rows.size());
    define("STATE_LENGTH", 4 * rows.size());
    define("DELAY_SAMPLES", channel.delayFrames());
    if (isFixed)
        define("POST_SHIFT", grid.integerBits());
    const char* floatType = isSingle ? "float" : "double";
    text += Message("static const %1 polewright_eq%2_coefficients[] = {\n", isFixed ? "int32_t" : floatType,
                    channel.number)
                .text();
    for (const BiquadRow& row : rows)
        text += "    " + join(mapped(std::array{row.b0, row.b1, row.b2, -row.a1, -row.a2}, literal), ", ") +
                ",\n";
    return text + "};\n";
}

} // namespace

std::string renderCmsis(const ExportJob& job)
{
    // The plain Q31 function keeps 32 bits of state, which is noisy in the bass.
    const NumberFormat format = job.target.numberFormat;
    const char* floatFunction = format == NumberFormat::Float32 ? "arm_biquad_cascade_df1_init_f32"
                                                                : "arm_biquad_cascade_df2T_init_f64";
    std::string text =
        headingComment(job, "//") + "// For " +
        (format == NumberFormat::Q31 ? "arm_biquad_cas_df1_32x64_init_q31" : floatFunction) +
        ". The preamp and the trim are in the coefficients; the delay is not.\n"
        "#ifndef POLEWRIGHT_CMSIS_EQ_H\n#define POLEWRIGHT_CMSIS_EQ_H\n\n#include <stdint.h>\n";
    for (const RealizedChannel& channel : job.channels)
        text += cmsisChannel(channel, format);
    return text + "\n#endif\n";
}

} // namespace polewright
