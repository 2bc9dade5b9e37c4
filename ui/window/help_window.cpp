#include "ui/window/help_window.h"

#include <QDesktopServices>
#include <QDir>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace polewright {
namespace {

constexpr int pictureWidthPx = 700;

/// @param page From the manual's folder.
QString manualPage(const QString& page)
{
    QFile file(QDir::cleanPath(":/docs/" + page));
    return file.open(QIODevice::ReadOnly | QIODevice::Text) ? QString::fromUtf8(file.readAll()) : QString();
}

/// The page of contents, and then those in its tables.
QStringList manualPages()
{
    QStringList pages{QStringLiteral("README.md")};
    const QRegularExpression row(QStringLiteral(R"(\n\| \[[^]]+\]\(([^)]+)\))"));
    for (const QRegularExpressionMatch& match : row.globalMatch(manualPage(pages.front())))
        pages << match.captured(1);
    return pages;
}

/// Qt 6.4 spoils the first cell of a table that follows code, unless a paragraph parts them.
QString withTablesApart(QString markdown)
{
    return markdown.replace(QRegularExpression(QStringLiteral(R"((\n(?:```|    ).*\n\n)\|)")),
                            QStringLiteral("\\1&nbsp;\n\n|"));
}

bool isCode(const QTextBlock& block)
{
    return block.blockFormat().hasProperty(QTextFormat::BlockCodeLanguage);
}

/// A heading as a link names it.
QString anchorOf(const QString& heading)
{
    return heading.toLower().remove(QRegularExpression(QStringLiteral("[^\\w -]"))).replace(' ', '-');
}

/// Screenshots are scaled here, since the text would scale them coarsely.
class ManualBrowser final : public QTextBrowser {
public:
    QVariant loadResource(int /*type*/, const QUrl& name) override
    {
        QImage image =
            QImage(":/docs/images/" + name.fileName())
                .scaledToWidth(qRound(pictureWidthPx * devicePixelRatioF()), Qt::SmoothTransformation);
        image.setDevicePixelRatio(devicePixelRatioF());
        return image;
    }
};

} // namespace

HelpWindow::HelpWindow(QWidget* parent)
    : QWidget(parent, Qt::Window),
      m_search(new QLineEdit),
      m_pages(new QListWidget),
      m_text(new ManualBrowser)
{
    setWindowTitle(tr("The Polewright manual (in English)"));
    resize(1040, 720);
    for (const QString& name : manualPages())
        (new QListWidgetItem(manualPage(name).section('\n', 0, 0).mid(2), m_pages))
            ->setData(Qt::UserRole, name);
    m_pages->setAccessibleName(tr("Pages of the manual"));
    m_pages->setFixedWidth(m_pages->sizeHintForColumn(0) + 24);
    m_pages->setSpacing(2);
    m_text->setAccessibleName(windowTitle());
    m_text->setOpenLinks(false);
    m_search->setPlaceholderText(tr("Search the manual"));
    m_search->setAccessibleName(m_search->placeholderText());
    m_search->setClearButtonEnabled(true);
    m_search->setFixedWidth(m_pages->width());
    auto* column = new QVBoxLayout;
    column->addWidget(m_search);
    column->addWidget(m_pages);
    auto* row = new QHBoxLayout(this);
    row->addLayout(column);
    row->addWidget(m_text, 1);

    addAction({}, QKeySequence::Close, this, &QWidget::close);
    addAction({}, Qt::Key_Escape, this, &QWidget::close);
    addAction({}, QKeySequence::Find, m_search, qOverload<>(&QWidget::setFocus));
    connect(m_search, &QLineEdit::textChanged, this, &HelpWindow::search);
    connect(m_search, &QLineEdit::returnPressed, this, &HelpWindow::findNext);
    connect(m_pages, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item == nullptr)
            return;
        m_page = item->data(Qt::UserRole).toString();
        m_text->setMarkdown(withTablesApart(manualPage(m_page)));
        styleDocument();
        findNext();
    });
    connect(m_text, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        if (!link.isRelative()) {
            QDesktopServices::openUrl(link);
            return;
        }
        QUrl fromManual = link;
        fromManual.setPath(link.path().isEmpty() ? m_page : QDir::cleanPath(m_page + "/../" + link.path()));
        open(fromManual);
    });
}

QRegularExpression HelpWindow::searched() const
{
    // From the start of a word, so that "gate" does not find "navigate".
    return QRegularExpression(R"((?<![a-z0-9]))" + QRegularExpression::escape(m_search->text().simplified()),
                              QRegularExpression::CaseInsensitiveOption);
}

void HelpWindow::search()
{
    const bool isSearching = !m_search->text().trimmed().isEmpty();
    QListWidgetItem* best = nullptr;
    qsizetype most = 0;
    for (int row = 0; row < m_pages->count(); ++row) {
        QListWidgetItem* item = m_pages->item(row);
        const qsizetype count =
            isSearching ? manualPage(item->data(Qt::UserRole).toString()).simplified().count(searched()) : 0;
        item->setHidden(isSearching && count == 0);
        best = count > most ? item : best;
        most = std::max(most, count);
    }
    if (best == nullptr)
        return;
    m_pages->setCurrentItem(nullptr);
    m_pages->setCurrentItem(best);
}

void HelpWindow::findNext()
{
    if (m_search->text().trimmed().isEmpty() || m_text->find(searched()))
        return;
    m_text->moveCursor(QTextCursor::Start);
    m_text->find(searched());
}

void HelpWindow::styleDocument()
{
    QTextDocument& document = *m_text->document();
    document.setDocumentMargin(16);
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 1)
            format.setTopMargin(18);
        else if (isCode(block))
            format.setBackground(QColor(128, 128, 128, 40));
        else
            continue;
        QTextCursor(block).setBlockFormat(format);
    }
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorder(1);
            format.setBorderBrush(QColor(128, 128, 128, 110));
            format.setCellPadding(4);
            table->setFormat(format);
        }
    }
}

void HelpWindow::open(const QUrl& link)
{
    m_search->clear();
    show();
    raise();
    activateWindow();
    const auto row = static_cast<int>(manualPages().indexOf(link.path()));
    m_pages->setCurrentRow(row);
    if (row < 0) // The licence, which is plain text.
        m_text->setHtml("<pre>" + manualPage(link.path()).toHtmlEscaped() + "</pre>");
    QTextBlock heading = m_text->document()->begin();
    for (QTextBlock block = heading; block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && anchorOf(block.text()) == link.fragment())
            heading = block;
    }
    // Coming from the end leaves the heading at the top.
    m_text->moveCursor(QTextCursor::End);
    m_text->setTextCursor(QTextCursor(heading));
    m_text->setFocus();
}

} // namespace polewright
