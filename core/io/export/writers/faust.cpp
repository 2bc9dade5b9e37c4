// A Faust program that runs the delayed parallel filter, with state variable sections.
#include "core/filter/forms/state_variable.h"
#include "core/io/export/writers/syntax.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

constexpr const char* faustSection = R"(
// Unlike a direct form, this keeps the bass accurate in single precision.
section(tangent, damping, lowGain, bandGain, highGain) = tick ~ (_, _) : (!, !, _)
with {
    tick(s1, s2, x) = s1 + 2.0 * tangent * high, s2 + 2.0 * tangent * band,
                      lowGain * low + bandGain * band + highGain * high
    with {
        high = (x - (damping + tangent) * s1 - s2) / (1.0 + tangent * (damping + tangent));
        band = tangent * high + s1;
        low = tangent * band + s2;
    };
};
)";

/// A sum as a balanced tree, since the compiler recurses once for each level.
std::string faustSum(std::vector<std::string> terms)
{
    constexpr std::size_t width = 16;
    while (terms.size() > width) {
        std::vector<std::string> groups;
        for (auto first = terms.begin(); first != terms.end();) {
            const auto end = first + std::min<std::ptrdiff_t>(width, terms.end() - first);
            groups.push_back('(' + join({first, end}, "\n    + ") + ')');
            first = end;
        }
        terms = std::move(groups);
    }
    return join(terms, "\n    + ");
}

std::string faustChannel(const RealizedChannel& channel)
{
    const ParallelFilter filter = channel.filterWithGain();
    std::vector<std::string> terms;
    terms.reserve(filter.fir.size() + filter.sections.size());
    const std::size_t delayFrames = channel.delayFrames();
    for (std::size_t m = 0; m < filter.fir.size(); ++m)
        terms.push_back(Message("(%1) * (x @ %2)", exactText(filter.fir[m]), delayFrames + m).text());
    for (const Section& section : filter.sections) {
        const auto [tangent, damping, low, band, high] = StateVariableSection::of(section);
        terms.push_back(Message("(x @ %1 : section(%2))", delayFrames + filter.fir.size(),
                                exactList(std::array{tangent, damping, low, band, high}, ", "))
                            .text());
    }
    return '\n' + channelComment(channel, "//") + "eq" + std::to_string(channel.number) + "(x) =\n      " +
           faustSum(terms) + ";\n";
}

/// Each biquad as a section: its numerator's values at 0 Hz and at Nyquist give the low and the high gain.
std::string faustProtection(const RealizedChannel& channel)
{
    std::string text;
    for (const auto& [b0, b1, b2, a1, a2] : channel.crossoverRows) {
        const Resonance resonance = Resonance::of({a1, a2});
        const double atNyquist = 1 - a1 + a2;
        text +=
            "\n    : section(" +
            exactList(std::array{resonance.tangent, 1 / resonance.q, (b0 + b1 + b2) / (1 + a1 + a2),
                                 2 * (b0 - b2) / (resonance.tangent * atNyquist), (b0 - b1 + b2) / atNyquist},
                      ", ") +
            ')';
    }
    return text;
}

std::string faustMatrix(const ExportJob& job)
{
    std::vector<std::string> inputs(job.target.inputs.size());
    for (std::size_t i = 0; i < inputs.size(); ++i)
        inputs[i] = 'x' + std::to_string(i + 1);
    const auto termOf = [&](const RealizedChannel& path) {
        return Message("\n    (%1%2 : eq%3)",
                       sumOfRoutes(path, [&](std::size_t input) { return inputs[input]; }),
                       faustProtection(path), path.number)
            .text();
    };
    const auto sums = mapped(termsByOutput(job, termOf), [](const std::vector<std::string>& terms) {
        return terms.empty() ? "0" : join(terms, " + ");
    });
    return "\nprocess(" + join(inputs, ", ") + ") = " + join(sums, ", ") + ";\n";
}

} // namespace

std::string renderFaust(const ExportJob& job)
{
    std::string text = headingComment(job, "//") + "declare name \"Polewright equalizer\";\n" + faustSection;
    std::vector<std::string> names;
    for (const RealizedChannel& channel : job.channels) {
        text += faustChannel(channel);
        names.resize(channel.number, "_");
        names.back() = "eq" + std::to_string(channel.number);
    }
    return text + (job.hasMixers() ? faustMatrix(job) : "\nprocess = " + join(names, ", ") + ";\n");
}

} // namespace polewright
