#pragma once

#include "Core/Cad/Division.h"
#include "Core/Parametric/Outlines.h"

namespace surfadapt::cad
{

/// The part of a coedge between two fractions of its edge.
struct Arc
{
  /// The edge's fraction at a share of the way.
  double At(double share) const { return from + share * (to - from); }

  /// NoId along a pole.
  Id coedge;
  double from;
  double to;
};

/// The scales of a face's (u, v).
struct Chart
{
  parametric::Box bounds;
  /// The longest derivatives along u and along v.
  Vec2 stretch = Vec2::Zero();
};

/// A face's closed boundary in (u, v). Its shared points are numbered from 0 within the face.
struct FaceOutline : parametric::Outline
{
  /// Whether a mesh of the one is a mesh of the other, under other names for the nodes.
  bool IsAlike(const FaceOutline& other) const;
  /// In (u, v).
  double SignedArea() const;
  std::vector<parametric::UvSegment> Segments() const;
  /// Its edges that meet another, but for the ends that they share.
  std::vector<Id> FindCrossings() const;

  /// For each shared number, the division's kept node.
  std::vector<Id> nodes;
  /// For each edge.
  std::vector<Arc> arcs;
};

/// Where merged nodes leave a face no width, its two sides cancel, and the outline may be empty.
/// The coedges have to be finite at the cuts.
FaceOutline DrawOutline(const Model& model, Id face, const Chart& chart, const Division& division);

} // namespace surfadapt::cad
