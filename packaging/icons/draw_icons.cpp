// Usage: draw_icons DRAWING.svg FOLDER
// Writes SIZE.png for Linux, polewright.ico for Windows and polewright.icns for macOS. The last two are lists
// of PNG files, which Qt cannot write with more than one size.
#include <QBuffer>
#include <QDataStream>
#include <QDir>
#include <QImage>
#include <QPainter>
#include <QSaveFile>
#include <QSvgRenderer>

#include <array>
#include <iostream>
#include <map>

namespace {

using PngsBySize = std::map<int, QByteArray>;

QByteArray drawPng(QSvgRenderer& drawing, int sizePx)
{
    QImage image(sizePx, sizePx, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    drawing.render(&painter);
    painter.end();
    QBuffer png;
    image.save(&png, "PNG");
    return png.data();
}

QByteArray windowsIcon(const PngsBySize& pngs)
{
    constexpr std::array sizesPx{16, 24, 32, 48, 64, 256};
    QByteArray directory;
    QByteArray images;
    QDataStream out(&directory, QIODevice::WriteOnly);
    out.setByteOrder(QDataStream::LittleEndian);
    out << quint16{0} << quint16{1} << quint16{sizesPx.size()};
    for (const int sizePx : sizesPx) {
        const auto side = static_cast<quint8>(sizePx); // 0 stands for 256.
        out << side << side << quint16{0} << quint16{1} << quint16{32}
            << static_cast<quint32>(pngs.at(sizePx).size())
            << static_cast<quint32>(6 + 16 * sizesPx.size() + images.size());
        images += pngs.at(sizePx);
    }
    return directory + images;
}

QByteArray macIcon(const PngsBySize& pngs)
{
    const auto chunk = [](QByteArray type, const QByteArray& contents) {
        QDataStream(&type, QIODevice::Append) << static_cast<quint32>(8 + contents.size());
        return QByteArray(type + contents);
    };
    const std::map<QByteArray, int> sizesPx{{"ic11", 32},  {"ic12", 64},  {"ic07", 128},
                                            {"ic08", 256}, {"ic09", 512}, {"ic10", 1024}};
    QByteArray images;
    for (const auto& [type, sizePx] : sizesPx)
        images += chunk(type, pngs.at(sizePx));
    return chunk("icns", images);
}

} // namespace

int main(int argc, char** argv)
{
    QSvgRenderer drawing;
    if (argc != 3 || !drawing.load(QFile::decodeName(argv[1]))) {
        std::cerr << "Usage: draw_icons DRAWING.svg FOLDER\n";
        return 2;
    }
    PngsBySize pngs;
    std::map<QString, QByteArray> files;
    for (const int sizePx : {16, 24, 32, 48, 64, 128, 256, 512, 1024})
        files[QString::number(sizePx) + ".png"] = pngs[sizePx] = drawPng(drawing, sizePx);
    files["polewright.ico"] = windowsIcon(pngs);
    files["polewright.icns"] = macIcon(pngs);

    const QDir folder(QFile::decodeName(argv[2]));
    folder.mkpath(".");
    for (const auto& [name, bytes] : files) {
        QSaveFile file(folder.filePath(name));
        if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit()) {
            std::cerr << "Cannot write " << qPrintable(file.fileName()) << '\n';
            return 1;
        }
    }
    return 0;
}
