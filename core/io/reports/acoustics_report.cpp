#include "core/io/reports/acoustics_report.h"

#include "core/base/expects.h"
#include "core/base/text.h"
#include "core/io/design_json.h"
#include "core/signal/curve.h"

#include <functional>

namespace polewright {
namespace {

Json acousticsFields(const PositionAcoustics& position)
{
    const auto bandJson = [](const RoomFigures& band) {
        Json json{{"centre_hz", band.centreHz}};
        for (const RoomFigureColumn& column : roomFigureColumns())
            json[column.name] = numberOrNull(band.*column.value);
        return json;
    };
    const auto modeJson = [](const RoomMode& mode) {
        return Json{{"frequency_hz", mode.frequencyHz},
                    {"decay_s", mode.decaySeconds},
                    {"q", mode.q()},
                    {"level_db", mode.levelDb}};
    };
    return {{"bands", mapped(position.bands, bandJson)}, {"modes", mapped(position.modes, modeJson)}};
}

} // namespace

std::vector<TextRow> roomFigureRows(std::span<const RoomFigures> bands)
{
    std::vector<TextRow> rows{
        {Message("Band (Hz)").text(), mapped(roomFigureColumns(), [](const RoomFigureColumn& column) {
             return Message(column.title).text();
         })}};
    for (const RoomFigures& band : bands) {
        rows.push_back({formatNumber(band.centreHz), mapped(roomFigureColumns(), [&](const auto& column) {
                            const std::optional<double>& value = band.*column.value;
                            return value ? formatFixed(*value, column.decimals) : "-";
                        })});
    }
    return rows;
}

std::vector<TextRow> roomModeRows(std::span<const RoomMode> modes)
{
    std::vector<TextRow> rows{
        {Message("Mode (Hz)").text(), {Message("Decay (s)").text(), "Q", Message("Level (dB)").text()}}};
    for (const RoomMode& mode : modes)
        rows.push_back(
            {formatFixed(mode.frequencyHz, 1),
             {formatFixed(mode.decaySeconds, 2), formatFixed(mode.q(), 1), formatFixed(mode.levelDb, 1)}});
    return rows;
}

Message withheldRemark()
{
    return Message(
        "A dash is a value that is withheld: the decay stands too little above the noise (T20 needs "
        "35 dB, T30 needs 45 dB), or is too short for so narrow a band.");
}

PositionAcoustics overPositions(std::span<const PositionAcoustics> positions)
{
    expects(!positions.empty());
    if (positions.size() == 1)
        return positions.front();
    return {Message("The mean of %1 positions", positions.size()).text(),
            meanOverPositions(mapped(positions, std::mem_fn(&PositionAcoustics::bands))),
            mergedModes(mapped(positions, std::mem_fn(&PositionAcoustics::modes)))};
}

std::string acousticsJson(std::span<const PositionAcoustics> positions, bool isSimulated)
{
    Json json = acousticsFields(overPositions(positions));
    json["simulated"] = isSimulated;
    json["positions"] = mapped(positions, [](const PositionAcoustics& position) {
        Json own{{"name", position.name}};
        own.update(acousticsFields(position));
        return own;
    });
    return toText(json);
}

std::string alignmentJson(const SubwooferAlignment& alignment, bool isSimulated)
{
    return toText({{"crossover_hz", alignment.crossoverHz},
                   {"subwoofer_delay_ms", alignment.delayMs},
                   {"invert", alignment.isInverted},
                   {"subwoofer_gain_db", alignment.gainDb},
                   {"loss_before_db", alignment.lossBeforeDb},
                   {"loss_after_db", alignment.lossAfterDb},
                   {"simulated", isSimulated},
                   {"warnings", textsOf(alignment.warnings)},
                   {"frequency_hz", alignment.frequenciesHz},
                   {"mains_db", alignment.mainsDb},
                   {"subwoofer_db", alignment.subwooferDb},
                   {"sum_before_db", alignment.sumBeforeDb},
                   {"sum_after_db", alignment.sumAfterDb}});
}

} // namespace polewright
