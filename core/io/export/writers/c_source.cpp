// A C99 header that runs the delayed parallel filter itself, in double precision.
#include "core/io/export/routing.h"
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
    const auto terms = termsByOutput(job, [](const RealizedChannel& path) {
        return Message("polewright_eq_process(&matrix->paths[%1], input[%2])", path.number - 1,
                       inputOf(path) - 1)
            .text();
    });
    std::string sums;
    for (std::size_t i = 0; i < terms.size(); ++i)
        sums +=
            Message("    output[%1] = %2;\n", i, terms[i].empty() ? "0.0" : join(terms[i], "\n        + "))
                .text();
    return Message(R"(
#define POLEWRIGHT_MATRIX_INPUTS %1
#define POLEWRIGHT_MATRIX_OUTPUTS %2

// The channels above are the paths of a matrix, which these functions run.
typedef struct {
    polewright_eq paths[POLEWRIGHT_EQ_CHANNELS];
} polewright_matrix;

static inline void polewright_matrix_init(polewright_matrix* matrix)
{
    for (int path = 0; path < POLEWRIGHT_EQ_CHANNELS; ++path)
        polewright_eq_init(&matrix->paths[path], path);
}

// One frame. The two arrays must not overlap.
static inline void polewright_matrix_process(polewright_matrix* matrix, const double* input, double* output)
{
%3}
)",
                   inputsOf(job), terms.size(), sums)
        .text();
}

} // namespace

std::string renderC(const ExportJob& job)
{
    std::string tables;
    std::string designs;
    std::size_t pastFrames = 0;
    std::size_t sections = 1;
    for (const RealizedChannel& channel : job.channels) {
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
                   job.target.sampleRateHz, job.channels.size(), pastFrames, sections, tables, designs)
               .text() +
           cFunctions + (isRouted(job) ? cMatrix(job) : "") + "\n#endif\n";
}

} // namespace polewright
