#include "ui/figures/headless.h"

#include <array>
#include <cstdio>
#include <string>

namespace polewright {

std::unique_ptr<QApplication> applicationWithoutDisplay()
{
    if (QCoreApplication::instance() != nullptr)
        return nullptr;
#ifndef Q_OS_WIN // There the offscreen platform finds no fonts, and the usual one needs no display.
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    qputenv("QT_QPA_PLATFORMTHEME", ""); // A desktop's theme may want its display.
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& /*context*/, const QString& text) {
        if (type == QtFatalMsg) // The rest is about the desktop, which drawing to a file does not use.
            std::fprintf(stderr, "error: %s\n", qPrintable(text));
    });
    static int count = 1;
    static std::string name = "polewright";
    static std::array<char*, 2> arguments{name.data(), nullptr};
    return std::make_unique<QApplication>(count, arguments.data());
}

} // namespace polewright
