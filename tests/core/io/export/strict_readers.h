#pragma once

#include "core/signal/signal.h"

#include <QStringList>

#include <functional>

// Readers written from the consumers' own rules, which run what they read in the consumer's arithmetic. Each
// throws Error on anything that the consumer would refuse, skip or misread.
namespace polewright::test {

/// Long enough for a room's equalizer to die away.
inline constexpr std::size_t readerFrames = 1 << 17;

/// Loads a file that the text names.
using FirLoader = std::function<std::vector<Signal>(const QString& name)>;

/// Equalizer APO, with parametric lines too. @param channel From 1.
ImpulseResponse runEqualizerApo(const QString& text, int channel, double sampleRateHz,
                                const FirLoader& load = {});

/// @param json The YAML file, as another parser has read it. @param channel From 0.
ImpulseResponse runCamillaDsp(const QByteArray& json, int version, int channel, double sampleRateHz,
                              const FirLoader& load = {});

/// The bq_raw and delay nodes from the channel's input on. @param channel From 0.
ImpulseResponse runPipeWireBiquads(const QString& text, int channel, double sampleRateHz);

ImpulseResponse runMiniDsp(const QString& text, int slotCount, double sampleRateHz);

/// @param fractionBits 23 for the ADAU1701, and 24 for the ADAU145x.
ImpulseResponse runSigmaDsp(const QString& text, int fractionBits, double sampleRateHz);

/// @param channel From 1.
ImpulseResponse runCmsis(const QString& text, int channel, double sampleRateHz);

} // namespace polewright::test
