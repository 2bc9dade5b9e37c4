#pragma once

#include <cstddef>
#include <optional>
#include <variant>

// How well each tool of the lab did. Errors in dB are mean distances of levels; operations are for each
// sample.
namespace polewright {

struct StructureFigures {
    std::size_t operations = 0;
    std::optional<double> loudestSectionDb; ///< Over the sum, if there are sections.
    std::optional<double> undelayedLoudestSectionDb;
    std::optional<double> ownDifferenceDb; ///< From the parallel form, of a structure that is run by itself.
};

struct ModelFigures {
    std::optional<double> errorEnergyDb; ///< Unless only the magnitude was fitted.
    double errorDb = 0;
    StructureFigures structure;
};

/// One order of a Hammerstein model.
struct BranchFigures {
    double errorDb = 0;
    double energyDb = 0; ///< Against the linear one's.
};

struct ModelEqualizerFigures {
    double unequalizedErrorDb = 0;
    double errorDb = 0;
    StructureFigures structure;
};

struct CostFigures {
    double errorDb = 0;
    double rmsError = 0;
    std::size_t operations = 0;
};

struct GraphicFigures {
    double worstErrorDb = 0; ///< At a slider.
    std::size_t sections = 0;
};

struct ConversionFigures {
    double errorDb = 0;
    double worstErrorDb = 0;
    std::optional<double> loudestSectionDb;
    std::size_t sections = 0;
    std::size_t firTaps = 0;
};

struct SubwooferFigures {
    double unequalizedErrorDb = 0;
    double errorDb = 0;
    std::optional<double> outputLossDb; ///< Only of all seats together, like the next.
    std::optional<double> leftOutErrorDb;
};

struct InversionFigures {
    double errorDb = 0;
    std::optional<double> separationDb; ///< Only of crosstalk.
    std::size_t operations = 0;
    std::optional<double> latencyMs; ///< Only of the design that is kept.
};

struct MatrixModelFigures {
    double errorEnergyDb = 0;
    std::size_t operations = 0;
    std::optional<double> measuredLeastRealPart; ///< Only of an admittance, like the next.
    std::optional<double> leastRealPart;
};

struct IdentificationFigures {
    double errorDb = 0;
    double latencyMs = 0;
    double driftPpm = 0;
};

struct AdaptationFigures {
    double errorDb = 0;
    double earlyErrorDb = 0; ///< After a quarter of a second.
    double offlineErrorDb = 0;
    std::size_t operations = 0;
};

using LabFigures = std::variant<ModelFigures, ModelEqualizerFigures, CostFigures, GraphicFigures,
                                ConversionFigures, SubwooferFigures, InversionFigures, MatrixModelFigures,
                                IdentificationFigures, AdaptationFigures, BranchFigures>;

} // namespace polewright
