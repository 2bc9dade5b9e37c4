#pragma once

#include <QWidget>

class QLineEdit;
class QListWidget;
class QTextBrowser;

namespace polewright {

/// The manual, which the program carries with it.
class HelpWindow : public QWidget {
    Q_OBJECT

public:
    explicit HelpWindow(QWidget* parent);

    /// @param link A page and perhaps a heading, from the manual's folder: "guide/window.md#target".
    void open(const QUrl& link);

private:
    [[nodiscard]] QRegularExpression searched() const;
    /// Lists the pages that have the words, and opens the one that has them most often.
    void search();
    void findNext();
    void styleDocument();

    QLineEdit* m_search;
    QListWidget* m_pages;
    QTextBrowser* m_text;
    QString m_page; ///< From which its links count.
};

} // namespace polewright
