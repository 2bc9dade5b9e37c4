#include "core/lab/convert/filter_text.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/signal/curve.h"

#include <iterator>

namespace polewright {
namespace {

struct NumberLine {
    std::size_t number = 0;
    std::string label; ///< A word before its numbers, in lower case.
    std::vector<Complex> values;
};

/// Such as 0.5, -2j, 1e-3+0.2i.
std::optional<Complex> parseComplex(std::string_view word)
{
    if (!word.ends_with('j') && !word.ends_with('i'))
        return parseNumber(word);
    word.remove_suffix(1);
    std::size_t sign = word.find_last_of("+-");
    if (sign != std::string_view::npos && sign > 0 && contains("eE", word.substr(sign - 1, 1)))
        sign = word.find_last_of("+-", sign - 1);
    sign = sign == std::string_view::npos ? 0 : sign;
    const std::optional<double> real = sign == 0 ? 0 : parseNumber(word.substr(0, sign));
    const std::optional<double> imaginary = parseNumber(word.substr(sign));
    return real && imaginary ? std::optional(Complex(*real, *imaginary)) : std::nullopt;
}

/// Commas between digits, in a line that parts its numbers in another way.
bool hasDecimalCommas(std::string_view text)
{
    const auto isDigitAt = [&](std::size_t i) { return i < text.size() && text[i] >= '0' && text[i] <= '9'; };
    bool hasInnerComma = false;
    bool hasOtherGap = false;
    for (std::size_t i = 1; i < text.size(); ++i) {
        if (!isDigitAt(i - 1))
            continue;
        const std::size_t next = text.find_first_not_of(" \t;+-", i);
        hasInnerComma = hasInnerComma || (text[i] == ',' && isDigitAt(i + 1));
        hasOtherGap = hasOtherGap || (contains(" \t;", text.substr(i, 1)) && isDigitAt(next));
    }
    return hasInnerComma && hasOtherGap;
}

NumberLine parseNumberLine(std::string text, std::size_t number, const std::string& name)
{
    if (hasDecimalCommas(text))
        throw Error("%1, line %2: the numbers seem to have decimal commas. Write them with points.", name,
                    number);
    std::ranges::replace_if(text, [](char c) { return contains(",;\t()[]=:", {&c, 1}); }, ' ');
    NumberLine line{number};
    for (std::size_t first = text.find_first_not_of(' '); first < text.size();
         first = text.find_first_not_of(' ', first)) {
        const std::string_view word = std::string_view(text).substr(first, text.find(' ', first) - first);
        first += word.size();
        const std::optional<Complex> value = parseComplex(word);
        const std::string lower = toLowerAscii(word);
        if (line.label.empty() && line.values.empty() &&
            std::ranges::count(split("b a z p k zeros poles gain fir", ' '), lower) > 0)
            line.label = lower;
        else if (value && std::abs(*value) < 1e100)
            line.values.push_back(*value);
        else
            throw Error("%1, line %2: \"%3\" is no finite number. Mend the file.", name, number,
                        excerpt(word));
        if (line.values.size() > limits::filterOrder + 1)
            throw Error("%1, line %2: the order is above the limit of %3. Use a smaller filter.", name,
                        number, limits::filterOrder);
    }
    return line;
}

class FilterText {
public:
    explicit FilterText(const LabInput& input) : m_name(input.name)
    {
        std::string_view rest = input.text;
        for (std::size_t number = 1; !rest.empty(); ++number) {
            const std::string_view text = rest.substr(0, rest.find('\n'));
            rest.remove_prefix(std::min(text.size() + 1, rest.size()));
            NumberLine line =
                parseNumberLine(std::string(text.substr(0, text.find_first_of("#%"))), number, m_name);
            if (!line.values.empty() || !line.label.empty())
                lines.push_back(std::move(line));
            if (lines.size() > limits::filterOrder / 2 + 1)
                throw Error("%1, line %2: the order is above the limit of %3. Use a smaller filter.", m_name,
                            number, limits::filterOrder);
        }
        if (lines.empty())
            throw Error("%1 holds no numbers. Give a filter's coefficients.", m_name);
    }

    [[noreturn]] void fail(const NumberLine& line, const Message& cause) const
    {
        throw Error("%1, line %2: %3. Mend the file, or choose another form.", m_name, line.number, cause);
    }

