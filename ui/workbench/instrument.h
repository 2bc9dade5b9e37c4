#pragma once

#include "ui/model/audio_runner.h"
#include "ui/model/document.h"
#include "ui/model/measure_setup.h"
#include "ui/widgets/page_layout.h"

namespace polewright {

class LevelMeter;
class Notice;
class PathForm;

/// What the workbench's measuring panels share: their layout, the meter, and a button that starts and stops.
class Instrument : public QWidget {
    Q_OBJECT

public:
    struct Parts {
        Document& document;
        MeasureSetup& setup;
        AudioHost& host;
    };

    ~Instrument() override;

signals:
    void devicesWanted();

protected:
    Instrument(const Parts& parts, const QString& title, const QString& explanation, const QString& startText,
               std::initializer_list<const char*> inputOptions);

    /// What the main button does.
    virtual void start() = 0;
    /// With the form's settings, unless one is refused.
    void run(const std::function<AudioRunner::Job(const MeasureSettings&)>& makeJob);
    /// Below the panel's own plots and settings, once those are there.
    void addSharedParts();
    void hideEvent(QHideEvent* event) override;

    [[nodiscard]] Document& document() const { return m_document; }
    [[nodiscard]] const PageLayout& page() const { return m_page; }
    [[nodiscard]] Notice& notice() const { return *m_notice; }
    AudioRunner& runner() { return m_runner; }

private:
    Document& m_document;
    AudioRunner m_runner;
    PageLayout m_page;
    Notice* m_notice;
    PathForm* m_path;
    LevelMeter* m_meter;
    QPushButton* m_start;
};

} // namespace polewright
