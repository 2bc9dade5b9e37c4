#include "ui/report/report_pdf.h"

#include "core/base/expects.h"
#include "ui/plot/figure.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextCursor>
#include <QTextTable>

#include <algorithm>

namespace polewright {
namespace {

// In the units of the layout, of which an A4 page has 840 by 1188.
constexpr QSize paperSize(840, 1188);
constexpr QRect textArea(70, 60, 700, 1050);
constexpr QSize reportPlotSize(698, 290);

QTextCharFormat typeOf(int size, bool isBold = false)
{
    QFont font;
    font.setPixelSize(size);
    font.setBold(isBold);
    font.setHintingPreference(QFont::PreferNoHinting);
    QTextCharFormat format;
    format.setFont(font);
    format.setForeground(QColor(30, 30, 30));
    return format;
}

/// Sets the report's blocks in a text document, with a gap for each plot.
class Typesetter {
public:
    explicit Typesetter(const Report& report)
    {
        m_document.setUseDesignMetrics(true);
        m_document.setDocumentMargin(0);
        m_document.setDefaultFont(typeOf(12).font());
        QImage blank(1, 1, QImage::Format_RGB32);
        blank.fill(Qt::white);
        m_document.addResource(QTextDocument::ImageResource, QUrl(QStringLiteral("gap")), blank);
        m_cursor.insertText(report.title, typeOf(26, true));
        for (const auto& block : report.blocks)
            std::visit([this](const auto& own) { set(own); }, block);
        m_document.setPageSize(textArea.size());
        keepHeadingsWithWhatFollows();
    }

    [[nodiscard]] int pages() const { return m_document.pageCount(); }

    void paintPage(QPainter& painter, int page)
    {
        const QRectF shown(QPointF(0, page * textArea.height()), textArea.size());
        painter.save();
        painter.translate(textArea.topLeft() - shown.topLeft());
        m_document.drawContents(&painter, shown);
        for (const auto& [block, picture] : m_plots) {
            if (const double top = topOf(block); pageAt(top) == page)
                painter.drawPicture(QPointF(0, top), picture);
        }
        painter.restore();
    }

private:
    void startBlock(double spaceAbove, bool startsPage = false)
    {
        QTextBlockFormat format;
        format.setTopMargin(spaceAbove);
        if (startsPage)
            format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
        m_cursor.insertBlock(format);
    }

    void set(const Report::Heading& heading)
    {
        startBlock(heading.isChapter ? 0 : 20, heading.isChapter);
        m_cursor.insertText(heading.text, typeOf(heading.isChapter ? 22 : 15, true));
        m_headings.push_back(m_cursor.block());
    }

    void set(const Report::Paragraph& paragraph)
    {
        startBlock(8);
        m_cursor.insertText(QString(paragraph.text).replace('\n', QChar::LineSeparator), typeOf(12));
    }

    void set(const Report::Plot& plot)
    {
        startBlock(8);
        QTextImageFormat gap;
        gap.setName(QStringLiteral("gap"));
        gap.setWidth(1);
        gap.setHeight(reportPlotSize.height());
        m_cursor.insertImage(gap);
        m_plots.emplace_back(m_cursor.block(), plot.picture.value_or(QPicture()));
    }

    void set(const Report::Table& table)
    {
        const auto figures = static_cast<int>(table.rows.front().figures.size());
        const bool hasNotes =
            std::ranges::any_of(table.rows, [](const TextRow& row) { return !row.note.empty(); });
        QTextTableFormat format;
        format.setBorder(0);
        format.setCellSpacing(0);
        format.setCellPadding(3);
        format.setTopMargin(8);
        format.setHeaderRowCount(table.hasHeadings ? 1 : 0);
        format.setWidth(QTextLength(QTextLength::PercentageLength, 100));
        if (figures == 0)
            format.setColumnWidthConstraints({QTextLength(QTextLength::PercentageLength, 34),
                                              QTextLength(QTextLength::PercentageLength, 66)});
        QTextTable* grid = m_cursor.insertTable(static_cast<int>(table.rows.size()),
                                                1 + figures + (hasNotes ? 1 : 0), format);
        for (int row = 0; row < grid->rows(); ++row) {
            std::vector<std::string> texts = table.rows[row].figures;
            texts.insert(texts.begin(), table.rows[row].title);
            texts.push_back(table.rows[row].note);
            for (int column = 0; column < grid->columns(); ++column)
                setCell(grid->cellAt(row, column), texts[column], column > 0 && column <= figures,
                        table.hasHeadings ? row == 0 : column == 0);
        }
        m_cursor.movePosition(QTextCursor::End);
        m_cursor.setBlockCharFormat(typeOf(1)); // A table leaves an empty block behind it.
    }

