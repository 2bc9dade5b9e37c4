#pragma once

#include "core/base/option.h"
#include "core/lab/result.h"
#include "core/lab/settings.h"
// The tools with their options, as text. This table feeds the command line, the window and the project.
namespace polewright {

using LabOption = Option<LabSettings>;
/// Only those that the user has set, as a command line or a project gives them.
using LabOptionTexts = std::map<std::string, std::string>;

enum class LabToolKind : std::uint8_t { Model, Graphic, Convert, Mimo, Identify };

/// To add one, write its function and add its row in options.cpp.
struct LabTool {
    LabToolKind kind;
    const char* name;
    const char* title;
    const char* summary;
    LabResult (*run)(const LabInput&, const LabSettings&, const JobControl&);
    void (*setDefaults)(LabSettings&); ///< They may depend on the other settings.
    std::vector<LabOption> options;

    /// The defaults, overridden by the texts. @throws UsageError
    [[nodiscard]] LabSettings settingsFrom(const LabOptionTexts& texts) const;
};

std::span<const LabTool> labTools();

const LabTool& labTool(LabToolKind kind);

/// @throws UsageError if there is no such tool.
const LabTool& labToolNamed(std::string_view name);

/// One tool's part of a project.
struct LabWork {
    LabOptionTexts options;
    LabInput input;
    std::shared_ptr<const SystemFilter> channels; ///< What came of them; never null.

    bool operator==(const LabWork&) const = default;
};

} // namespace polewright
