#pragma once

#include "ui/model/document.h"

#include <QWidget>

namespace polewright {

/// How subwoofers and mains are designed together, and for which device.
class BassForm : public QWidget {
    Q_OBJECT

public:
    explicit BassForm(Document& document);

    [[nodiscard]] const BassSettings& settings() const { return m_document.system().bass; }
    void setSettings(const BassSettings& settings);

signals:
    void settingsChanged();

private:
    Document& m_document;
};

} // namespace polewright
