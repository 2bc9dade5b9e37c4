#pragma once

#include "core/filter/forms/cookbook.h"

#include <QTreeWidget>

namespace polewright {

/// Parametric filters as values to type into a player. It is hidden while it has none, and copies them as
/// text.
class FilterList : public QTreeWidget {
public:
    FilterList();

    void setFilters(const std::vector<ParametricFilter>& filters);

private:
    std::vector<ParametricFilter> m_filters;
};

} // namespace polewright
