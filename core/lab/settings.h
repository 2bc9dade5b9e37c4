#pragma once

#include "core/base/job_control.h"
#include "core/design/methods/methods.h"
#include "core/design/settings/settings.h"

#include <variant>

namespace polewright {

/// Of Brandenstein and Unbehauen's method.
enum class BuVariant : std::uint8_t { Plain, Warped, Decimated, Pruned };
using PoleMethod = std::variant<const Method*, BuVariant>;

enum class ModelStructure : std::uint8_t {
    Parallel,
    Undelayed,
    Kautz,
    Laguerre,
    WarpedFir,
    WarpedIir,
    Fir,
    Iir,
    WarpedLinear,
    RepeatedKautz
};
enum class ModelFit : std::uint8_t { Auto, Time, Frequency, Magnitude };

struct ModelSettings {
    ModelStructure structure = ModelStructure::Parallel;
    ModelFit fit = ModelFit::Auto;
    bool equalizes = false;
    bool normalizes = false;
    int blocks = 2; ///< How often a repeated Kautz filter has each pole.
    int order = 1;  ///< Above 1, that of a Hammerstein model's polynomial.
};

enum class SliderBands : std::uint8_t { Auto, Octave, Third };

struct GraphicSettings {
    SliderBands bands = SliderBands::Auto;
    std::vector<double> gainsDb;
};

enum class CoefficientForm : std::uint8_t { Direct, Cascade, PolesAndZeros, Parallel };
enum class ConversionMethod : std::uint8_t { LeastSquares, Fractions };

struct ConversionSettings {
    CoefficientForm form = CoefficientForm::Direct;
    ConversionMethod method = ConversionMethod::LeastSquares;
};

enum class MimoJob : std::uint8_t { Subwoofers, Crosstalk, Equalize, Model, Admittance };
enum class InverseDesign : std::uint8_t { Direct, TwoStep, Fir };

struct MimoSettings {
    MimoJob job = MimoJob::Subwoofers;
    std::vector<int> outputChannels; ///< Of each source, from 1. Otherwise where it was measured.
    InverseDesign inverse = InverseDesign::Direct;
    double regularizationDb = -30;
    std::optional<double> delayMs;
    double maxLossDb = 8;

    [[nodiscard]] bool inverts() const { return job == MimoJob::Crosstalk || job == MimoJob::Equalize; }
    [[nodiscard]] bool models() const { return job == MimoJob::Model || job == MimoJob::Admittance; }
};

enum class AdaptiveStructure : std::uint8_t {
    DelayedKautz,
    DelayedOrthogonal,
    DelayedParallel,
    Kautz,
    Orthogonal,
    Parallel,
    Fir
};

struct IdentificationSettings {
    AdaptiveStructure structure = AdaptiveStructure::DelayedKautz;
    double step = 0.1;
};

/// Everything that decides a tool's result, but for its input: what tools share, and each one's own part.
struct LabSettings {
    DesignSettings design;
    std::optional<PoleMethod> method; ///< Otherwise the tool chooses.
    std::optional<int> firTaps;
    bool dropsDelay = false;

    ModelSettings model;
    GraphicSettings graphic;
    ConversionSettings conversion;
    MimoSettings mimo;
    IdentificationSettings identification;

    /// @param usual The name of a method.
    [[nodiscard]] PoleMethod methodOr(std::string_view usual) const
    {
        return method.value_or(&methodNamed(usual));
    }
};

/// @param name Of a method in the table.
inline bool isMethod(const std::optional<PoleMethod>& method, std::string_view name)
{
    return method == PoleMethod(&methodNamed(name));
}

/// A measurement from a source to a receiver, which count from 1.
struct LabPath {
    int source = 1;
    int receiver = 1;
    std::shared_ptr<const Measurement> measurement;

    bool operator==(const LabPath&) const = default;
};

/// One path for a model, a matrix of them, the played and the recorded sound, or a filter's text.
struct LabInput {
    std::string name;
    std::vector<LabPath> paths;
    std::string text;

    bool operator==(const LabInput&) const = default;
};

} // namespace polewright
