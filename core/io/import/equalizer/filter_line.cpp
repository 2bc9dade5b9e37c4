#include "core/io/import/equalizer/filter_line.h"

#include "core/base/message.h"
#include "core/base/option_text.h"
#include "core/base/text.h"
#include "core/io/import/cells.h"

namespace polewright {
namespace {

/// The line's words in lower case. A unit that is written against its number is a word of its own.
class FilterWords {
public:
    explicit FilterWords(std::string_view text)
    {
        for (const std::string_view cell : Dialect().cellsOf(text)) {
            const std::string word = toLowerAscii(cell);
            const std::size_t unit =
                beginsWithNumber(word) ? word.find_last_not_of("dbkhz") + 1 : word.size();
            m_words.push_back(word.substr(0, unit));
            if (unit < word.size())
                m_words.push_back(word.substr(unit));
        }
    }

    [[nodiscard]] std::string_view at(std::size_t index) const
    {
        return index < m_words.size() ? std::string_view(m_words[index]) : "";
    }
    /// Of the last such word, since REW's "LS Q" has a Q before the one that counts.
    [[nodiscard]] std::size_t placeAfter(std::string_view word) const
    {
        const auto found = std::find(m_words.rbegin(), m_words.rend(), word);
        return found == m_words.rend() ? m_words.size() : m_words.rend() - found;
    }

    [[nodiscard]] std::optional<double> numberAfter(std::string_view word, NumberRange range) const
    {
        const std::size_t place = placeAfter(word);
        if (place == m_words.size())
            return std::nullopt;
        const std::optional<double> number = numberWithEitherMark(at(place));
        if (!number || *number != range.clamp(*number))
            throw Error(R"("%1" after "%2" is not a number from %3 to %4)", excerpt(at(place)), word,
                        range.lowest, range.highest);
        return number;
    }

