#include "Core/Recognition/Section.h"

namespace surfadapt
{

double Unevenness(double turn, double length, double otherLength)
{
  return std::abs(turn * (length - otherLength)) / (Radians(6) * (length + otherLength));
}

bool IsUnevenArc(double turn, const Section& own, const Section& beyond)
{
  const auto isSlight = [&](double any) { return any * turn > 0 && std::abs(any) < Radians(20); };
  Id peers = 0;
  for (const Section* side : { &own, &beyond })
  {
    if (side->legs < Section::MaxLegs || !isSlight(turn) ||
      !std::all_of(side->turns.begin(), side->turns.end() - 1, isSlight))
    {
      return false;
    }
    peers += static_cast<Id>(std::count_if(side->lengths.begin(), side->lengths.end(),
      [&](double length) { return 2 * length > own.lengths[0]; }));
  }
  return peers > 2;
}

Id CountArcJoints(const Section& section, double turn)
{
  constexpr double MaxTurnRatio = 4;
  Id arcJoints = 0;
  for (Id leg = 0; leg < 2 && leg + 1 < section.legs; ++leg)
  {
    const double ratio = section.turns[leg] / turn;
    const double near = section.lengths[leg];
    const double far = section.lengths[leg + 1];
    if (!(ratio > 1 / MaxTurnRatio && ratio < MaxTurnRatio) || MaxChordRatio * far < near)
    {
      break;
    }
    ++arcJoints;
    turn = section.turns[leg];
    // The arc has run into a line.
    if (far > MaxChordRatio * near || !AreEvenChords(turn, near, far))
    {
      break;
    }
  }
  return arcJoints;
}

} // namespace surfadapt
