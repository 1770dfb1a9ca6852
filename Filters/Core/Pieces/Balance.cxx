#include "Core/Pieces/Balance.h"

namespace surfadapt
{
namespace
{

/// Cuts space into parts with as many samples each.
class Bisection
{
public:
  Bisection(std::vector<Vec3> samples, Id parts)
    : cuts(parts)
  {
    Cut(samples.begin(), samples.end(), 0, parts);
  }

  Id PartOf(const Vec3& position) const
  {
    Id first = 0;
    for (Id end = Count(cuts); end - first > 1;)
    {
      const Id middle = (first + end) / 2;
      if (position[cuts[middle].axis] < cuts[middle].coordinate)
      {
        end = middle;
      }
      else
      {
        first = middle;
      }
    }
    return first;
  }

private:
  using Iterator = std::vector<Vec3>::iterator;

  struct Plane
  {
    Id axis = 0;
    double coordinate = 0;
  };

  void Cut(Iterator begin, Iterator end, Id firstPart, Id endPart)
  {
    if (endPart - firstPart < 2 || begin == end)
    {
      return;
    }
    const Id middlePart = (firstPart + endPart) / 2;
    Eigen::AlignedBox3d box;
    std::for_each(begin, end, [&](const Vec3& p) { box.extend(p); });
    Id axis = 0;
    box.sizes().maxCoeff(&axis);
    const auto middle = begin + (end - begin) * (middlePart - firstPart) / (endPart - firstPart);
    std::nth_element(
      begin, middle, end, [axis](const Vec3& a, const Vec3& b) { return a[axis] < b[axis]; });
    cuts[middlePart] = { axis, (*middle)[axis] };
    Cut(begin, middle, firstPart, middlePart);
    Cut(middle, end, middlePart, endPart);
  }

  /// Each is the one before the part of the same number.
  std::vector<Plane> cuts;
};

/// The sum of the squared distances of the points from the centres of their parts.
double Scatter(const std::vector<std::vector<Vec3>>& parts)
{
  double scatter = 0;
  for (const std::vector<Vec3>& part : parts)
  {
    const Vec3 centre =
      std::accumulate(part.begin(), part.end(), Vec3(Vec3::Zero())) / std::max(1, Count(part));
    std::for_each(
      part.begin(), part.end(), [&](const Vec3& p) { scatter += (p - centre).squaredNorm(); });
  }
  return scatter;
}

} // namespace

std::optional<std::vector<Id>> BalanceLoads(
  const std::vector<WorkWeight>& loads, const Communicator& communicator)
{
  const auto workOf = [](const WorkWeight& load)
  { return std::isfinite(load.work) && load.position.allFinite() ? load.work : 0; };
  const double own = std::accumulate(loads.begin(), loads.end(), 0.0,
    [&](double sum, const WorkWeight& load) { return sum + workOf(load); });
  const double mean = communicator.Sum(own) / communicator.Size();
  const bool isEven = communicator.Max(own) <= 1.2 * mean;
  if (mean == 0)
  {
    return std::nullopt;
  }
  constexpr double SamplesPerPart = 2000;
  std::vector<Vec3> samples;
  double due = 0.5;
  for (const WorkWeight& load : loads)
  {
    for (due += workOf(load) / mean * SamplesPerPart; due >= 1; --due)
    {
      samples.push_back(load.position);
    }
  }
  const std::vector<std::vector<Vec3>> before =
    communicator.AllToAll(std::vector(communicator.Size(), samples));
  samples = communicator.AllGather(samples);
  const Bisection bisection(samples, communicator.Size());
  std::vector<std::vector<Vec3>> after(communicator.Size());
  std::for_each(samples.begin(), samples.end(),
    [&](const Vec3& p) { after[bisection.PartOf(p)].push_back(p); });
  // Pieces that are strewn through each other are all interface.
  if (isEven && Scatter(before) <= 1.25 * Scatter(after))
  {
    return std::nullopt;
  }
  std::vector<Id> ranks(loads.size());
  std::transform(loads.begin(), loads.end(), ranks.begin(),
    [&](const WorkWeight& load) { return bisection.PartOf(load.position); });
  return ranks;
}

} // namespace surfadapt
