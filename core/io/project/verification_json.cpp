#include "core/io/project/verification_json.h"

namespace polewright {
namespace {

constexpr std::array verifiedCurves{std::pair("gain_db", &Verification::gainsDb),
                                    std::pair("before_db", &Verification::beforeDb),
                                    std::pair("predicted_db", &Verification::predictedDb),
                                    std::pair("measured_db", &Verification::measuredDb)};

} // namespace

Json verificationJson(const KeptVerification& kept)
{
    const Verification& result = kept.result;
    Json json{{"loudspeaker", kept.loudspeaker},
              {"position", kept.position},
              {"date", kept.date},
              {"simulated", result.isSimulated},
              {"difference_db", result.fromPredictionDb},
              {"difference_from_before_db", result.fromBeforeDb},
              {"low_hz", result.band.lowHz},
              {"high_hz", result.band.highHz},
              {"frequency_hz", result.frequenciesHz}};
    if (result.isOfSum)
        json["sum"] = true;
    for (const auto& [name, curve] : verifiedCurves)
        json[name] = result.*curve;
    return json;
}

KeptVerification verificationFromJson(const JsonField& field)
{
    Verification result{.band = {field["low_hz"].numberIn(1, 1e5), field["high_hz"].numberIn(1, 1e5)},
                        .frequenciesHz = field["frequency_hz"].numbers(),
                        .fromPredictionDb = field["difference_db"].numberIn(0, 1e4),
                        .fromBeforeDb = field["difference_from_before_db"].numberIn(0, 1e4),
                        .isSimulated = field["simulated"].json() == true,
                        .isOfSum = field.has("sum") && field["sum"].json() == true};
    const std::vector<double>& gridHz = result.frequenciesHz;
    bool isWhole = gridHz.size() > 1 && gridHz.front() > 0 && result.band.octaves() > 0 &&
                   std::ranges::adjacent_find(gridHz, std::greater_equal{}) == gridHz.end();
    for (const auto& [name, curve] : verifiedCurves) {
        result.*curve = field[name].numbers();
        isWhole = isWhole && (result.*curve).size() == gridHz.size() && peakValue(result.*curve) <= 4000;
    }
    if (!isWhole)
        field.fail(Message("the points are not levels at rising frequencies"));
    return {field["loudspeaker"].text(), field["position"].text(), field["date"].text(), result};
}

} // namespace polewright
