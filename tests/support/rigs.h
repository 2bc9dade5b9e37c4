#pragma once

#include "audio/runs/sweep_run.h"
#include "tests/support/fixtures.h"

namespace polewright::test {

// Simulated devices for the tests of measuring.

/// A device named "rig": noisyRoom(1) between every output and input, and noise at -90 dBFS.
Simulation quietRig();

/// A short measurement on the simulation, whether it is one device or two.
MeasureSettings settingsFor(const Simulation& simulation);

/// The first result of measuring on the simulation alone.
SweepResult measureOn(const Simulation& simulation, const MeasureSettings& settings);
SweepResult measureOn(const Simulation& simulation);

/// When that measurement's sweep of the given number, from 0, is half played.
double middleOfSweepSeconds(const MeasureSettings& settings, std::size_t sweep = 0);

/// Adds the sound to the recording from that time on.
Simulation::Effect soundAt(double startSeconds, std::vector<double> sound);

/// A loud, dull bang that dies away in 0.3 s.
std::vector<double> doorSlam();

QString warningsOf(const SweepResult& result);

const ImpulseResponse& responseOf(const SweepResult& result);

} // namespace polewright::test
