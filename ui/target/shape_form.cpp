#include "ui/target/shape_form.h"

#include "core/design/settings/options.h"
#include "core/design/settings/target_text.h"
#include "core/io/measurement/measurement_file.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/page_layout.h"

#include <QComboBox>
#include <QFileDialog>

namespace polewright {

ShapeForm::ShapeForm(Document& document, const Comparison& comparison)
    : m_document(document),
      m_comparison(comparison),
      m_form(makeForm()),
      m_shape(new QComboBox),
      m_fileNotice(new Notice),
      m_reader(readCurveFile, *this)
{
    setLayout(m_form);
    for (const NamedTarget& named : namedTargets()) {
        m_shape->addItem(tr(named.title));
        m_shape->setItemData(m_shape->count() - 1, tr(named.summary), Qt::ToolTipRole);
    }
    m_shape->addItem({});
    addField(*m_form, tr("Shape"), m_shape, "target",
             tr("The overall balance to aim for. Its level is set for you"));
    addField(*m_form, tr("Tilt (dB/octave)"),
             addNumber(TargetShape::Tilt, &Target::tiltDbPerOctave, {-6, 6}, 0.1), "tilt",
             tr("Negative values give less treble and more bass"));
    addField(*m_form, tr("More bass (dB)"), addNumber(TargetShape::Shelf, &Target::shelfDb, {-20, 20}, 0.5),
             "shelf-gain", tr("How far the bass stands above the rest"));
    addField(*m_form, tr("Below (Hz)"), addNumber(TargetShape::Shelf, &Target::shelfHz, {20, 1000}, 5),
             "shelf-frequency", tr("Where the shelf has half of its height"));
    addPoints();
    m_form->addRow(m_fileNotice);
    showSettings();

    connect(m_shape, &QComboBox::activated, this, &ShapeForm::chooseShape);
    connect(&document, &Document::settingsChanged, this, &ShapeForm::showSettings);
}

QDoubleSpinBox* ShapeForm::addNumber(TargetShape shape, double Target::* value, NumberRange range,
                                     double step)
{
    auto* box = new NumberBox;
    box->setRange(range.lowest, range.highest);
    box->setSingleStep(step);
    box->setDecimals(static_cast<int>(step < 0.5) + static_cast<int>(step < 1));
    connect(box, &QDoubleSpinBox::valueChanged, this, [this, value](double number) {
        DesignSettings settings = m_document.settings();
        settings.target.*value = number;
        m_document.setSettings(settings);
    });
    m_numbers.push_back({box, shape, value});
    return box;
}

void ShapeForm::addPoints()
{
    auto* text = new OptionForm(m_document, designOptions());
    text->add({"points", QT_TR_NOOP("Points (Hz:dB)"), "HZ:DB...",
               QT_TR_NOOP("Each frequency and its level, with colons between them"),
               [this] {
                   const std::string all = formatTarget(m_document.settings().target);
                   return all.substr(all.find(':') + 1);
               },
               [this](std::string_view points) {
                   DesignSettings settings = m_document.settings();
                   parseTargetShape(settings.target, "points:" + std::string(points));
                   m_document.setSettings(settings);
               }},
              {});
    m_points = new QWidget;
    auto* column = new QVBoxLayout(m_points);
    column->setContentsMargins(0, 0, 0, 6);
    column->addWidget(text);
    column->addWidget(makeExplanation(
        tr("Drag the points on the plot. A double click adds one, and a right click removes one.")));
    m_form->addRow(m_points);
}

void ShapeForm::loadCurve(const QString& file)
{
    m_reader.read({file}, false, [this](const FileReader::Result& result) {
        for (const Measurement& curve : result.measurements) {
            DesignSettings settings = m_document.settings();
            settings.target.setCurve(curve.name, std::get<Spectrum>(curve.data));
            m_document.setSettings(settings);
        }
        m_fileNotice->report(result.failures.join('\n'));
        m_form->setRowVisible(m_fileNotice, !result.failures.isEmpty());
    });
}

void ShapeForm::chooseShape(int index)
{
    if (index == std::ssize(namedTargets())) {
        showSettings(); // Until the file has been read.
        const QString file = QFileDialog::getOpenFileName(
            this, tr("Open a target curve"), {},
            tr("Target curves (*.txt *.frd *.csv *.targetcurve);;All files (*)"));
        if (!file.isEmpty())
            loadCurve(file);
        return;
    }
    DesignSettings settings = m_document.settings();
    const TargetShape shape = namedTargets()[index].shape;
    const PreparedResponse* prepared = m_comparison.prepared().get();
    // The points start on the shape that is shown.
    if (shape == TargetShape::Points)
        settings.target =
            asPoints(settings.target, prepared != nullptr ? prepared->target.aim.naturalTiltDbPerOctave : 0);
    settings.target.shape = shape;
    m_document.setSettings(settings);
}

void ShapeForm::showSettings()
{
    const Target& target = m_document.settings().target;
    m_shape->setItemText(m_shape->count() - 1, target.shape == TargetShape::Curve
                                                   ? QString::fromStdString(target.curveName)
                                                   : tr("From a file…"));
    m_shape->setCurrentIndex(static_cast<int>(
        std::ranges::find(namedTargets(), target.shape, &NamedTarget::shape) - namedTargets().begin()));
    for (const NumberField& field : m_numbers) {
        const QSignalBlocker blocker(field.box);
        field.box->setValue(target.*field.value);
        m_form->setRowVisible(field.box, target.shape == field.shape);
    }
    m_form->setRowVisible(m_points, target.shape == TargetShape::Points);
    m_form->setRowVisible(m_fileNotice, false);
}

} // namespace polewright
