#pragma once

#include <nlohmann/json.hpp>

namespace polewright {

using Json = nlohmann::ordered_json;

/// Indented, with a final line end. Bytes that are not UTF-8, as a file's name may hold, are replaced.
inline std::string toText(const Json& json)
{
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

} // namespace polewright
