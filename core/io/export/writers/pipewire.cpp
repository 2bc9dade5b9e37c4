// A filter-chain sink. PipeWire runs biquads in single precision, and only from 0.3.69 on, so its convolver
// is the usual form.
#include "core/io/export/writers/syntax.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

/// A node's label with its settings.
using PipeWireNodes = std::vector<std::string>;

/// The convolver drops the end of its taps once they are below 1e-6, which a subwoofer's soon are. So in a
/// system it runs without the preamp and the trim, and the mixer before it has them.
double pipeWireMixerGain(const ExportJob& job, const RealizedChannel& channel)
{
    return job.hasMixers() && job.target.form == ExportForm::Fir
               ? dbToGain(std::clamp(channel.gainDb(), -40.0, 0.0))
               : 1;
}

PipeWireNodes pipeWireConvolver(const ExportJob& job, std::size_t index)
{
    const auto files = mapped(job.everyRate, [&](const Realization& each) {
        return quotedText(toUtf8(std::filesystem::absolute(job.firPath(each.target.sampleRateHz))));
    });
    const std::string choice = files.size() == 1 ? files.front() : "[ " + join(files, " ") + " ]";
    const double gain = 1 / pipeWireMixerGain(job, job.channels[index]);
    return {Message("convolver config = { filename = %1 channel = %2%3 }", choice, index,
                    gain == 1 ? "" : " gain = " + exactText(gain))
                .text()};
}

/// The entry nearest to the graph's rate runs unadapted, so every rate has one.
PipeWireNodes pipeWireBiquads(const ExportJob& job, std::size_t index)
{
    PipeWireNodes nodes;
    const auto hasRow = [&](const Realization& each) {
        return nodes.size() <
               each.channels[index].size(ExportForm::Cascade) + each.channels[index].crossoverRows.size();
    };
    while (std::ranges::any_of(job.everyRate, hasRow)) {
        std::string node = "bq_raw config = { coefficients = [\n";
        for (const Realization& each : job.everyRate) {
            const BiquadRow row = hasRow(each) ? each.channels[index].allRows()[nodes.size()] : BiquadRow();
            node += "            { rate = " + formatNumber(each.target.sampleRateHz, 9) +
                    namedCoefficients(row, {" b0 = ", " b1 = ", " b2 = ", " a0 = 1.0 a1 = ", " a2 = "}) +
                    " }\n";
        }
        nodes.push_back(node + "          ] }");
    }
    const RealizedChannel& channel = job.channels[index];
    // At one rate the delay can be exact. PipeWire rounds it down to whole samples.
    const double seconds = job.everyRate.size() > 1 ? channel.delayMs / 1000
                                                    : (static_cast<double>(channel.delayFrames()) + 0.25) /
                                                          job.target.sampleRateHz;
    if (channel.delayMs > 0)
        nodes.push_back(Message(R"(delay config = { "max-delay" = %1 } control = { "Delay (s))"
                                R"(" = %2 })",
                                formatFixed(seconds + 0.01, 6), formatFixed(seconds, 7))
                            .text());
    return nodes;
}

struct PipeWireGraph {
    /// An output port, with the gain that it is added with.
    using Term = std::pair<std::string, double>;

    void addNode(const std::string& name, const std::string& label)
    {
        nodes += Message("          { type = builtin name = %1 label = %2 }\n", name, label).text();
    }

    void link(const std::string& from, const std::string& to)
    {
        links += Message("          { output = \"%1\" input = \"%2\" }\n", from, to).text();
    }

    /// @return Its input and its output port.
    std::pair<std::string, std::string> addChannel(const ExportJob& job, const RealizedChannel& channel)
    {
        const PipeWireNodes own = (job.target.form == ExportForm::Fir ? pipeWireConvolver : pipeWireBiquads)(
            job, job.placeOf(channel));
        const auto nameAt = [&](std::size_t k) { return Message("eq%1_%2", channel.number, k + 1).text(); };
        nodes += channelComment(channel, "          #");
        for (std::size_t k = 0; k < own.size(); ++k) {
            addNode(nameAt(k), own[k]);
            if (k > 0)
                link(nameAt(k - 1) + ":Out", nameAt(k) + ":In");
        }
        return {nameAt(0) + ":In", nameAt(own.size() - 1) + ":Out"};
    }

    /// A mixer has eight inputs, so more are added by several in a row. @return Its output port.
    std::string addSum(const std::string& name, std::vector<Term> terms)
    {
        // In PipeWire 0.3.65 a mixer ignores the gain of a lone source, so that comes as two halves.
        if (const double gain = terms.front().second; terms.size() == 1 && gain != 0 && gain != 1)
            terms.assign(2, Term(terms.front().first, gain / 2));
        for (std::string mixer = name;; mixer = name + '_' + std::to_string(terms.size())) {
            const auto count = std::min<std::ptrdiff_t>(std::ssize(terms), 8);
            std::string gains;
            for (std::ptrdiff_t k = 0; k < count; ++k) {
                gains += Message("\"Gain %1\" = %2 ", k + 1, exactText(terms[k].second)).text();
                link(terms[k].first, Message("%1:In %2", mixer, k + 1).text());
            }
            addNode(mixer, "mixer control = { " + gains + '}');
            terms.erase(terms.begin(), terms.begin() + count);
            if (terms.empty())
                return mixer + ":Out";
            terms.emplace_back(mixer + ":Out", 1);
        }
    }

    void addPorts(const std::pair<std::string, std::string>& ports)
    {
        inputs += '"' + ports.first + "\" ";
        outputs += '"' + ports.second + "\" ";
    }

