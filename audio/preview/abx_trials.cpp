#include "audio/preview/abx_trials.h"

#include "core/base/expects.h"
#include "core/base/text.h"

#include <cmath>

namespace polewright {

AbxTrials::AbxTrials(int trials, unsigned seed) : m_trials(trials), m_random(seed)
{
    toss();
}

void AbxTrials::answer(bool isXTheSameAsA)
{
    expects(!isOver());
    m_correct += isXTheSameAsA == m_isXTheSameAsA ? 1 : 0;
    ++m_answered;
    toss();
}

double AbxTrials::chanceOfGuessing() const
{
    double chance = 0;
    double term = std::ldexp(1, -m_answered);
    for (int wrong = 0; wrong <= m_answered - m_correct; ++wrong) {
        chance += term;
        term *= static_cast<double>(m_answered - wrong) / (wrong + 1);
    }
    return chance;
}

Message AbxTrials::score() const
{
    if (!isOver())
        return Message("Stopped after %1 of %2 trials, with %3 right. A test that ends early proves nothing.",
                       m_answered, m_trials, m_correct);
    return Message(
        chanceOfGuessing() <= 0.05
            ? "%1 of %2 right. Guessing does as well in %3% of tests, so you heard a difference."
            : "%1 of %2 right. Guessing does as well in %3% of tests, so this shows no audible difference.",
        m_correct, m_trials, formatNumber(100 * chanceOfGuessing(), chanceOfGuessing() > 0.9 ? 3 : 2));
}

} // namespace polewright
