#pragma once

#include "core/design/system/system_designer.h"
#include "core/io/project/project.h"
#include "core/io/reports/text_table.h"
#include "ui/plot/scene.h"

#include <QPicture>

#include <functional>
#include <variant>

namespace polewright {

/// A report as plain values. No text in it is ever read as HTML.
struct Report {
    struct Heading {
        QString text;
        bool isChapter = false;
    };
    struct Paragraph {
        QString text;
    };
    struct Table {
        std::vector<TextRow> rows;
        bool hasHeadings = true; ///< In the first row.
    };
    struct Plot {
        PlotScene scene;
        std::optional<QPicture> picture; ///< Empty until it is recorded.
    };

    QString title;
    std::vector<std::variant<Heading, Paragraph, Table, Plot>> blocks;
};

/// The set-up and the calibration, and for each loudspeaker its measurements, the target, the comparison, the
/// coefficients and the verification. On any thread.
/// @param onProgress Hears the share that is done. @throws Error, Cancelled
Report makeReport(const Project& project, SystemDesigner& designer, const QString& title,
                  const Cancellation& cancellation, const std::function<void(double)>& onProgress);

} // namespace polewright
