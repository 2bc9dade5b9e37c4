#pragma once

#include <cstdint>
#include <ios>
#include <optional>
#include <streambuf>
#include <string>

namespace polewright {

/// What a RIFF WAV file's header claims, against what the file holds.
struct WavHeader {
    std::uint32_t channels = 0;
    std::uint32_t frameBytes = 0;
    std::uint64_t dataOffset = 0;
    std::uint64_t claimedBytes = 0; ///< Of samples.
    std::uint64_t presentBytes = 0; ///< Up to the chunks that end the file.
    bool isOuterLengthRight = false;

    /// A program that streams, or that has crashed, leaves 0 or a huge number. Or only this length is off.
    [[nodiscard]] bool hasMereSlip() const;
};

/// Fewer if the file ends before.
std::string bytesAt(std::streambuf& file, std::uint64_t offset, std::size_t count);

/// Nothing if it is another kind of file, or has no samples' chunk. Leaves the buffer at its start.
std::optional<WavHeader> readWavHeader(std::streambuf& file);

/// Where a WAV or AIFF file has a chunk whose length is a small negative number, which sends libsndfile round
/// in circles. Leaves the buffer at its start.
std::optional<std::uint64_t> findBackwardChunk(std::streambuf& file);

/// The file as it would be with the right lengths in its header.
class MendedWav final : public std::streambuf {
public:
    MendedWav(std::streambuf& file, const WavHeader& header);

protected:
    std::streamsize xsgetn(char* bytes, std::streamsize count) override;
    pos_type seekoff(off_type offset, std::ios::seekdir from, std::ios::openmode mode) override;

private:
    std::streambuf& m_file;
    std::uint64_t m_dataOffset;
    std::string m_outerLength;
    std::string m_dataLength;
};

} // namespace polewright
