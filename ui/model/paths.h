#pragma once

#include <QString>

#include <filesystem>

namespace polewright {

inline std::filesystem::path toPath(const QString& name)
{
    return name.toStdU16String();
}

} // namespace polewright
