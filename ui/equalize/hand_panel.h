#pragma once

#include "ui/equalize/system_panel.h"
#include "ui/model/document.h"
#include "ui/plot/scene.h"

#include <QTimer>

class QCheckBox;
class QComboBox;
class QGridLayout;
class QLabel;
class QSlider;

namespace polewright {

class NumberBox;
class ResponsePlot;

/// An output's gain, delay, polarity and crossovers under the user's hand. The sum at every seat follows a
/// moving control at once. When it rests, its value is locked, and the rest is designed anew around it.
class HandPanel : public SystemPanel {
public:
    explicit HandPanel(Document& document);

    [[nodiscard]] Heeds heeds() const override { return Heeds::Input; }
    [[nodiscard]] bool suits(const ShownSystem& /*shown*/) const override { return true; }
    void display(const SumChoice& choice) override;

private:
    struct Control {
        QLabel* label = nullptr;
        QSlider* slider = nullptr;
        NumberBox* box = nullptr;
        QCheckBox* lock = nullptr;

        /// Quietly. The slider spans the range, and the box may go beyond it.
        void show(double value, NumberRange range, bool isLocked) const;
        void setVisible(bool isVisible) const;
    };

    Control addControl(QGridLayout& grid, const char* name, const QString& title, NumberRange limits,
                       int decimals);
    QCheckBox* addLock(QGridLayout& grid, const char* name, const QString& title) const;
    [[nodiscard]] std::size_t place() const;
    /// Those that the chosen output is on.
    [[nodiscard]] std::vector<std::size_t> crossovers() const;
    [[nodiscard]] bool isHeld() const;
    void showValues();
    void takeValues();
    void redraw();
    void commit();

    Document& m_document;
    SumChoice m_choice;
    std::optional<std::size_t> m_place;    ///< Of the chosen output.
    std::vector<Adjustment> m_adjustments; ///< As the controls have them, like the next.
    std::vector<double> m_crossoversHz;
    std::optional<PlotAxis> m_levelAxis;
    ResponsePlot* m_plot;
    QComboBox* m_output;
    QLabel* m_remark;
    Control m_gain;
    Control m_delay;
    std::array<Control, 2> m_frequencies;
    QCheckBox* m_inverted;
    QCheckBox* m_polarityLock = nullptr;
    QTimer m_rest;
};

} // namespace polewright
