// A C99 header that runs the delayed parallel filter itself, in double precision.
#include "core/io/export/writers/syntax.h"

namespace polewright {
namespace {

constexpr const char* cFunctions = R"(
// The state of one channel.
typedef struct {
    const polewright_eq_design* design;
    int newest;
    double past[POLEWRIGHT_EQ_PAST];
    double state[POLEWRIGHT_EQ_SECTIONS][2];
} polewright_eq;

// Channels count from 0. If there are fewer designs, they repeat.
static inline void polewright_eq_init(polewright_eq* eq, int channel)
{
    memset(eq, 0, sizeof *eq);
    eq->design = &polewright_eq_designs[channel % POLEWRIGHT_EQ_CHANNELS];
}

static inline double polewright_eq_process(polewright_eq* eq, double input)
{
    const polewright_eq_design* design = eq->design;
    eq->newest = (eq->newest + POLEWRIGHT_EQ_PAST - 1) % POLEWRIGHT_EQ_PAST;
    eq->past[eq->newest] = input;

    const int first = eq->newest + design->delay;
    double output = 0.0;
    for (int m = 0; m < design->tap_count; ++m)
        output += design->taps[m] * eq->past[(first + m) % POLEWRIGHT_EQ_PAST];

    // The sections begin where the taps end. The offset keeps their state from becoming denormal.
    const double late = eq->past[(first + design->tap_count) % POLEWRIGHT_EQ_PAST] + 1e-100;
    for (int k = 0; k < design->section_count; ++k) {
        const double* section = design->sections[k];
        double* state = eq->state[k];
        const double next = late - section[2] * state[0] - section[3] * state[1];
        output += section[0] * next + section[1] * state[0];
        state[1] = state[0];
        state[0] = next;
    }
    return output;
}
)";

/// C has no empty arrays, so each has an element at least.
std::string cTables(const RealizedChannel& channel)
{
    ParallelFilter filter = channel.filterWithGain();
    filter.fir.resize(std::max<std::size_t>(filter.fir.size(), 1));
    filter.sections.resize(std::max<std::size_t>(filter.sections.size(), 1));
    std::string text = '\n' + channelComment(channel, "//");
    text += Message("static const double polewright_eq%1_taps[] = {\n    %2,\n};\n"
                    "static const double polewright_eq%1_sections[][4] = { // b0, b1, a1, a2\n",
                    channel.number, exactList(filter.fir, ",\n    "))
                .text();
    for (const auto& [b0, b1, poles] : filter.sections)
        text += "    {" + exactList(std::array{b0, b1, poles.a1, poles.a2}, ", ") + "},\n";
    return text + "};\n";
}

std::string cMatrix(const ExportJob& job)
{
    std::size_t rows = 0;
    std::string crossovers;
    const auto terms = termsByOutput(job, [&](const RealizedChannel& path) {
        std::string sum =
            sumOfRoutes(path, [](std::size_t input) { return "input[" + std::to_string(input) + ']'; });
        if (!path.crossoverRows.empty())
            sum =
                Message("polewright_matrix_protect(matrix, %1, %2, %3)", rows, path.crossoverRows.size(), sum)
                    .text();
        rows += path.crossoverRows.size();
        for (const BiquadRow& row : path.crossoverRows)
            crossovers += namedCoefficients(row, {"    {", ", ", ", ", ", ", ", "}) + "},\n";
        return Message("polewright_eq_process(&matrix->paths[%1], %2)", path.number - 1, sum).text();
    });
    std::string sums;
    for (std::size_t i = 0; i < terms.size(); ++i)
        sums +=
            Message("    output[%1] = %2;\n", i, terms[i].empty() ? "0.0" : join(terms[i], "\n        + "))
                .text();
    return Message(R"(
#define POLEWRIGHT_MATRIX_INPUTS %1
#define POLEWRIGHT_MATRIX_OUTPUTS %2

// The biquads of the crossovers, path after path: b0, b1, b2, a1, a2. The last is not used.
static const double polewright_crossovers[][5] = {
%4    {1.0, 0.0, 0.0, 0.0, 0.0},
};

// The channels above are the paths of a matrix, which these functions run. A path alone has no crossover.
typedef struct {
    polewright_eq paths[POLEWRIGHT_EQ_CHANNELS];
    double crossovers[%5][2];
} polewright_matrix;

static inline double polewright_matrix_protect(polewright_matrix* matrix, int first, int count, double sample)
{
    for (int k = first; k < first + count; ++k) {
        const double* row = polewright_crossovers[k];
        double* state = matrix->crossovers[k];
        const double output = row[0] * sample + state[0];
        state[0] = row[1] * sample - row[3] * output + state[1];
        state[1] = row[2] * sample - row[4] * output + 1e-100;
        sample = output;
    }
    return sample;
}

static inline void polewright_matrix_init(polewright_matrix* matrix)
{
    memset(matrix->crossovers, 0, sizeof matrix->crossovers);
    for (int path = 0; path < POLEWRIGHT_EQ_CHANNELS; ++path)
        polewright_eq_init(&matrix->paths[path], path);
}

// One frame. The two arrays must not overlap.
static inline void polewright_matrix_process(polewright_matrix* matrix, const double* input, double* output)
{
%3}
)",
                   job.target.inputs.size(), terms.size(), sums, crossovers, rows + 1)
        .text();
}

} // namespace

std::string renderC(const ExportJob& job)
{
    std::string tables;
    std::string designs;
    std::size_t pastFrames = 0;
    std::size_t sections = 1;
    const std::size_t count = job.channels.back().number;
    for (std::size_t number = 1; number <= count; ++number) {
        RealizedChannel wire{{.filter = {job.target.sampleRateHz, {1}, {}}}};
        wire.number = number;
        const RealizedChannel* own = job.numbered(number);
        const RealizedChannel& channel = own != nullptr ? *own : wire;
        const ParallelFilter& filter = channel.filter;
        tables += cTables(channel);
        designs += Message("    {%2, %3, %4, polewright_eq%1_taps, polewright_eq%1_sections},\n",
                           channel.number, channel.delayFrames(), filter.fir.size(), filter.sections.size())
                       .text();
        pastFrames = std::max(pastFrames, channel.delayFrames() + filter.fir.size() + 1);
        sections = std::max(sections, filter.sections.size());
    }
    return headingComment(job, "//") +
           Message(R"(#ifndef POLEWRIGHT_EQ_H
#define POLEWRIGHT_EQ_H

#include <string.h>

#define POLEWRIGHT_EQ_RATE_HZ %1
#define POLEWRIGHT_EQ_CHANNELS %2
#define POLEWRIGHT_EQ_PAST %3
#define POLEWRIGHT_EQ_SECTIONS %4
%5
typedef struct {
    int delay, tap_count, section_count;
    const double* taps;
    const double (*sections)[4];
} polewright_eq_design;

static const polewright_eq_design polewright_eq_designs[] = {
%6};
)",
                   job.target.sampleRateHz, count, pastFrames, sections, tables, designs)
               .text() +
           cFunctions + (job.hasMixers() ? cMatrix(job) : "") + "\n#endif\n";
}

} // namespace polewright
