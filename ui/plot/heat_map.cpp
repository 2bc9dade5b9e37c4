#include "ui/plot/heat_map.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace polewright {
namespace {

/// The place in an even grid, in its steps.
double placeIn(const std::vector<double>& grid, const PlotAxis& axis, double value)
{
    return PlotAxis{{}, {}, grid.front(), grid.back(), axis.isLogarithmic}.shareOf(value) *
           static_cast<double>(grid.size() - 1);
}

/// Between two neighbours in a grid.
struct GridPlace {
    std::size_t below = 0;
    double share = 0;
    bool isInside = false;

    GridPlace(const std::vector<double>& grid, const PlotAxis& axis, double value)
    {
        const auto last = static_cast<double>(grid.size() - 1);
        const double place = placeIn(grid, axis, value);
        isInside = place > -1 && place < last + 1;
        below = static_cast<std::size_t>(isInside ? std::clamp(place, 0.0, last - 1) : 0);
        share = std::clamp(place - static_cast<double>(below), 0.0, 1.0);
    }

    [[nodiscard]] double of(const std::vector<double>& values) const
    {
        return values[below] + share * (values[below + 1] - values[below]);
    }
};

} // namespace

QImage heatImageOf(const PlotScene& scene, QSize pixels, const QColor& background)
{
    const PlotHeatMap& map = scene.heatMap;
    if (map.rows.empty() || !scene.colourScale || pixels.isEmpty())
        return {};
    const PlotColourScale& scale = *scene.colourScale;
    std::array<QRgb, 256> colours{};
    for (std::size_t i = 0; i < colours.size(); ++i)
        colours.at(i) = PlotColourScale{{}, 0, 255}.colourOf(static_cast<double>(i)).rgb();
    std::vector<GridPlace> columns;
    columns.reserve(pixels.width());
    for (int x = 0; x < pixels.width(); ++x)
        columns.emplace_back(map.xs, scene.x, scene.x.valueAt((x + 0.5) / pixels.width()));

    QImage image(pixels, QImage::Format_RGB32);
    image.fill(background);
    for (int y = 0; y < pixels.height(); ++y) {
        const GridPlace row(map.ys, scene.y, scene.y.valueAt(1 - (y + 0.5) / pixels.height()));
        auto* line = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (int x = 0; row.isInside && x < pixels.width(); ++x) {
            const double below = columns[x].of(map.rows[row.below]);
            const double value = below + row.share * (columns[x].of(map.rows[row.below + 1]) - below);
            const double share = (value - scale.lowest) / (scale.highest - scale.lowest);
            if (columns[x].isInside)
                line[x] = colours.at(share > 0 ? static_cast<std::size_t>(255 * std::min(share, 1.0)) : 0);
        }
    }
    return image;
}

std::optional<double> heatValueAt(const PlotScene& scene, QPointF point)
{
    const PlotHeatMap& map = scene.heatMap;
    if (map.rows.empty())
        return std::nullopt;
    const GridPlace column(map.xs, scene.x, point.x());
    const GridPlace row(map.ys, scene.y, point.y());
    if (!column.isInside || !row.isInside)
        return std::nullopt;
    return column.of(map.rows[row.below + (row.share > 0.5 ? 1 : 0)]);
}

} // namespace polewright
