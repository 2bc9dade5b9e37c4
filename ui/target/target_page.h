#pragma once

#include "ui/model/comparison.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;

namespace polewright {

class Notice;

/// What the equalized response should look like, and over which band.
class TargetPage : public QWidget {
    Q_OBJECT

public:
    TargetPage(Document& document, const Comparison& comparison);

    void loadCurve(const QString& file);

signals:
    void finished();

private:
    void chooseShape();
    void showSettings();

    Document& m_document;
    QComboBox* m_shape;
    QDoubleSpinBox* m_tilt;
    Notice* m_fileNotice;
    BackgroundJobs m_jobs;
};

} // namespace polewright
