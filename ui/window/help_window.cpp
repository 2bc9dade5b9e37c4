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

constexpr int pictureWidth = 700;

QString manualPage(const QString& name)
{
    QFile file(":/docs/" + name);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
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
            QImage(":/docs/" + name.path())
                .scaledToWidth(qRound(pictureWidth * devicePixelRatioF()), Qt::SmoothTransformation);
        image.setDevicePixelRatio(devicePixelRatioF());
        return image;
    }
};

} // namespace

HelpWindow::HelpWindow(QWidget* parent)
    : QWidget(parent, Qt::Window), m_pages(new QListWidget), m_text(new ManualBrowser)
{
    setWindowTitle(tr("The Polewright manual (in English)"));
    resize(980, 700);
    QStringList names = QDir(QStringLiteral(":/docs")).entryList({"*.md"});
    names.move(names.indexOf(QLatin1String("window.md")), 0);
    for (const QString& name : names)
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
    connect(m_pages, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* page) {
        m_text->setMarkdown(manualPage(page->data(Qt::UserRole).toString()));
        styleDocument();
    });
    connect(m_text, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        if (link.isRelative())
            open(link);
        else
            QDesktopServices::openUrl(link);
    });
}

void HelpWindow::styleDocument()
{
    QTextDocument& document = *m_text->document();
    document.setDocumentMargin(16);
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 1) {
            format.setTopMargin(18);
            QTextCursor(block).setBlockFormat(format);
        }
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
    for (int i = 0; i < m_pages->count(); ++i) {
        if (m_pages->item(i)->data(Qt::UserRole) == link.path())
            m_pages->setCurrentRow(i);
    }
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
