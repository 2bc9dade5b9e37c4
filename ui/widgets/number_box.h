#pragma once

#include "core/base/option_text.h"

#include <QDoubleSpinBox>

namespace polewright {

/// Takes numbers as every other field does: with either decimal mark, and 2k for 2000.
class NumberBox : public QDoubleSpinBox {
public:
    NumberBox()
    {
        setLocale(QLocale::c());
        setKeyboardTracking(false);
    }

    QValidator::State validate(QString& text, int& /*position*/) const override
    {
        const double number = valueFromText(text);
        return number >= minimum() && number <= maximum() ? QValidator::Acceptable : QValidator::Intermediate;
    }

    [[nodiscard]] double valueFromText(const QString& text) const override
    {
        return parseTypedNumber(text.toStdString()).value_or(qQNaN());
    }

    void fixup(QString& /*text*/) const override {} // It would take a comma for a group separator.
};

} // namespace polewright
