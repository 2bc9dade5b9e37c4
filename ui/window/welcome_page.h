#pragma once

#include <QWidget>

namespace polewright {

/// What an empty window offers.
class WelcomePage : public QWidget {
    Q_OBJECT

public:
    WelcomePage();

signals:
    void measureChosen();
    void openChosen();
    void demoChosen();
};

} // namespace polewright
