#pragma once

#include "core/filter/parallel_filter.h"

#include <memory>

// The inner loops of filtering, in double precision, on the widest vectors that the processor has.
namespace polewright {

/// The sections of a parallel filter with their state, one in each lane of a vector.
class SectionBank {
public:
    static constexpr std::size_t mostFrames = 128;

    explicit SectionBank(std::span<const Section> sections);

    /// Sets the output to the sum of the sections' outputs. Allocates nothing.
    /// @pre Both are equally long, and at most mostFrames.
    void process(std::span<const double> input, std::span<double> output) noexcept;

private:
    std::size_t m_sections;
    std::unique_ptr<double, void (*)(double*)> m_rows; ///< Aligned: b0, b1, a1, a2 and the two states.
};

/// output[n] += sum of taps[m] * input[n - m]. So it reads the samples before `input` too.
void addFirOutput(std::span<const double> taps, const double* input, std::span<double> output) noexcept;

/// Highway's name for the instruction set in use, such as AVX2, or AVX3 for AVX-512.
const char* vectorTargetName();

} // namespace polewright
