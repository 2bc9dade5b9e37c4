#include "core/io/lab/lab_figures.h"

namespace polewright {
namespace {

using FigureList = std::vector<LabFigure>;

LabFigure errorFigure(double errorDb, int decimals)
{
    return LabFigure{"error_db", "Error (dB)", errorDb, decimals};
}

LabFigure operationsFigure(std::size_t operations)
{
    return LabFigure{"operations_per_sample", "Operations", static_cast<double>(operations), 0};
}

LabFigure loudestSectionFigure(std::optional<double> levelDb)
{
    return LabFigure{"loudest_section_db", "Loudest section over the sum (dB)", levelDb, 1};
}

FigureList withoutEmpty(FigureList list)
{
    std::erase_if(list, [](const LabFigure& figure) { return !figure.value; });
    return list;
}

FigureList withStructure(FigureList list, const StructureFigures& own)
{
    list.push_back(operationsFigure(own.operations));
    if (own.loudestSectionDb) {
        list.push_back(loudestSectionFigure(own.loudestSectionDb));
        list.push_back(LabFigure{"undelayed_loudest_section_db", "The same without the delay (dB)",
                                 own.undelayedLoudestSectionDb, 1});
    }
    if (own.ownDifferenceDb)
        list.push_back(LabFigure{"own_structure_difference_db", "Difference in its own structure (dB)",
                                 own.ownDifferenceDb, 0});
    return list;
}

struct FigureLabels {
    FigureList operator()(const ModelFigures& own) const
    {
        return withStructure({LabFigure{"error_energy_db", "Error energy (dB)", own.errorEnergyDb},
                              errorFigure(own.errorDb, 3)},
                             own.structure);
    }
    FigureList operator()(const BranchFigures& own) const
    {
        return {errorFigure(own.errorDb, 3), LabFigure{"energy_db", "Energy (dB)", own.energyDb, 1}};
    }

    FigureList operator()(const ModelEqualizerFigures& own) const
    {
        return withStructure(
            {LabFigure{"unequalized_error_db", "Error before (dB)", own.unequalizedErrorDb, 3},
             errorFigure(own.errorDb, 3)},
            own.structure);
    }
    FigureList operator()(const CostFigures& own) const
    {
        return {errorFigure(own.errorDb, 3), LabFigure{"rms_error", "RMS error", own.rmsError, 4},
                operationsFigure(own.operations)};
    }
    FigureList operator()(const GraphicFigures& own) const
    {
        return {LabFigure{"worst_error_db", "Worst error at a slider (dB)", own.worstErrorDb},
                LabFigure{"sections", "Sections", static_cast<double>(own.sections), 0}};
    }
    FigureList operator()(const ConversionFigures& own) const
    {
        return {errorFigure(own.errorDb, -3),
                LabFigure{"worst_error_db", "Worst error (dB)", own.worstErrorDb, -3},
                loudestSectionFigure(own.loudestSectionDb),
                LabFigure{"sections", "Sections", static_cast<double>(own.sections), 0},
                LabFigure{"fir_taps", "FIR taps", static_cast<double>(own.firTaps), 0}};
    }
    FigureList operator()(const SubwooferFigures& own) const
    {
        return withoutEmpty({LabFigure{"unequalized_error_db", "Error before (dB)", own.unequalizedErrorDb},
                             errorFigure(own.errorDb, 2),
                             LabFigure{"output_loss_db", "Loss of output (dB)", own.outputLossDb, 1},
                             LabFigure{"left_out_error_db", "Left out (dB)", own.leftOutErrorDb}});
    }
    FigureList operator()(const InversionFigures& own) const
    {
        return withoutEmpty(
            {errorFigure(own.errorDb, 2), LabFigure{"separation_db", "Separation (dB)", own.separationDb, 1},
             operationsFigure(own.operations), LabFigure{"latency_ms", "Latency (ms)", own.latencyMs}});
    }
    FigureList operator()(const MatrixModelFigures& own) const
    {
        return withoutEmpty({LabFigure{"error_energy_db", "Error energy (dB)", own.errorEnergyDb},
                             operationsFigure(own.operations),
                             LabFigure{"measured_least_real_part", "Least real part, measured",
                                       own.measuredLeastRealPart, -3},
                             LabFigure{"least_real_part", "Least real part, model", own.leastRealPart, -3}});
    }
    FigureList operator()(const IdentificationFigures& own) const
    {
        return {errorFigure(own.errorDb, 3), LabFigure{"latency_ms", "Latency (ms)", own.latencyMs},
                LabFigure{"drift_ppm", "Drift (ppm)", own.driftPpm, 1}};
    }
    FigureList operator()(const AdaptationFigures& own) const
    {
        return {errorFigure(own.errorDb, 3),
                LabFigure{"early_error_db", "After 0.25 s (dB)", own.earlyErrorDb, 3},
                LabFigure{"offline_error_db", "Offline fit (dB)", own.offlineErrorDb, 3},
                operationsFigure(own.operations)};
    }
};

} // namespace

std::vector<LabFigure> labelledFigures(const LabFigures& figures)
{
    return std::visit(FigureLabels(), figures);
}

} // namespace polewright
