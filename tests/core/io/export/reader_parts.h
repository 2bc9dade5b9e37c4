#pragma once

#include "core/signal/curve.h"
#include "tests/core/io/export/system_readers.h"

// What the readers of exported systems share: strict matching of text, and the gains of plain filters.
namespace polewright::test {

using Wires = std::vector<Wire>;

void insist(bool isMet, const QString& what);
/// The captures of every match. In the pattern, NUM captures a number.
QList<QStringList> matchesIn(const QString& text, const QString& pattern);
/// Nothing unless the whole text fits.
QStringList wholly(const QString& text, const QString& pattern);
QStringList firstIn(const QString& text, const QString& pattern);
std::vector<double> numbersIn(const QString& text);
QStringList linesWithout(const QString& text, const QString& marker);
/// @param response Of z^-1.
Wire gainsOf(const Audition& audition, const std::function<Complex(Complex)>& response);

/// b0, b1, b2, a1, a2, where a 1 may stand before a1. @param sign -1 where the feedback is negated.
template <class Number = double>
Wire biquadGains(const Audition& audition, std::vector<double> c, double sign = 1)
{
    if (c.size() == 6 && c[3] == 1)
        c.erase(c.begin() + 3);
    insist(c.size() == 5 && std::abs(c[4]) < 1 && std::abs(c[3]) < 1 + sign * c[4], "this biquad");
    c = mapped(c, [](double value) -> double { return static_cast<Number>(value); });
    return gainsOf(audition, [&](Complex z) {
        return (c[0] + z * (c[1] + z * c[2])) / (1.0 + sign * z * (c[3] + z * c[4]));
    });
}

Wire delayGains(const Audition& audition, double frames);
Wire tapGains(const Audition& audition, const std::vector<double>& taps);
Wire wavGains(const Audition& audition, const QString& name, qsizetype channel);
Complex gainOfDb(const QString& text);
/// Such as "a+0.5*b".
Wire sumOfTerms(const Audition& audition, const QString& sum,
                const std::function<Wire(const QString&)>& wireNamed);
const Wire& wireAt(const Wires& wires, qsizetype place);

} // namespace polewright::test
