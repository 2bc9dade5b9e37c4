#pragma once

#include "core/io/project/entries.h"

// Entries in a zip archive. Nothing is ever unpacked to the disk.
namespace polewright {

/// Uncompressed, so that damage costs no more than the entry that it hits.
/// @param shownPath For messages. @throws Error, Cancelled
void writeArchive(std::span<const Entry> entries, const std::filesystem::path& temporary,
                  const std::filesystem::path& shownPath);

/// Null if the archive's directory, at its end, is missing or damaged. @throws ProjectRefused
std::unique_ptr<EntrySource> openArchive(const std::filesystem::path& path);

/// The entries that can be found without that directory, by their own headers. @throws ProjectRefused
std::unique_ptr<EntrySource> salvageArchive(const std::filesystem::path& path);

} // namespace polewright
