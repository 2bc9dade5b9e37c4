// A filter-chain sink. PipeWire runs biquads in single precision, and only from 0.3.69 on, so its convolver
// is the usual form.
#include "core/io/export/writers/syntax.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

/// A node's label with its settings.
using PipeWireNodes = std::vector<std::string>;

PipeWireNodes pipeWireConvolver(const ExportJob& job, std::size_t index)
{
    const auto files = mapped(job.everyRate, [&](const Realization& each) {
        return quotedText(toUtf8(std::filesystem::absolute(job.firPath(each.target.sampleRateHz))));
    });
    const std::string choice = files.size() == 1 ? files.front() : "[ " + join(files, " ") + " ]";
    return {Message("convolver config = { filename = %1 channel = %2 }", choice, index).text()};
}

/// The entry nearest to the graph's rate runs unadapted, so every rate has one.
PipeWireNodes pipeWireBiquads(const ExportJob& job, std::size_t index)
{
    PipeWireNodes nodes;
    const auto hasRow = [&](const Realization& each) {
        return nodes.size() < each.channels[index].rows.size();
    };
    while (std::ranges::any_of(job.everyRate, hasRow)) {
        std::string node = "bq_raw config = { coefficients = [\n";
        for (const Realization& each : job.everyRate) {
            const BiquadRow row = hasRow(each) ? each.channels[index].rows[nodes.size()] : BiquadRow();
            node += "            { rate = " + formatNumber(each.target.sampleRateHz, 9) +
                    namedCoefficients(row, {" b0 = ", " b1 = ", " b2 = ", " a0 = 1.0 a1 = ", " a2 = "}) +
                    " }\n";
        }
        nodes.push_back(node + "          ] }");
    }
    if (const double seconds = job.channels[index].delayMs / 1000; seconds > 0)
        nodes.push_back(Message(R"(delay config = { "max-delay" = %1 } control = { "Delay (s))"
                                R"(" = %2 })",
                                formatFixed(seconds + 0.01, 6), formatFixed(seconds, 7))
                            .text());
    return nodes;
}

/// A graph for one channel is repeated for each of the sink's.
std::vector<std::string> pipeWirePositions(std::size_t channels)
{
    std::vector<std::string> positions{"FL", "FR", "FC", "LFE", "RL", "RR", "SL", "SR"};
    while (positions.size() < channels)
        positions.push_back("AUX" + std::to_string(positions.size() - 8));
    positions.resize(std::max<std::size_t>(channels, 2));
    return positions;
}

} // namespace

std::string renderPipeWire(const ExportJob& job)
{
    std::string nodes;
    std::string links;
    std::string inputs;
    std::string outputs;
    for (const RealizedChannel& channel : job.channels) {
        const PipeWireNodes own = (job.target.form == ExportForm::Fir ? pipeWireConvolver : pipeWireBiquads)(
            job, channel.number - 1);
        const auto nameAt = [&](std::size_t k) { return Message("eq%1_%2", channel.number, k + 1); };
        nodes += channelComment(channel, "          #");
        for (std::size_t k = 0; k < own.size(); ++k) {
            nodes += Message("          { type = builtin name = %1 label = %2 }\n", nameAt(k), own[k]).text();
            if (k > 0)
                links +=
                    Message("          { output = \"%1:Out\" input = \"%2:In\" }\n", nameAt(k - 1), nameAt(k))
                        .text();
        }
        inputs += Message("\"%1:In\" ", nameAt(0)).text();
        outputs += Message("\"%1:Out\" ", nameAt(own.size() - 1)).text();
    }
    const std::vector<std::string> positions = pipeWirePositions(job.channels.size());
    return headingComment(job, "#") + Message(R"(context.modules = [
  { name = libpipewire-module-filter-chain
    args = {
      node.description = "Polewright equalizer"
      media.name = "Polewright equalizer"
      filter.graph = {
        nodes = [
%1        ]
        links = [
%2        ]
        inputs = [ %3]
        outputs = [ %4]
      }
      audio.channels = %5
      audio.position = [ %6 ]
      capture.props = { node.name = "polewright_input" media.class = Audio/Sink }
      playback.props = { node.name = "polewright_output" node.passive = true }
    }
  }
]
)",
                                              nodes, links, inputs, outputs, positions.size(),
                                              join(positions, " "))
                                          .text();
}

} // namespace polewright