    std::string nodes;
    std::string links;
    std::string inputs;
    std::string outputs;
};

std::string pipeWireNameOf(SpeakerPosition position)
{
    std::string name = nameOf(position);
    std::ranges::replace(name, 'B', 'R');
    return name;
}

/// Unknown ones are named by their place.
std::vector<std::string> pipeWirePositions(const ChannelLayout& layout)
{
    const ChannelLayout usual = usualLayout(8, ChannelOrder::Wave);
    std::vector<std::string> names;
    for (std::size_t i = 0; i < layout.size(); ++i) {
        std::optional<SpeakerPosition> position = layout[i];
        if (!position && i < usual.size() && std::ranges::count(layout, usual[i]) == 0)
            position = usual[i];
        names.push_back(
            position ? pipeWireNameOf(*position)
                     : "AUX" + std::to_string(i < usual.size() ? i + layout.size() : i - usual.size()));
    }
    return names;
}

/// Version 0.3.65 reads the first property, and later ones the second. The others have WirePlumber 0.5 wait
/// for that sink rather than take another.
std::string pipeWireTarget(const ExportJob& job)
{
    const std::string& sink = job.target.settings.sink;
    return sink.empty() ? ""
                        : " node.target = " + quotedText(sink) + " target.object = " + quotedText(sink) +
                              " node.dont-fallback = true node.linger = true";
}

std::string pipeWireInPlace(const ExportJob& job, PipeWireGraph& graph)
{
    // A graph for one channel is repeated for each of the sink's.
    const bool servesAll = job.target.others == OtherChannels::Alike;
    const ChannelLayout layout = servesAll ? ChannelLayout(2) : job.wholeLayout();
    for (std::size_t number = 1; number <= (servesAll ? 1 : layout.size()); ++number) {
        if (const RealizedChannel* channel = job.numbered(number)) {
            graph.addPorts(graph.addChannel(job, *channel));
        } else {
            const std::string name = "pass" + std::to_string(number);
            graph.addNode(name, "copy");
            graph.addPorts({name + ":In", name + ":Out"});
        }
    }
    return Message(R"(      audio.channels = %1
      audio.position = [ %2 ]
      capture.props = { node.name = "polewright_input" media.class = Audio/Sink }
      playback.props = { node.name = "polewright_output" node.passive = true%3 }
)",
                   layout.size(), join(pipeWirePositions(layout), " "), pipeWireTarget(job))
        .text();
}

/// Outputs have names only where those agree with their numbers. The others are linked in their order.
std::vector<std::string> pipeWireOutputs(const ExportJob& job)
{
    ChannelLayout layout = job.wholeLayout();
    const bool isNamed = std::ranges::count(layout, ChannelLayout::value_type()) == 0 &&
                         std::ranges::all_of(job.channels, [](const RealizedChannel& each) {
                             return each.position.has_value();
                         });
    layout.resize(job.outputCount());
    std::vector<std::string> names = pipeWirePositions(layout);
    for (std::size_t i = 0; !isNamed && i < names.size(); ++i)
        names[i] = "AUX" + std::to_string(i);
    return names;
}

/// The graph keeps its rate whatever the device's is, or its crossovers would move.
std::string pipeWireMixed(const ExportJob& job, PipeWireGraph& graph)
{
    const auto inputAt = [](std::size_t input) { return "in" + std::to_string(input + 1); };
    for (std::size_t input = 0; input < job.target.inputs.size(); ++input) {
        graph.addNode(inputAt(input), "copy");
        graph.inputs += '"' + inputAt(input) + ":In\" ";
    }
    std::vector<std::vector<PipeWireGraph::Term>> sums(job.outputCount());
    for (const RealizedChannel& channel : job.channels) {
        const auto [first, last] = graph.addChannel(job, channel);
        const auto terms = mapped(channel.routes, [&](const InputRoute& route) {
            return PipeWireGraph::Term(inputAt(route.input) + ":Out",
                                       route.gain * pipeWireMixerGain(job, channel));
        });
        graph.link(graph.addSum("mix" + std::to_string(channel.number), terms), first);
        sums[channel.output - 1].emplace_back(last, 1);
    }
    for (std::size_t i = 0; i < sums.size(); ++i) {
        if (sums[i].empty())
            sums[i].emplace_back(inputAt(0) + ":Out", 0);
        graph.outputs += '"' + graph.addSum("out" + std::to_string(i + 1), sums[i]) + "\" ";
    }
    return Message(R"(      audio.rate = %1
      capture.props = {
        node.name = "polewright_input" media.class = Audio/Sink
        audio.channels = %2 audio.position = [ %3 ]
      }
      playback.props = {
        node.name = "polewright_output" node.passive = true stream.dont-remix = true%6
        audio.channels = %4 audio.position = [ %5 ]
      }
)",
                   job.target.sampleRateHz, job.target.inputs.size(),
                   join(pipeWirePositions(job.target.inputs), " "), sums.size(),
                   join(pipeWireOutputs(job), " "), pipeWireTarget(job))
        .text();
}

} // namespace

std::string renderPipeWire(const ExportJob& job)
{
    PipeWireGraph graph;
    const std::string streams = job.hasMixers() ? pipeWireMixed(job, graph) : pipeWireInPlace(job, graph);
    return headingComment(job, "#") + Message(R"(context.modules = [
  { name = libpipewire-module-filter-chain
    flags = [ nofail ]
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
%5    }
  }
]
)",
                                              graph.nodes, graph.links, graph.inputs, graph.outputs, streams)
                                          .text();
}

} // namespace polewright