    static void setCell(QTextTableCell cell, const std::string& text, bool isFigure, bool isBold)
    {
        QTextBlockFormat alignment;
        alignment.setAlignment(isFigure ? Qt::AlignRight : Qt::AlignLeft);
        alignment.setLeftMargin(!isFigure && cell.column() > 1 ? 10 : 0);
        QTextCursor cursor = cell.firstCursorPosition();
        cursor.setBlockFormat(alignment);
        cursor.setBlockCharFormat(typeOf(10));
        cursor.insertText(QString::fromStdString(text), typeOf(isFigure ? 10 : 11, isBold));
        QTextCharFormat shade = cell.format();
        shade.setBackground(cell.row() % 2 == 0 ? QColor(240, 243, 246) : QColor(Qt::white));
        cell.setFormat(shade);
    }

    [[nodiscard]] double topOf(const QTextBlock& block) const
    {
        static_cast<void>(pages()); // The layout is finished only when that is asked for.
        // A block that was pushed to the next page begins where its first line does.
        const double top = m_document.documentLayout()->blockBoundingRect(block).top();
        return block.isValid() && block.layout()->lineCount() > 0 ? top + block.layout()->lineAt(0).y() : top;
    }

    static int pageAt(double y) { return static_cast<int>((y + 0.5) / textArea.height()); }

    void keepHeadingsWithWhatFollows()
    {
        constexpr double leastRoom = 90;
        for (const QTextBlock& heading : m_headings) {
            const double top = topOf(heading);
            if (pageAt(top) == pageAt(topOf(heading.next())) && pageAt(top) == pageAt(top + leastRoom))
                continue;
            QTextBlockFormat format = heading.blockFormat();
            format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
            QTextCursor(heading).setBlockFormat(format);
        }
    }

    QTextDocument m_document;
    QTextCursor m_cursor{&m_document};
    std::vector<QTextBlock> m_headings;
    std::vector<std::pair<QTextBlock, QPicture>> m_plots;
};

} // namespace

bool recordNextPlot(Report& report)
{
    for (auto& block : report.blocks) {
        if (auto* plot = std::get_if<Report::Plot>(&block); plot != nullptr && !plot->picture) {
            plot->picture = recordPlot(plot->scene, reportPlotSize, 12);
            return true;
        }
    }
    return false;
}

QByteArray pdfOf(const Report& report)
{
    expects([&] {
        return std::ranges::all_of(report.blocks, [](const auto& block) {
            const auto* plot = std::get_if<Report::Plot>(&block);
            return plot == nullptr || plot->picture.has_value();
        });
    });
    Typesetter typesetter(report);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setResolution(QPicture().logicalDpiX()); // A picture is scaled by the ratio of the two resolutions.
    pdf.setPageSize(QPageSize(QPageSize::A4));
    pdf.setPageMargins({});
    pdf.setTitle(report.title);
    pdf.setCreator(QStringLiteral("Polewright"));
    QPainter painter(&pdf);
    const double scale = static_cast<double>(pdf.width()) / paperSize.width();
    painter.scale(scale, scale);
    for (int page = 0; page < typesetter.pages(); ++page) {
        if (page > 0)
            pdf.newPage();
        typesetter.paintPage(painter, page);
        painter.setFont(typeOf(10).font());
        painter.setPen(QColor(110, 110, 110));
        const QRect footer(textArea.left(), textArea.bottom() + 24, textArea.width(), 16);
        painter.drawText(footer, Qt::AlignLeft,
                         painter.fontMetrics().elidedText(report.title, Qt::ElideMiddle, 560));
        painter.drawText(footer, Qt::AlignRight,
                         QObject::tr("Page %1 of %2").arg(page + 1).arg(typesetter.pages()));
    }
    painter.end();
    return buffer.data();
}

} // namespace polewright
