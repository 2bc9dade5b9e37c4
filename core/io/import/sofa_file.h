#pragma once

#include "core/io/import/reading.h"

#include <memory>

struct MYSOFA_HRTF; // NOLINT(readability-identifier-naming): libmysofa's.

namespace polewright {

bool isSofaPath(const std::filesystem::path& path);

/// The impulse responses of an AES69 file, by direction. Every member throws Error.
class SofaFile {
public:
    struct Direction {
        double azimuthDeg = 0; ///< To the left, from -180 to 180.
        double elevationDeg = 0;
        double distanceMetres = 0;
    };

    explicit SofaFile(std::filesystem::path path);

    /// Of the source; or of each receiver, where many stand around one source.
    [[nodiscard]] const std::vector<Direction>& directions() const { return m_directions; }
    /// @param channel The ear, or other receiver, from 1.
    [[nodiscard]] ImpulseResponse responseAt(std::size_t direction, int channel) const;

private:
    std::filesystem::path m_path;
    std::shared_ptr<MYSOFA_HRTF> m_sofa;
    std::vector<Direction> m_directions;
    bool m_isByReceiver = false;
};

/// The direction that the options choose as their curve.
Reading readSofaDirection(const std::filesystem::path& path, const ReadOptions& options);

} // namespace polewright