    /// Three digits after a mark are thousands, as REW writes them and Equalizer APO reads them, unless that
    /// is absurd.
    [[nodiscard]] double frequencyHz() const
    {
        std::size_t place = placeAfter("fc");
        std::string text(at(place));
        if (at(place + 1).size() >= 3 && beginsWithNumber(at(place + 1)))
            text += at(++place);
        std::optional<double> number = numberWithEitherMark(text);
        if (!number)
            number = Dialect{' ', text.rfind('.') + 1 > text.rfind(',') + 1 ? '.' : ','}.numberIn(text);
        if (!number || !std::isfinite(*number))
            throw Error("it has no frequency, such as \"Fc 100 Hz\"");
        const bool isGrouped =
            text.size() >= 5 && text.find_first_of(".,") == text.size() - 4 && *number < 25;
        return at(place + 1).starts_with('k') || isGrouped ? 1000 * *number : *number;
    }

private:
    std::vector<std::string> m_words;
};

FilterLine rawFilter(const FilterWords& words)
{
    const double order = words.numberAfter("order", {1, 1e9}).value_or(0);
    if (order != 1 && order != 2)
        throw Error("only IIR filters of order 1 or 2 can be imported");
    const auto count = static_cast<std::size_t>(order) + 1;
    std::array<std::array<double, 3>, 2> sides{};
    for (std::size_t i = 0; i < 2 * count; ++i) {
        const std::optional<double> number =
            numberWithEitherMark(words.at(words.placeAfter("coefficients") + i));
        if (!number || !std::isfinite(*number))
            throw Error("it needs %1 finite coefficients", 2 * count);
        sides.at(i / count).at(i % count) = *number;
    }
    const auto [b, a] = sides;
    if (a[0] == 0)
        throw Error("its a0 is zero");
    return {.row = {b[0] / a[0], b[1] / a[0], b[2] / a[0], a[1] / a[0], a[2] / a[0]}, .isRaw = true};
}

/// Without a slope or a Q, REW's shelf has S = 0.9. "12 dB" is S = 1, and without a C in the type the
/// frequency is a corner, as in Equalizer APO.
FilterLine shelfFilter(const FilterWords& words, ParametricFilter filter, std::optional<double> q,
                       bool isFromRew)
{
    const double a = dbToGain(filter.gainDb / 2);
    const std::optional<double> slopeDb =
        words.at(3) == "db" ? numberWithEitherMark(words.at(2)) : std::nullopt;
    const double slope = q ? 1 / ((1 / (*q * *q) - 2) / (a + 1 / a) + 1) : slopeDb.value_or(10.8) / 12;
    filter.q = q.value_or(qOfShelfSlope(slope, filter.gainDb));
    const bool isByCorner =
        !words.at(1).ends_with('c') && (slopeDb || (q && !isFromRew && words.at(2) != "q"));
    if (isByCorner)
        filter.frequencyHz *= std::pow(10, (filter.kind == ParametricKind::LowShelf ? 1 : -1) *
                                               std::abs(filter.gainDb) / 80 / slope);
    return {.parametric = filter, .isByCorner = isByCorner};
}

/// The Cookbook's other filters.
std::optional<BiquadRow> passFilter(std::string_view type, double frequencyHz, std::optional<double> q,
                                    double sampleRateHz)
{
    const double k = 1 / q.value_or(type == "no" ? 30 : std::numbers::sqrt2 / 2);
    using Terms = std::pair<std::string_view, AnalogueTerms>;
    for (const auto& [name, terms] : {Terms{"lp", {0, 0, 1}},
                                      {"lpq", {0, 0, 1}},
                                      {"lp1", {0, 0, 1}},
                                      {"hp", {1, 0, 0}},
                                      {"hpq", {1, 0, 0}},
                                      {"hp1", {0, 1, 0}},
                                      {"bp", {0, k, 0}},
                                      {"no", {1, 0, 1}},
                                      {"ap", {1, -k, 1}}}) {
        if (name == type)
            return analogueRow(terms, name.ends_with('1') ? AnalogueTerms{0, 1, 1} : AnalogueTerms{1, k, 1},
                               frequencyHz, sampleRateHz);
    }
    return std::nullopt;
}

void requireBelowNyquist(double frequencyHz, double sampleRateHz)
{
    if (!Band{0.5, 0.4999 * sampleRateHz}.contains(frequencyHz))
        throw Error("%1 Hz does not lie between 0.5 Hz and half the sample rate of %2 Hz", frequencyHz,
                    sampleRateHz);
}

} // namespace

BiquadRow analogueRow(AnalogueTerms numerator, AnalogueTerms denominator, double frequencyHz,
                      double sampleRateHz)
{
    requireBelowNyquist(frequencyHz, sampleRateHz);
    const double g = std::tan(pi * frequencyHz / sampleRateHz);
    const auto digital = [&](const AnalogueTerms& terms) -> std::array<double, 3> {
        const auto [high, band, low] = terms;
        if (denominator[0] == 0)
            return {band + low * g, low * g - band, 0};
        return {high + band * g + low * g * g, 2 * (low * g * g - high), high - band * g + low * g * g};
    };
    const std::array b = digital(numerator);
    const std::array a = digital(denominator);
    return {b[0] / a[0], b[1] / a[0], b[2] / a[0], a[1] / a[0], a[2] / a[0]};
}

FilterLine parametricLine(const ParametricFilter& filter, double sampleRateHz)
{
    requireBelowNyquist(filter.frequencyHz, sampleRateHz);
    if (!std::isfinite(filter.q) || filter.q <= 0)
        throw Error("its slope is too steep for its gain");
    const auto [gain, zeros, poles] = biquadOf(filter, sampleRateHz);
    return {{gain, gain * zeros.a1, gain * zeros.a2, poles.a1, poles.a2}, filter};
}

double qOfBandwidthAt(double octaves, double frequencyHz, double sampleRateHz)
{
    requireBelowNyquist(frequencyHz, sampleRateHz);
    const double angleRad = toAngleRad(frequencyHz, sampleRateHz);
    return std::max(qOfBandwidth(octaves * angleRad / std::sin(angleRad)), 0.01);
}

double qOfShelfSlope(double slope, double gainDb)
{
    const double a = dbToGain(gainDb / 2);
    return 1 / std::sqrt((a + 1 / a) * (1 / slope - 1) + 2);
}

std::optional<FilterLine> parseFilterLine(std::string_view text, double sampleRateHz, bool isFromRew)
{
    const FilterWords words(text);
    const std::string_view type = words.at(1);
    if (words.at(0) != "on" || type == "none")
        return std::nullopt;
    if (type == "iir")
        return rawFilter(words);
    const double frequencyHz = words.frequencyHz();
    requireBelowNyquist(frequencyHz, sampleRateHz);
    std::optional<double> q = words.numberAfter("q", {0.01, 1000});
    if (const auto octaves = words.numberAfter("oct", {0.001, 10}); octaves && !q)
        q = qOfBandwidthAt(*octaves, frequencyHz, sampleRateHz);
    if (const std::optional<BiquadRow> row = passFilter(type, frequencyHz, q, sampleRateHz))
        return FilterLine{*row};

    const bool isPeak = type == "pk" || type == "peq" || type == "modal";
    if (!isPeak && type != "ls" && type != "lsc" && type != "lsq" && type != "hs" && type != "hsc" &&
        type != "hsq")
        throw Error("the type \"%1\" is not known", excerpt(type));
    const std::optional<double> gainDb = words.numberAfter("gain", {-120, 60});
    if (!gainDb || (isPeak && !q))
        throw Error("it lacks its gain or its Q");
    const ParametricKind shelf = type.starts_with('l') ? ParametricKind::LowShelf : ParametricKind::HighShelf;
    FilterLine line =
        isPeak ? FilterLine{.parametric =
                                ParametricFilter{ParametricKind::Peak, frequencyHz, *gainDb, q.value_or(1)}}
               : shelfFilter(words, {shelf, frequencyHz, *gainDb}, q, isFromRew || type.ends_with('q'));
    line.row = parametricLine(line.parametric.value_or(ParametricFilter()), sampleRateHz).row;
    return line;
}

} // namespace polewright
