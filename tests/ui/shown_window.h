#pragma once

#include "tests/support/fixtures.h"
#include "ui/equalize/equalize_page.h"
#include "ui/window/main_window.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>

namespace polewright::test {

inline constexpr int patienceMs = 90'000;

class ShownWindow : public MainWindow {
public:
    ShownWindow() { show(); }

    void click(const char* name) { QTest::mouseClick(findChild<QAbstractButton*>(name), Qt::LeftButton); }

    template <class Page = EqualizePage>
    void type(const char* option, const QString& text)
    {
        QLineEdit* field =
            centralWidget()->findChild<Page*>()->template findChild<QComboBox*>(option)->lineEdit();
        field->selectAll();
        QTest::keyClicks(field, text);
        QTest::keyClick(field, Qt::Key_Return);
    }

    [[nodiscard]] QString notices() const
    {
        QString text;
        for (const QLabel* notice : findChildren<QLabel*>("notice"))
            text += notice->isVisible() ? notice->text() : "";
        return text;
    }

    bool awaitComparison()
    {
        return QTest::qWaitFor([this] { return !comparison().isBusy() && !comparison().outcomes().empty(); },
                               patienceMs);
    }

    bool openRoom()
    {
        const Scratch scratch;
        writeImpulseResponse(scratch.path("room.wav"), noisyRoom(1), false);
        openFiles({scratch.name("room.wav")});
        showStep(Step::Equalize);
        return awaitComparison();
    }
};

} // namespace polewright::test
