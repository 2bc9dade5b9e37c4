#include "ui/plot/scene_csv.h"

#include <QStringList>

#include <algorithm>
#include <cmath>
#include <utility>

namespace polewright {
namespace {

struct CsvColumn {
    QString heading;
    std::vector<double> values;
};

QByteArray headingCell(QString text)
{
    text = text.simplified();
    if (!text.isEmpty() && QStringLiteral("=+-@").contains(text.front()))
        text.prepend('\'');
    return ('"' + text.replace('"', QLatin1String("\"\"")) + '"').toUtf8();
}

std::vector<CsvColumn> columnsOf(const PlotScene& scene)
{
    std::vector<CsvColumn> columns;
    std::vector<double> lastXs;
    const auto add = [&](const QString& name, const QString& unit, const std::vector<double>& xs,
                         const std::vector<double>& ys) {
        if (std::exchange(lastXs, xs) != xs)
            columns.push_back({scene.x.title, xs});
        columns.push_back({unit.isEmpty() ? name : QStringLiteral("%1 (%2)").arg(name, unit), ys});
    };
    const auto addPoints = [&](const QString& name, const QPolygonF& points) {
        std::vector<double> xs;
        std::vector<double> ys;
        for (const QPointF point : points) {
            if (std::isfinite(point.x() + point.y())) {
                xs.push_back(point.x());
                ys.push_back(point.y());
            }
        }
        if (!name.isEmpty() && !xs.empty())
            add(name, scene.y.unit, xs, ys);
    };
    for (const PlotCurve& curve : scene.curves)
        addPoints(curve.name, curve.points);
    for (const PlotMarkers& markers : scene.markers)
        addPoints(markers.name, markers.points);
    for (const PlotArea& area : scene.areas) {
        addPoints(area.name, area.upper);
        if (area.lower.size() == area.upper.size()) // Otherwise it is only a floor.
            addPoints(area.name, area.lower);
    }
    const PlotHeatMap& map = scene.heatMap;
    for (std::size_t i = 0; i < map.rows.size(); ++i)
        add(QStringLiteral("t = %1 %2").arg(QString::number(map.ys[i], 'g', 5), scene.y.unit),
            scene.colourScale.value_or(PlotColourScale()).unit, map.xs, map.rows[i]);
    return columns;
}

} // namespace

QByteArray csvOf(const PlotScene& scene)
{
    const std::vector<CsvColumn> columns = columnsOf(scene);
    QByteArrayList cells;
    std::size_t rows = 0;
    for (const CsvColumn& column : columns) {
        cells << headingCell(column.heading);
        rows = std::max(rows, column.values.size());
    }
    QByteArray text = cells.join(',') + '\n';
    for (std::size_t row = 0; row < rows; ++row) {
        cells.clear();
        for (const CsvColumn& column : columns)
            cells << (row < column.values.size() ? QByteArray::number(column.values[row], 'g', 8)
                                                 : QByteArray());
        text += cells.join(',') + '\n';
    }
    return text;
}

} // namespace polewright
