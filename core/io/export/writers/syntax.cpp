#include "core/io/export/writers/syntax.h"

#include "core/base/utf8.h"
#include "core/signal/curve.h"

#include <bit>

namespace polewright {
namespace {

/// Controls, line and paragraph separators, the marks that reorder text, and what is no character.
bool isInvisibleCode(char32_t code)
{
    return code < 0x20 || (code >= 0x7F && code < 0xA0) || (code >= 0x2028 && code <= 0x202E) ||
           (code >= 0x2066 && code <= 0x2069) || code == 0xFEFF || code == 0xFFFE || code == 0xFFFF;
}

} // namespace

std::string exactText(double number)
{
    std::string text = formatNumber(number + 0.0, 17);
    if (!contains(text, "."))
        text.insert(std::min(text.find('e'), text.size()), ".0");
    return text;
}

std::string exactList(std::span<const double> numbers, std::string_view separator)
{
    return join(mapped(numbers, exactText), separator);
}

std::string hexDigits(std::uint32_t number, int count)
{
    std::string digits;
    for (int place = count - 1; place >= 0; --place)
        digits += "0123456789ABCDEF"[(number >> (4 * place)) & 15];
    return digits;
}

std::string quotedText(std::string_view text)
{
    const std::string valid = asValidUtf8(text);
    std::string quoted = "\"";
    for (std::size_t i = 0; i < valid.size();) {
        const auto lead = static_cast<unsigned char>(valid[i]);
        const int length = std::max(std::countl_one(lead), 1);
        char32_t code = length == 1 ? lead : lead & (0x7FU >> length);
        for (int k = 1; k < length; ++k)
            code = code << 6 | (static_cast<unsigned char>(valid[i + k]) & 0x3FU);
        // */ and /* are comments, ??/ is a trigraph, and backticks hold expressions in Equalizer APO.
        const bool joinsMark =
            (code == '/' && contains("*?", {&quoted.back(), 1})) || (code == '*' && quoted.back() == '/');
        if (code == '\n')
            quoted += "\\n";
        else if (isInvisibleCode(code) || joinsMark || code == '`')
            quoted += "\\u" + hexDigits(code, 4);
        else
            quoted.append(code == '"' || code == '\\' ? "\\" : "").append(valid, i, length);
        i += length;
    }
    return quoted + '"';
}

std::string headingComment(const ExportJob& job, std::string_view marker)
{
    std::string text = Message(job.everyRate.size() > 1 ? "%1 Polewright equalizer\n"
                                                        : "%1 Polewright equalizer for %2 Hz\n",
                               marker, job.target.sampleRateHz)
                           .text();
    if (!job.target.settings.notes.empty())
        text += Message("%1 Notes: %2\n", marker, quotedText(job.target.settings.notes)).text();
    return text;
}

std::string channelComment(const RealizedChannel& channel, std::string_view marker)
{
    std::string text =
        Message("%1 Channel %2 %3: preamp %4 dB, trim %5 dB, delay %6 ms\n", marker, channel.number,
                quotedText(channel.name), channel.preampDb, channel.trimDb, channel.delayMs)
            .text();
    for (const CrossoverFilter& filter : channel.protection)
        text += Message("%1 Protection: %2 %3 Hz %4\n", marker, filter.isHighPass ? "high-pass" : "low-pass",
                        filter.frequencyHz, filter.type.name())
                    .text();
    if (channel.isInverted)
        text += std::string(marker) + " Inverted\n";
    if (!channel.notes.empty())
        text += Message("%1 Notes: %2\n", marker, quotedText(channel.notes)).text();
    return text;
}

std::string namedCoefficients(const BiquadRow& row, const std::array<std::string_view, 5>& prefixes)
{
    const std::array values{row.b0, row.b1, row.b2, row.a1, row.a2};
    std::string text;
    for (std::size_t i = 0; i < values.size(); ++i)
        text.append(prefixes[i]).append(exactText(values[i]));
    return text;
}

BiquadRow withNegatedFeedback(BiquadRow row)
{
    return {row.b0, row.b1, row.b2, -row.a1, -row.a2};
}

BiquadRows paddedRows(BiquadRows rows, std::optional<int> slotCount)
{
    rows.resize(std::max<std::size_t>(rows.size(), slotCount.value_or(0)));
    return rows;
}

std::vector<std::vector<std::string>>
termsByOutput(const ExportJob& job, const std::function<std::string(const RealizedChannel&)>& termOf)
{
    std::vector<std::vector<std::string>> terms(job.outputCount());
    for (const RealizedChannel& channel : job.channels)
        terms[channel.output - 1].push_back(termOf(channel));
    return terms;
}

std::string sumOfRoutes(const FilterChannel& channel,
                        const std::function<std::string(std::size_t)>& nameOfInput, std::string_view plus,
                        std::string_view times)
{
    return join(mapped(channel.routes,
                       [&](const InputRoute& route) {
                           return (route.gain == 1 ? "" : exactText(route.gain).append(times)) +
                                  nameOfInput(route.input);
                       }),
                plus);
}

std::string parametricLines(std::span<const ParametricFilter> filters)
{
    constexpr std::array kinds{"PK", "LSC", "HSC"};
    std::string text;
    // Never three decimals in Fc: Equalizer APO would read the point as a thousands separator.
    for (std::size_t k = 0; k < filters.size(); ++k) {
        const ParametricFilter& filter = filters[k];
        text +=
            "Filter " + std::to_string(k + 1) + ": ON " + kinds.at(static_cast<std::size_t>(filter.kind)) +
            " Fc " +
            formatFixed(filter.frequencyHz, filter.frequencyHz == std::round(filter.frequencyHz) ? 0 : 2) +
            " Hz Gain " + formatFixed(filter.gainDb, 2) + " dB Q " + formatFixed(filter.q, 3) + '\n';
    }
    return text;
}

} // namespace polewright
