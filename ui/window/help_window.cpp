#include "ui/window/help_window.h"

#include <QDesktopServices>
#include <QDir>
#include <QHBoxLayout>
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
    : QWidget(parent, Qt::Window), m_pages(new QListWidget), m_text(new ManualBrowser)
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
    auto* row = new QHBoxLayout(this);
    row->addWidget(m_pages);
    row->addWidget(m_text, 1);

    addAction({}, QKeySequence::Close, this, &QWidget::close);
    addAction({}, Qt::Key_Escape, this, &QWidget::close);
    connect(m_pages, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item == nullptr)
            return;
        m_page = item->data(Qt::UserRole).toString();
        m_text->setMarkdown(withTablesApart(manualPage(m_page)));
        styleDocument();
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
