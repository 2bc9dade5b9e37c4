#pragma once

#include "ui/model/notice_kind.h"

#include <QLabel>

namespace polewright {

/// A message in place of a dialog. It takes no room while it is empty, and its text is never read as HTML.
class Notice : public QLabel {
public:
    using Kind = NoticeKind;

    explicit Notice(QWidget* parent = nullptr);

    void report(const QString& message, Kind kind = Kind::Error);
    /// Below what is there, in the graver of the two kinds.
    void append(const QString& message, Kind kind = Kind::Error);
    void dismiss() { report({}); }

private:
    Kind m_kind = Kind::Success;
};

} // namespace polewright