    [[nodiscard]] std::vector<double> reals(const NumberLine& line) const
    {
        if (line.values.empty() ||
            std::ranges::any_of(line.values, [](Complex value) { return value.imag() != 0; }))
            fail(line, Message("real numbers are wanted here"));
        return mapped(line.values, [](Complex value) { return value.real(); });
    }

    [[nodiscard]] BiquadRow row(const NumberLine& line, bool takesFour) const
    {
        const std::vector<double> c = reals(line);
        if (takesFour && c.size() == 4)
            return {c[0], c[1], 0, c[2], c[3]};
        if (c.size() != 6 || c[3] == 0)
            fail(line, takesFour ? Message("a section is b0 b1 a1 a2, or b0 b1 b2 a0 a1 a2")
                                 : Message("a section is b0 b1 b2 a0 a1 a2, and a0 is not 0"));
        return {c[0] / c[3], c[1] / c[3], c[2] / c[3], c[4] / c[3], c[5] / c[3]};
    }

    [[nodiscard]] PoleSet pairs(const NumberLine& line) const
    {
        for (const Complex root : line.values) {
            const auto countAt = [&](Complex place) {
                return std::ranges::count_if(line.values,
                                             [&](Complex other) { return std::norm(other - place) < 1e-12; });
            };
            if (countAt(root) != countAt(std::conj(root)))
                fail(line, Message("%1 %2j has no conjugate, so the filter would not be real", root.real(),
                                   root.imag()));
        }
        return matchedPairs(line.values);
    }

    std::vector<NumberLine> lines;

private:
    std::string m_name;
};

/// gain (z - z1)... / (z - p1)..., so fewer zeros than poles are a delay.
BiquadRows rowsOfRoots(const FilterText& text)
{
    const std::vector<NumberLine>& lines = text.lines;
    if (lines.size() != 3 || text.reals(lines[2]).size() != 1)
        text.fail(lines.back(), Message("there must be three lines: the zeros, the poles and the gain"));
    PoleSet zeros = text.pairs(lines[0]);
    PoleSet poles = text.pairs(lines[1]);
    BiquadRows rows(std::max({zeros.size(), poles.size(), std::size_t{1}}));
    zeros.resize(rows.size());
    poles.resize(rows.size());
    for (std::size_t k = 0; k < rows.size(); ++k)
        rows[k] = {1, zeros[k].a1, zeros[k].a2, poles[k].a1, poles[k].a2};
    rows.front().scale(lines[2].values.front().real());
    if (lines[1].values.size() > lines[0].values.size())
        std::ranges::copy(delayRows(lines[1].values.size() - lines[0].values.size()),
                          std::back_inserter(rows));
    return rows;
}

} // namespace

RationalFilter parseRationalFilter(const LabInput& input, CoefficientForm form, double sampleRateHz,
                                   const Cancellation& cancellation)
{
    const FilterText text(input);
    const std::vector<NumberLine>& lines = text.lines;
    if (form == CoefficientForm::PolesAndZeros)
        return cascadeFilter(rowsOfRoots(text), sampleRateHz);
    if (form == CoefficientForm::Direct) {
        if (lines.size() != 2)
            text.fail(lines.back(),
                      Message("there must be two lines: the numerator, and then the denominator"));
        const bool isSwapped = lines[0].label == "a";
        const NumberLine& below = lines[isSwapped ? 0 : 1];
        if (text.reals(below).front() == 0)
            text.fail(below, Message("the denominator cannot begin with 0"));
        return directFormFilter(text.reals(lines[isSwapped ? 1 : 0]), text.reals(below), sampleRateHz,
                                cancellation);
    }
    const bool isParallel = form == CoefficientForm::Parallel;
    std::vector<double> fir;
    BiquadRows rows;
    for (const NumberLine& line : lines) {
        if (isParallel && line.label == "fir")
            std::ranges::copy(text.reals(line), std::back_inserter(fir));
        else
            rows.push_back(text.row(line, isParallel));
    }
    return isParallel ? undelayedParallelFilter(fir, rows, sampleRateHz) : cascadeFilter(rows, sampleRateHz);
}

} // namespace polewright
