#pragma once

#include "core/base/message.h"

#include <random>

namespace polewright {

/// An A/B/X test: in each trial X is A or B by the toss of a coin, and the listener says which. The number of
/// trials is fixed beforehand and no score is told before the end, since stopping when ahead would cheat.
class AbxTrials {
public:
    explicit AbxTrials(int trials, unsigned seed = std::random_device()());

    [[nodiscard]] bool isXTheSameAsA() const { return m_isXTheSameAsA; }
    /// Scores the trial, and tosses for the next. @pre It is not over.
    void answer(bool isXTheSameAsA);

    [[nodiscard]] int trials() const { return m_trials; }
    [[nodiscard]] int answered() const { return m_answered; }
    [[nodiscard]] int correct() const { return m_correct; }
    [[nodiscard]] bool isOver() const { return m_answered == m_trials; }
    /// How likely guessing would have got at least as many right: the binomial distribution's upper tail.
    [[nodiscard]] double chanceOfGuessing() const;
    [[nodiscard]] Message score() const;

private:
    /// From the engine's own bits, since a distribution's results differ between standard libraries.
    void toss() { m_isXTheSameAsA = m_random() % 2 == 0; }

    int m_trials;
    int m_answered = 0;
    int m_correct = 0;
    std::mt19937 m_random;
    bool m_isXTheSameAsA = false;
};

} // namespace polewright
