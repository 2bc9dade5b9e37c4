#pragma once

#include "core/base/cancellation.h"
#include "core/design/preparation.h"
#include "core/filter/poles.h"

namespace polewright {

/// A method's answer: one pair of poles for each section, and the values it took for its own settings.
struct Placement {
    PoleSet poles;
    MethodSettings chosen;
};

using PlacePoles = Placement(const PreparedResponse&, const Cancellation&);

/// A way to position poles. To add one, write its function in methods/ and add its row in methods.cpp.
struct Method {
    const char* name;
    const char* title;
    const char* summary;
    PlacePoles* place;
};

std::span<const Method> methods();

/// @throws UsageError if there is no such method.
const Method& methodNamed(std::string_view name);

} // namespace polewright
